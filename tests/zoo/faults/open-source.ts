import { common } from "../../../spec/common/clauses.prose.js";
import { canFillInFull } from "../../../spec/common/matching/fill-or-kill.js";
import { opposite } from "../../../spec/model/side.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onPriceTime as fault } from "../fault.js";
import { levelsOf, plain, sizeOf } from "../plain-book.js";
import { adding, fact, hearing, ignoring, method, override, spoilt, waiving } from "../slips.js";

export const OPEN_SOURCE = [
  fault(
    common.priorityPrice,
    "The oldest order beats the best price",
    plain({
      makersFor(taker) {
        return super.makersFor(taker).sort((one, other) => one.time - other.time);
      },
    }),
  ),
  fault(
    common.priorityPrice,
    "Bids are sorted backwards",
    plain({
      compare(one, other) {
        return one.price - other.price || super.compare(one, other);
      },
    }),
  ),
  fault(
    common.tradeLimit,
    "The limit is checked on the first level only",
    plain({
      match(taker) {
        if (this.makersFor(taker).length > 0) super.match(taker, this.makersFor({ side: taker.side }));
      },
    }),
  ),
  fault(
    common.trade,
    "Trades print at the aggressor's price",
    plain({
      trade(taker, maker, qty) {
        super.trade(taker, maker, qty, taker.price);
      },
    }),
  ),
  fault(
    common.priority,
    "A partial fill sends the maker to the back",
    plain({
      trade(taker, maker, qty) {
        super.trade(taker, maker, qty);
        maker.time = ++this.arrivals;
      },
    }),
  ),
  fault(
    [common.priority, common.cancel],
    "Queue order is lost after a cancel in the middle",
    plain({
      cancel(order) {
        const level = this.queue(order.side).filter(({ price }) => price === order.price);
        if (level[0] !== order) level.at(-1).time = order.time;
        super.cancel(order);
      },
    }),
  ),
  fault(
    common.replace,
    "A size increase keeps priority",
    plain({ keepsPlace: (order, _, price) => price === order.price }),
  ),
  fault(common.reduce, "A size decrease loses priority", plain({ keepsPlace: () => false })),
  fault(
    [common.tradeMatch, common.replace, common.replaceInstructions],
    "A re-price leaves the book crossed",
    plain({
      match(taker) {
        if (!taker.time) super.match(taker);
      },
    }),
  ),
  fault(
    [common.refusedReplace, common.offTick, priceTime.postOnly],
    "A refused modify destroys the order",
    adding(({ type, t, id }, reports) =>
      type === "replace" && reports.at(-1)?.type === "rejected" ? [{ type: "cancel", t, id }] : [],
    ),
  ),
  fault(
    [common.tradeQuantity, common.unknownOrder],
    "A filled order can be modified",
    plain({
      trade(taker, maker, qty) {
        super.trade(taker, maker, qty);
        this.known.set(maker.id, maker);
      },
    }),
  ),
  fault(common.ioc, "An IOC rests", plain({ rests: ({ price }) => price !== undefined })),
  fault(
    common.fok,
    "FOK counts the account's own orders",
    fact("cannotFillInFull", ({ order }, venue) => !canFillInFull(order, { ...venue })),
  ),
  fault(
    common.fok,
    "A FOK that could fill is killed",
    plain({
      canFill(order) {
        const makers = this.makersFor(order);
        return sizeOf(makers.filter(({ price }) => price === makers[0].price)) >= order.qty;
      },
    }),
  ),
  fault(
    [priceTime.postOnly, common.replaceInstructions, common.refusedReplace],
    "Post-only is forgotten on a re-price",
    waiving(priceTime.postOnly, ({ id }, { context }) => context.liveOrders.get(id)),
  ),
  fault(
    [common.tradeMatch, priceTime.selfTrade],
    "The remainder rests after self-trade prevention",
    spoilt((venue) => {
      venue.barrier = (order) =>
        order.terms.selfTrade === "cancelNewest" &&
        venue.isSelfTrade(order, venue.context.first(opposite(order.side)).order)
          ? priceTime.selfTrade
          : undefined;
    }),
  ),
  fault(
    [common.tradeQuantity, priceTime.reserve],
    "An aggressive iceberg creates quantity",
    fact("exceedsDisplaySize", ({ order }, _, right) => {
      // The reserve is worked out from the size that was sent, not from what is left.
      if (right()) order.open = order.terms.qty;
      return right();
    }),
  ),
  fault(
    priceTime.reserve,
    "An iceberg refreshes differently as taker and as maker",
    method("context.rest", (right) => (slice, placement) => {
      const { whole, terms, open } = slice.order;
      const spent = slice.role === "reserve" ? (terms.qty - open) % terms.displayQty : 0;
      whole.qty -= spent;
      slice.qty += spent;
      right(slice, placement);
    }),
  ),
  fault(
    [common.replace, priceTime.reserve],
    "An iceberg is not re-priced",
    hearing(
      ({ type }, order) => type === "replace" && order?.reserve,
      (_, order) => ({ price: order.limit }),
    ),
  ),
  fault(
    priceTime.stopElected,
    "A stop cascade runs one message late",
    spoilt((venue, play) => {
      let rounds = 0;
      override(venue, "elect", (right) => () => rounds++ === 0 && right());
      return (event) => {
        rounds = event.type === "book" ? 1 : 0;
        return play(event);
      };
    }),
  ),
  fault(
    common.cancel,
    "An unelected stop cannot be cancelled",
    ignoring(({ type }, order) => type === "cancel" && order && !order.latestChild.entry),
  ),
  fault(
    [common.rest, common.tradeQuantity],
    "A sweep loses its remainder",
    plain({
      rests(order) {
        return super.rests(order) && levelsOf(this.reports).length < 2;
      },
    }),
  ),
  fault(
    common.tradeQuantity,
    "Trades of quantity zero",
    plain({
      match(taker) {
        const next = this.makersFor(taker).find((_, at, makers) => sizeOf(makers.slice(0, at)) === taker.qty);
        super.match(taker);
        if (next) this.trade(taker, next, 0);
      },
    }),
  ),
  fault(
    common.tradeQuantity,
    "Depth drifts from the orders",
    plain({
      rest(order) {
        super.rest(Object.assign(order, { depth: order.qty }));
      },
      replace(order, qty, price) {
        super.replace(Object.assign(order, { depth: qty }), qty, price);
      },
      row(order) {
        return { ...super.row(order), qty: order.depth };
      },
    }),
  ),
  fault(
    [common.tradeLimit, common.rest],
    "A binary float loses a tick",
    plain({
      priceOf: ({ price }) => price && Math.trunc(Number(price) * 100) / 100,
    }),
  ),
];
