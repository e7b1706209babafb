import { common } from "../../../../spec/common/clauses.prose.js";
import { beyond, rank } from "../../../../spec/model/side.js";
import { iex } from "../../../../spec/venues/iex/clauses.prose.js";
import { TWO_MILLISECONDS } from "../../../../spec/venues/iex/signal.js";
import { onIex as fault, under } from "../../fault.js";
import { configured, effect, fact, hearing, ignoring, method, passing, refusing, timer, waiving } from "../../slips.js";

const signalFor = ({ side }, venue) => venue.signal.latest[side];

export const IEX = [
  fault(
    iex.signal,
    "A determination lasts three milliseconds",
    fact("meetsSignal", ({ order }, venue, right) => {
      const signal = signalFor(order, venue);
      const age = venue.context.now - signal?.at;
      return right() || (age > TWO_MILLISECONDS && age < 3_000_000 && !beyond(order.side, signal.price, order.limit));
    }),
  ),
  fault(
    iex.signalReplaced,
    "A determination cannot be ended early",
    ignoring(({ type, price }) => type === "cqi" && price === null),
  ),
  fault(
    iex.signalPriceChange,
    "A change of the NBB ends a determination",
    configured("settings", () => ({ signalEndsOnPriceChange: true })),
  ),
  fault(
    [iex.repriceTakes, iex.reprice],
    "A re-price stops one tick short of a sell that it would take",
    method("context.follows", (right) => (rule) => rule !== iex.repriceTakes && right(rule)),
  ),
  fault(
    [iex.slideHidden, iex.follow],
    "A non-displayed order rests at its limit, through the away quote",
    method("place", (right, { band, priceTest }) => (slice) => {
      const { side, terms, ceiling } = slice.order;
      const isFree = !terms.peg && band.level(side) === null && priceTest.level(side) === null;
      return slice.role === "hidden" && isFree ? { working: ceiling, display: null } : right(slice);
    }),
  ),
  fault(
    iex.shortSaleFollowsStands,
    "A displayed short sale is re-priced when the NBB rises to it",
    configured("settings", () => ({ displayedShortSaleStands: false })),
  ),
  fault(
    [iex.signalEdge, iex.signal],
    "A determination lasts 1 ns too long",
    fact("meetsSignal", ({ order }, venue, right) => {
      const signal = signalFor(order, venue);
      return (
        right() ||
        (signal?.at === venue.context.now - TWO_MILLISECONDS && !beyond(order.side, signal.price, order.limit))
      );
    }),
  ),
  fault(
    iex.adjustOnArrival,
    "An order that arrives at exactly the CQI price is not adjusted",
    fact("meetsSignal", ({ order }, venue, right) => right() && order.limit !== signalFor(order, venue).price),
  ),
  fault(
    [iex.takeWhenAdjusted, iex.adjustOnArrival],
    "An order takes up to its limit before it is adjusted",
    method("context.dispatch", (right) => (slice, event) => {
      const { order } = slice;
      if (event === "ENTER" && slice.time === 0) [order.adjusted, order.ceiling] = [order.ceiling, order.limit];
      if (event === "REMAINDER" && slice.time === 0) order.ceiling = order.adjusted;
      right(slice, event);
    }),
  ),
  fault(
    iex.adjustAtRest,
    "A determination goes by the limit, not by the price at which the order is ranked",
    effect("awaitDetermination", ({ order }, venue) =>
      venue.dLimitOrders[order.side].add(order, rank(order.side, order.limit)),
    ),
  ),
  fault(
    [iex.timer, iex.reprice, iex.cancel],
    "The ten milliseconds are counted from the order's arrival",
    timer("TIMER", (at, order, venue) => at + venue.context.now - signalFor(order, venue).at),
  ),
  fault(
    iex.reprice,
    "A re-price goes past the limit",
    effect("rejoinNbb", ({ order }, venue) => {
      order.ceiling = venue.nationalBest(order.side);
    }),
  ),
  fault(
    [iex.cancel, iex.timer, iex.stayAdjusted],
    "An order at the NBB is cancelled",
    fact(
      "isBehindNbb",
      ({ order, working }, venue, right) =>
        right() || (order.terms.dLimit === "cancel" && working === venue.nationalBest(order.side)),
    ),
  ),
  fault(
    [iex.stayAdjusted, iex.adjustAtRest, iex.adjustOnArrival],
    "An order with no instruction is re-priced too",
    fact("hasInstruction", () => true),
  ),
  fault(
    iex.noQuote,
    "With no NBB, an order is taken to be behind it",
    method(
      "context.send",
      (right, venue) => (order, event) =>
        right(
          order,
          event === "TIMER" && order.terms.dLimit === "cancel" && !venue.nationalBest(order.side) ? "CANCEL" : event,
        ),
    ),
  ),
  fault(
    [iex.repriceDuringSignal, iex.reprice],
    "A re-price during a later determination is dropped if it would reach the CQI price",
    effect("rejoinNbb", ({ order }, venue, right) => {
      const [before, signal] = [order.ceiling, signalFor(order, venue)];
      right();
      if (venue.context.now < signal.at + TWO_MILLISECONDS && !beyond(order.side, signal.price, order.ceiling))
        order.ceiling = before;
    }),
  ),
  fault(
    [iex.oddLots, iex.shortSale, iex.reprice, iex.cancel],
    "Odd lots are never added up to make the NBB",
    method(
      "ownBest",
      (_, { context }) =>
        (side) =>
          [...context.displayed(side)].find(({ qty }) => qty >= 100)?.working ?? null,
    ),
  ),
  fault(
    iex.slideDisplayed,
    "A displayed order slides if it would cross, but not if it would lock",
    method(
      "heldBehind",
      (right, { awayQuote }) =>
        (trigger, side, price) =>
          trigger === awayQuote && price === trigger.level(side) ? price : right(trigger, side, price),
    ),
  ),
  fault(
    [iex.slideHiddenMayLock, iex.slideHidden],
    "A non-displayed order slides one tick inside the away quote",
    method(
      "heldAt",
      (right, venue) => (trigger, side, price) =>
        trigger === venue.awayQuote && price && trigger.isCrossedBy(side, price)
          ? venue.heldBehind(trigger, side, price)
          : right(trigger, side, price),
    ),
  ),
  fault(
    iex.follow,
    "A non-displayed buy does not follow the away offer down",
    fact("standsItsGround", ({ order, working }, { awayQuote }) => awayQuote.isMetBy(order.side, working)),
  ),
  fault(
    iex.bands,
    "A band does not move the orders that already rest",
    method(
      "context.repricing.request",
      (right) => (slice, rule, always) => rule !== iex.bands && right(slice, rule, always),
    ),
  ),
  fault(
    iex.takeWithinBands,
    "An ISO takes outside the bands",
    passing(iex.takeWithinBands, ({ terms }) => terms.iso),
  ),
  fault(
    [iex.followBand, iex.bands],
    "An order stays at a band that has moved away",
    method("context.rest", (right, { band }) => (slice, placement) => {
      if (band.level(slice.order.side) === placement.working) slice.order.ceiling = placement.working;
      right(slice, placement);
    }),
  ),
  fault(
    iex.shortSale,
    "A non-displayed short sale rests at the NBB",
    method("place", (right) => (slice) => {
      const { terms } = slice.order;
      const asLong = { ...slice, order: { ...slice.order, terms: { ...terms, short: false } } };
      return right(slice.role === "hidden" ? asLong : slice);
    }),
  ),
  fault(
    iex.shortSaleFollows,
    "A short sale does not follow the NBB down",
    fact(
      "pricesWouldChange",
      (slice, venue, right) => right() && !(slice.order.terms.short && venue.place(slice)?.working < slice.working),
    ),
  ),
  fault(
    iex.dLimitTerms,
    "A D-Limit IOC is accepted",
    waiving(iex.dLimitTerms, ({ price, tif }) => price && tif === "ioc"),
  ),
  under("iex@2022-10")(
    iex.noInstruction,
    "The cancel instruction is accepted before the filing, and ignored",
    hearing(
      ({ dLimit }) => dLimit === "cancel",
      () => ({ dLimit: "stay" }),
    ),
  ),
  fault(
    [iex.maxQuantity, common.rest],
    "An order for exactly 10,000,000 shares is rejected",
    refusing(iex.maxQuantity, ({ qty }) => qty === 10_000_000),
  ),
];
