import { awayOn, count, far, inPlay, nationalBest, on, reaches, SIDES, termsOf, tradedBy, tradesIn } from "./seen.js";

const TWO_MILLISECONDS = 2_000_000;

const has = (seen, picks) => inPlay(seen, picks).length > 0;
const sideOf = ({ side }) => (side === "bid" ? "buy" : "sell");
const ageOn = (side, { signal, event }) => event.t - (signal[side]?.t ?? -Infinity);
const isUnstable = (side, seen) => ageOn(side, seen) < TWO_MILLISECONDS + Number(seen.settings.signalIncludesEdge);
const replacesSignal = (seen) => seen.event.type === "cqi" && isUnstable(sideOf(seen.event), seen);
const bestBefore = (side, seen) => nationalBest(side, { ...seen, away: seen.awayBefore });
const bestAfter = (side, seen) => nationalBest(side, { ...seen, rows: seen.after });
const hasMoved = (side, seen) => bestBefore(side, seen) !== bestAfter(side, seen);
const isWatched = (side, seen) =>
  ageOn(side, seen) <= TWO_MILLISECONDS && !(seen.fired.get("iex.signal-price-change") >= seen.signal[side].t);
const isBusy = ({ reports }) => reports.length > 0;

function isSuspendedElsewhere(side, seen) {
  const isNew = seen.event.type === "cqi" && sideOf(seen.event) === side && seen.event.price;
  const prices = [isNew, isUnstable(side, seen) && seen.signal[side].price].filter(Boolean);
  return prices.some((price) => isBusy(seen) || price !== bestBefore(side, seen) || hasMoved(side, seen));
}

/** A displayed order trades, and leaves less than a round lot at its display price, or some order has moved since. */
function depletes(seen) {
  const { rows, after, event, settings, reports } = seen;
  const sizeAt = ({ side, displayPrice }) =>
    on(side, after).reduce((sum, row) => sum + (row.displayPrice === displayPrice ? row.qty : 0), 0);
  const isPlain = event.type === "order" && reports.every(({ type, id }) => type === "trade" || id === event.id);
  if (!isPlain || settings.qdpTrigger === "size-traded") return tradesIn(seen).length > 0;
  return rows.some((row) => row.displayPrice !== null && tradedBy(seen, row) > 0 && sizeAt(row) < settings.roundLot);
}

/** The resting reserve orders that trade, each with how much it displayed and held back. */
function reservesHit(seen) {
  const sizeOf = (rows) => rows.reduce((sum, { qty }) => sum + qty, 0);
  return seen.rows
    .filter((row) => row.displayPrice === null && termsOf(seen, row.id).displayQty && tradedBy(seen, row) > 0)
    .map((reserve) => ({
      traded: tradedBy(seen, reserve),
      reserve: reserve.qty,
      isLast: seen.rows.findLast(({ id }) => id === reserve.id) === reserve,
      shown: sizeOf(seen.rows.filter(({ id }) => id === reserve.id)) - reserve.qty,
    }));
}

/** It fires for a new display, and for a reserve that is used up before there can be one. */
const timing = (replenish) => ({
  must: (seen) =>
    count(seen, replenish) > 0 ||
    (seen.event.type === "order" &&
      reservesHit(seen).some(({ traded, shown, reserve, isLast }) => isLast && traded === shown + reserve) &&
      !has(seen, ({ alo }) => alo) &&
      tradedBy(seen, seen.event) === tradesIn(seen).reduce((sum, { qty }) => sum + qty, 0)),
  may: (seen) =>
    count(seen, replenish) > 0 ||
    (tradesIn(seen).length > 0 && (seen.event.displayQty || seen.event.type === "replace")) ||
    reservesHit(seen).some(
      ({ traded, shown, reserve }) => traded >= reserve && shown + reserve - traded < seen.settings.roundLot,
    ),
});

/** A peg's own clause prices it in a locked market too, though the report then cites another. */
const pricing = (isOfItsKind) => ({
  must: (seen) =>
    isOfItsKind(seen.event) &&
    seen.reports.some(({ id, rule }) => id === seen.event.id && rule === "common.peg-locked"),
  may: (seen) => has(seen, isOfItsKind),
});
const hasOffsetOfQdp = ({ qdp, pegOffset }) => qdp && pegOffset === undefined;

export const ON_PEGS_AND_RESERVES = {
  "iex.midpoint-peg": pricing(({ peg }) => peg === "midpoint"),
  "iex.offset-peg": pricing(({ peg }) => peg === "offset"),
  "edgx-equities.mdo": pricing((terms) => terms.peg && !hasOffsetOfQdp(terms)),
  "edgx-equities.mdo-offset": pricing(hasOffsetOfQdp),
  "iex.signal-edge": { may: (seen) => SIDES.some((side) => ageOn(side, seen) === TWO_MILLISECONDS) },
  "iex.signal-replaced": {
    must: (seen) => replacesSignal(seen) && !seen.settings.signalEndsOnPriceChange,
    may: replacesSignal,
  },
  "iex.signal-price-change": {
    must: (seen) => seen.event.type === "away" && SIDES.some((side) => isWatched(side, seen) && hasMoved(side, seen)),
    may: (seen) =>
      (seen.event.type === "cqi" && isBusy(seen)) ||
      SIDES.some((side) => ageOn(side, seen) <= TWO_MILLISECONDS && (isBusy(seen) || hasMoved(side, seen))),
  },
  "iex.discretion-suspended-any-price": { may: (seen) => SIDES.some((side) => isSuspendedElsewhere(side, seen)) },
  "iex.slide-hidden-may-lock": {
    may: (seen) =>
      has(
        seen,
        ({ peg, displayQty, side, price }) =>
          !peg && displayQty === 0 && reaches(side, price, awayOn(far(side), seen.away)),
      ),
  },
  "iex.reprice-takes": {
    may: (seen) =>
      has(
        seen,
        ({ dLimit, side, price }) => dLimit === "reprice" && reaches(side, price, on(far(side), seen.rows)[0]?.price),
      ),
  },
  "iex.short-sweep": {
    may: (seen) =>
      seen.ssr?.on &&
      [...seen.rows, ...seen.after, ...tradesIn(seen)].some(
        ({ side = "buy", price, displayPrice }) =>
          side === "buy" && displayPrice !== null && price > (seen.away.bid ?? 0),
      ),
  },
  "iex.min-qty-passed-over": { may: (seen) => has(seen, ({ minQty }) => minQty) },
  "edgx-equities.qdp-trigger": { may: depletes },
  "edgx-equities.qdp-period": {
    may: (seen) =>
      has(seen, ({ qdp }) => qdp) ||
      count(seen, "edgx-equities.qdp-trigger") > 1 ||
      seen.event.t - seen.fired.get("edgx-equities.qdp-trigger") <= TWO_MILLISECONDS,
  },
  "memx.replenish-price": { may: (seen) => count(seen, "memx.replenish") > 0 },
  "memx.replenish-time": timing("memx.replenish"),
  "nyse.child-enters": timing("nyse.replenish"),
};
