import { common } from "../../spec/common/clauses.prose.js";
import { onBzx, onIex, onNyse, onPriceTime, onProRata } from "../zoo/fault.js";
import { byPrice, isHidden, plain } from "../zoo/plain-book.js";
import { proRataBook } from "../zoo/pro-rata-book.js";
import { adding, hearing, method, refusing, spoilt, timer } from "../zoo/slips.js";

// Each of these keeps every definition and every filed word, and takes the other view of one reading.

const atAggressorsLimit = method(
  "context.reporter.trade",
  (right) => (taker, maker, qty, price, rule) =>
    right(
      taker,
      maker,
      qty,
      rule === common.trade && taker.ceiling === taker.limit && !taker.terms.short ? (taker.limit ?? price) : price,
      rule,
    ),
);

const newestFirst = spoilt(({ context }) => {
  const rest = context.rest.bind(context);
  let time = 0;
  context.rest = (slice, placement) => {
    if (slice.working !== placement.working) Object.assign(slice, { working: placement.working, time: --time });
    rest(slice, placement);
  };
});

const reusedIdReplaces = spoilt(({ context }, play) => (event) => {
  const due = play({ type: "clock", t: event.t });
  if (event.type === "order" && context.order(event.id)) play({ type: "cancel", t: event.t, id: event.id });
  return [...due, ...play(event)];
});

const idIsNeverReused = spoilt((_, play) => {
  const used = new Set();
  return (event) => {
    if (event.type !== "order" || !used.has(event.id)) {
      const reports = play(event);
      if (event.type === "order") used.add(event.id);
      return reports;
    }
    return [...play({ type: "clock", t: event.t }), { type: "rejected", id: event.id, reason: "used" }];
  };
});

const earlyCancelWaits = spoilt(({ context }, play) => {
  const waiting = new Set();
  return (event) => {
    const due = play({ type: "clock", t: event.t });
    if (event.type === "cancel" && !context.order(event.id)) waiting.add(event.id);
    if (event.type !== "order" || !waiting.delete(event.id)) return [...due, ...play(event)];
    return [...due, { type: "rejected", id: event.id, reason: "cancelled before it came" }];
  };
});

const refusedReplaceCancels = adding(({ type, t, id }, reports, { context }) =>
  type === "replace" && reports.at(-1)?.type === "rejected" && context.order(id) ? [{ type: "cancel", t, id }] : [],
);

const roundsToTheTick = hearing(
  ({ type, price }, _, { ticks }) => type === "order" && price > ticks.fine,
  ({ side, price }, _, { ticks }) => ({
    price: Math[side === "buy" ? "floor" : "ceil"](price / ticks.fine) * ticks.fine,
  }),
);

export const OTHER_VIEWS = [
  onPriceTime(common.trade, "A trade is at the aggressor's limit", atAggressorsLimit),
  ...[onPriceTime, onIex, onBzx].map((on) => on(common.priority, "The newest order goes first", newestFirst)),
  onPriceTime(
    common.priority,
    "The largest order goes first",
    plain({
      compare: (one, other) =>
        byPrice(one, other) || isHidden(one) - isHidden(other) || other.qty - one.qty || one.time - other.time,
    }),
  ),
  onProRata(
    common.proRata,
    "Pro-rata shares are rounded down",
    proRataBook((product, total) => product / total),
  ),
  ...[onPriceTime, onIex, onNyse, onBzx].flatMap((on) => [
    on(
      common.accept,
      "An order for 7 is rejected",
      refusing(common.accept, ({ qty }) => qty === 7),
    ),
    on(common.duplicateId, "An order with a live id takes the old one's place", reusedIdReplaces),
    on(common.duplicateId, "An id is never used twice", idIsNeverReused),
  ]),
  ...[onPriceTime, onIex].map((on) =>
    on(common.refusedReplace, "A refused replace cancels its order", refusedReplaceCancels),
  ),
  onPriceTime(common.unknownOrder, "A cancel that comes before its order waits for it", earlyCancelWaits),
  onPriceTime(common.offTick, "A price off the tick is rounded away from the market", roundsToTheTick),
  onPriceTime(
    common.replace,
    "A larger size keeps its place",
    plain({ keepsPlace: (order, _, price) => price === order.price }),
  ),
  onPriceTime(
    common.replaceInstructions,
    "A replaced order is no longer post-only",
    hearing(
      ({ type }, order) => type === "replace" && order?.terms.postOnly,
      (_, order) => {
        order.terms = { ...order.terms, postOnly: false };
      },
    ),
  ),
  ...[onPriceTime, onBzx].map((on) =>
    on(
      common.expire,
      "A GTD order is good through its expiry time",
      timer("EXPIRE", (at) => at + 1),
    ),
  ),
  onPriceTime(
    common.alreadyExpired,
    "An order that has already expired is taken as an IOC",
    hearing(
      ({ t, expireAt }) => expireAt <= t,
      () => ({ tif: "ioc", expireAt: undefined }),
    ),
  ),
];
