import { common } from "../../../spec/common/clauses.prose.js";
import { iex } from "../../../spec/venues/iex/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onBzx, onIex, onNyse, onPriceTime, onProRata } from "../fault.js";
import { byPrice, isHidden, plain, sizeOf } from "../plain-book.js";
import { proRataBook } from "../pro-rata-book.js";
import { adding, fact, hearing, method, override, passing, refusing, spoilt, timer } from "../slips.js";

export const COMMON = [
  onPriceTime(
    [common.unknownOrder, common.cancel],
    "A cancel of an unknown id takes the newest order",
    plain({
      answer(event) {
        const isUnknown = event.type === "cancel" && !this.known.has(event.id);
        return super.answer(isUnknown ? { ...event, id: [...this.known.keys()].at(-1) } : event);
      },
    }),
  ),
  onPriceTime(
    common.trade,
    "A sweep's later trades are at the aggressor's limit",
    plain({
      trade(taker, maker, qty) {
        super.trade(taker, maker, qty, (this.reports.length > 0 && taker.price) || maker.price);
      },
    }),
  ),
  onPriceTime(
    common.tradeLimit,
    "An order that has begun to trade takes one level past its limit",
    plain({
      match(taker) {
        super.match(taker);
        const [next] = this.makersFor({ side: taker.side });
        if (next && this.reports.length > 0) super.match(taker, [next]);
      },
    }),
  ),
  onPriceTime(
    [common.tradeQuantity, common.rest],
    "A remainder of one share is lost",
    plain({
      trade(taker, maker, qty) {
        super.trade(taker, maker, qty);
        if (maker.qty === 1) this.remove(maker);
      },
    }),
  ),
  onPriceTime(
    common.priorityPrice,
    "A market order takes the oldest order, whatever its price",
    plain({
      makersFor(taker) {
        const makers = super.makersFor(taker);
        const [first] = makers;
        const oldest = makers.find((maker) => maker.price !== first.price && maker.time < first.time);
        return oldest && taker.price === undefined ? [oldest, ...makers.filter((maker) => maker !== oldest)] : makers;
      },
    }),
  ),
  onPriceTime(
    common.priority,
    "Among hidden orders the newest goes first",
    plain({
      compare(one, other) {
        return (isHidden(one) && isHidden(other) && !byPrice(one, other) ? -1 : 1) * super.compare(one, other);
      },
    }),
  ),
  onPriceTime(
    common.accept,
    "An order for exactly 100 is rejected if it would join a queue",
    refusing(
      common.accept,
      ({ side, qty, price }, { context }) => qty === 100 && context.first(side)?.working === (price ?? 0),
    ),
  ),
  onPriceTime(
    [common.reduceState, common.expire],
    "A reduced GTD order never expires",
    method("context.send", (right, { context }) => (order, event) => {
      if (event === "REDUCE") context.sendAt(order, "EXPIRE", null);
      right(order, event);
    }),
  ),
  onPriceTime(
    common.hidden,
    "A hidden order that has traded on arrival is displayed",
    plain({
      rest(order) {
        super.rest(this.reports.length > 0 ? { ...order, displayQty: undefined } : order);
      },
    }),
  ),
  onPriceTime(
    common.tradeMatch,
    "A sell does not trade at exactly its limit",
    plain({
      reaches(taker, maker) {
        return super.reaches(taker, maker) && !(taker.side === "sell" && taker.price === maker.price);
      },
    }),
  ),
  onPriceTime(
    [common.priorityDisplay, common.hidden],
    "An older hidden order ranks ahead of a displayed one",
    plain({
      compare: (one, other) => byPrice(one, other) || one.time - other.time,
    }),
  ),
  onProRata(
    common.proRata,
    "Pro-rata shares are worked out in floating point",
    proRataBook((product, total) => Math.round(Number(product) / Number(total))),
  ),
  onProRata(
    common.proRata,
    "Pro-rata rounds halves down",
    proRataBook((product, total) => (2n * product + total - 1n) / (2n * total)),
  ),
  onPriceTime(
    common.rest,
    "A remainder rests at its last trade price",
    plain({
      rest(order) {
        super.rest({ ...order, price: this.reports.at(-1)?.price ?? order.price });
      },
    }),
  ),
  onPriceTime(
    [common.replaceInstructions, common.hidden, common.replace],
    "A replaced hidden order is displayed",
    plain({
      arrive(order) {
        super.arrive(order.time ? { ...order, displayQty: undefined } : order);
      },
    }),
  ),
  onPriceTime(
    common.market,
    "What is left of a market order rests at its last trade price",
    plain({
      rests(order) {
        order.price ??= this.reports.at(-1)?.price;
        return super.rests(order);
      },
    }),
  ),
  onPriceTime(
    common.ioc,
    "An IOC rests if part of it traded",
    plain({
      rests(order) {
        return super.rests(this.reports.length > 0 ? { price: order.price } : order);
      },
    }),
  ),
  onPriceTime(
    common.fok,
    "A FOK for exactly all that is offered is killed",
    plain({
      canFill(order) {
        return sizeOf(this.makersFor(order)) > order.qty;
      },
    }),
  ),
  onPriceTime(
    common.expire,
    "A GTD order expires 1 ns late",
    timer("EXPIRE", (at) => at + 1),
  ),
  onPriceTime(
    common.alreadyExpired,
    "A GTD order that expires as it arrives is accepted",
    hearing(
      ({ t, expireAt }) => expireAt === t,
      ({ t }) => ({ expireAt: t + 1 }),
    ),
  ),
  onPriceTime(
    common.cancel,
    "A cancel of a reserve order removes only its slice",
    hearing(
      ({ type }, order) => type === "cancel" && order?.reserve,
      (_, order) => ({ type: "replace", qty: order.reserve.qty }),
    ),
  ),
  onPriceTime(
    [common.cancel, common.unknownOrder],
    "A replace revives a cancelled order",
    plain({
      cancel(order) {
        super.cancel(order);
        this.known.set(order.id, order);
      },
    }),
  ),
  onPriceTime(
    common.duplicateId,
    "An id is in use only while its order is on the book",
    spoilt(({ context }, play) => (event) => {
      const old = event.type === "order" && context.liveOrders.get(event.id);
      return old && !old.latestChild.entry ? play({ type: "cancel", t: event.t, id: event.id }, event) : play(event);
    }),
  ),
  onPriceTime(
    common.offTick,
    "The price of a replace is rounded to the tick",
    hearing(
      ({ type, price }) => type === "replace" && price,
      ({ price }, _, { ticks }) => ({ price: Math.ceil(price / ticks.fine) * ticks.fine }),
    ),
  ),
  onPriceTime(
    common.reduce,
    "A reduction is taken as the new total, fills included",
    hearing(
      ({ type, qty, price }, order) =>
        type === "replace" && qty < order?.open && (!price || price === order.terms.price),
      ({ qty }, { terms, open }) => ({ qty: Math.max(1, qty - (terms.qty - open)) }),
    ),
  ),
  onPriceTime(
    [common.replace, common.priority],
    "A re-priced order keeps its time",
    plain({
      replace(order, qty, price) {
        order.kept = price === order.price ? undefined : order.time;
        super.replace(order, qty, price);
      },
      rest(order) {
        super.rest(order);
        order.time = order.kept ?? order.time;
      },
    }),
  ),
  onPriceTime(
    [common.refusedReplace, common.offTick, priceTime.postOnly],
    "A refused re-price still changes the size",
    adding(({ type, t, id, qty, price }, reports) =>
      type === "replace" && qty && price && reports.at(-1)?.type === "rejected" ? [{ type, t, id, qty }] : [],
    ),
  ),
  onIex(
    [common.reenter, iex.follow, iex.adjustAtRest, iex.bands],
    "Orders that are re-priced together enter latest first",
    spoilt((venue) => {
      const lifted = [];
      override(
        venue,
        "context.dispatch",
        (right) => (slice, event) =>
          event === "ENTER" && slice.time > 0 ? lifted.push(() => right(slice, event)) : right(slice, event),
      );
      override(venue, "context.repricing.run", (right) => () => {
        const moved = right();
        while (lifted.length > 0) lifted.pop()();
        return moved;
      });
    }),
  ),
  onNyse(
    common.noTradeThrough,
    "A market order trades through the away quote",
    passing(common.noTradeThrough, ({ limit }) => limit === null),
  ),
  onIex(
    common.standGround,
    "An order stands its ground when it is locked, but not when it is crossed",
    fact(
      "standsItsGround",
      ({ order, display }, { awayQuote }, right) => right() && !awayQuote.isCrossedBy(order.side, display),
    ),
  ),
  onBzx(
    common.noValidPrice,
    "A buy with no valid price rests at the lowest one",
    method(
      "heldBehind",
      (right, { ticks }) =>
        (trigger, side, price) =>
          right(trigger, side, price) ?? (price && ticks.fine),
    ),
  ),
  onIex(
    common.iso,
    "A sell ISO respects the away bid",
    hearing(
      ({ iso, side, tif, price }) => iso && side === "sell" && tif === "ioc" && price,
      () => ({ iso: false }),
    ),
  ),
  onNyse(
    common.isoTerms,
    "A Day ISO is accepted as an IOC",
    hearing(
      ({ iso, tif = "day" }) => iso && tif === "day",
      () => ({ tif: "ioc" }),
    ),
  ),
  onNyse(
    common.cancelIfRepriced,
    "The working price is compared with the limit, not the display price",
    fact(
      "displayedAwayFromLimit",
      (slice, venue, right) => right() && venue.place(slice)?.working !== slice.order.limit,
    ),
  ),
];
