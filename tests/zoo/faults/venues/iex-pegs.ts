import { common } from "../../../../spec/common/clauses.prose.js";
import { discretionRules, pegRules } from "../../../../spec/common/discretion/clauses.prose.js";
import { tickWithin } from "../../../../spec/common/ticks.js";
import { iexPegs } from "../../../../spec/venues/iex/pegs.prose.js";
import { withAllFeatures } from "../../all-features.js";
import { configured, fact, hearing, method, spoilt, waiving } from "../../slips.js";

const fault = withAllFeatures("iex@2023-01");

/** Places one kind of peg at another price, where `wrong` gives one. */
const placing = (peg, wrong) =>
  method("place", (right, venue) => (slice) => {
    const placement = right(slice);
    if (slice.order.terms.peg !== peg || !placement) return placement;
    return {
      ...placement,
      working: wrong(placement.working, slice.order, venue.peggedQuote, venue) || placement.working,
    };
  });

const unlimited = (price) => (working, order, quote, venue) =>
  order.limit === null &&
  !order.terms.short &&
  venue.band.level(order.side) === null &&
  price(order.side, quote, working);

const matching = (wrong) =>
  method("discretionFor", (right, venue) => (taker, taken) => wrong([...(right(taker, taken) ?? [])], taker, venue));

export const IEX_PEGS = [
  fault(
    iexPegs.primaryPeg,
    "A Primary Peg works at the NBB",
    placing(
      "primary",
      unlimited((side, quote) => !quote.isLocked(side) && quote.nbb(side)),
    ),
  ),
  fault(
    iexPegs.discretionaryPeg,
    "A Discretionary Peg works at the NBB",
    placing(
      "discretionary",
      unlimited((side, quote) => !quote.isLocked(side) && quote.nbb(side)),
    ),
  ),
  fault(
    iexPegs.midpointPeg,
    "A midpoint is rounded to the tick",
    placing("midpoint", (working, { side }, _, { ticks }) => tickWithin(ticks, side, working)),
  ),
  fault(
    iexPegs.offsetPeg,
    "A positive offset raises the price of a sell too",
    hearing(
      ({ side, pegOffset }) => side === "sell" && pegOffset,
      ({ pegOffset }) => ({ pegOffset: -pegOffset }),
    ),
  ),
  fault(
    iexPegs.pegLocked,
    "In a locked market a Primary Peg works at the NBO",
    placing(
      "primary",
      unlimited((side, quote) => quote.isLocked(side) && quote.nbo(side)),
    ),
  ),
  fault(
    pegRules.pegLocked,
    "In a crossed market a Midpoint Peg works at the midpoint",
    placing(
      "midpoint",
      unlimited((side, quote) => quote.midpoint(side)),
    ),
  ),
  fault(
    iexPegs.pegBounds,
    "A band does not hold a Midpoint Peg back",
    placing("midpoint", (_, { side, limit }, quote) => limit === null && !quote.isLocked(side) && quote.midpoint(side)),
  ),
  fault(
    pegRules.pegFollows,
    "A resting peg never moves",
    method(
      "context.repricing.request",
      (right) => (slice, rule, always) => rule !== pegRules.pegFollows && right(slice, rule, always),
    ),
  ),
  fault(
    pegRules.pegNoQuote,
    "A peg keeps its price when a side of the NBBO goes",
    method("context.dispatch", (right, venue) => (slice, event) => {
      const isStranded = event === "MARKET_MOVED" && slice.order.terms.peg && !venue.peggedQuote.isWhole("buy");
      if (!isStranded) right(slice, event);
    }),
  ),
  fault(
    pegRules.pegUnsuited,
    "An offset on another kind of peg is ignored",
    waiving(pegRules.pegUnsuited, (_, venue) => venue.nationalBest("buy") && venue.nationalBest("sell")),
  ),
  fault(
    iexPegs.pegTerms,
    "An Offset Peg may be IOC",
    waiving(
      iexPegs.pegTerms,
      ({ tif, iso, dLimit }, venue) =>
        tif === "ioc" && !iso && !dLimit && venue.nationalBest("buy") && venue.nationalBest("sell"),
    ),
  ),
  fault(
    [discretionRules.discretion, discretionRules.discretionPrice],
    "A Discretionary Peg always trades at the midpoint",
    matching((matches, _, { peggedQuote }) =>
      matches.map((match) => {
        const { terms, side, limit } = match.maker.order;
        return terms.peg === "discretionary" && limit === null
          ? { ...match, price: peggedQuote.midpoint(side) }
          : match;
      }),
    ),
  ),
  fault(
    [discretionRules.discretionLast, discretionRules.discretionPrice],
    "Discretion goes ahead of the orders that work at the price",
    method("barrier", (right, venue) => (order, price) => {
      const [match] = price === order.ceiling && !order.terms.peg ? (venue.discretionFor(order, []) ?? []) : [];
      return right(order, price) ?? (match && discretionRules.discretionLast);
    }),
  ),
  fault(
    discretionRules.discretionPrice,
    "The newest order uses its discretion first",
    matching((matches) => matches.reverse()),
  ),
  fault(
    discretionRules.discretionOnArrival,
    "An arriving Primary Peg takes only to its working price",
    configured("settings", () => ({ discretionOnArrival: false })),
  ),
  fault(
    iexPegs.entersAtMidpoint,
    "A Discretionary Peg that arrives during a determination takes only to its working price",
    method("reach", (right, venue) => (order) => {
      if (order.terms.peg === "discretionary" && venue.signal.endsAt(order.side) !== null)
        venue.discretion.taker = null;
      return right(order);
    }),
  ),
  fault(
    [iexPegs.discretionSuspended, iexPegs.discretionSuspendedAnyPrice],
    "A determination does not suspend the pegs that already rest",
    method("context.send", (right) => (order, event) => event !== "SUSPEND" && right(order, event)),
  ),
  fault(
    [iexPegs.discretionSuspendedAnyPrice, iexPegs.discretionSuspended],
    "A peg that arrives during a determination is suspended only if the CQI price is the NBB",
    fact(
      "isSuspended",
      ({ order: { side } }, venue, right) => right() && venue.signal.latest[side].price === venue.nationalBest(side),
    ),
  ),
  fault(
    [iexPegs.recheck, iexPegs.recheckOrder],
    "A Discretionary Peg never rechecks the book",
    spoilt((venue) => {
      venue.recheck = () => false;
    }),
  ),
  fault(
    [iexPegs.recheckOrder, iexPegs.recheck, common.priority],
    "A peg that has rechecked goes to the back",
    method("context.send", (right, { context }) => (order, event) => {
      right(order, event);
      const { whole } = order;
      if (event !== "RECHECK" || !whole.entry) return;
      const placement = { working: whole.working, display: null };
      whole.working = Number.NaN;
      context.rest(whole, placement);
    }),
  ),
  fault(
    iexPegs.recheckMeetsDiscretion,
    "Two resting Discretionary Pegs never meet",
    configured("settings", () => ({ recheckMeetsDiscretion: false })),
  ),
];
