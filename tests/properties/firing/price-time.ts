import { accepted, count, far, inPlay, isIn, on, reaches, SIDES, termsOf, tradedBy, tradesIn } from "./seen.js";

const has = (seen, picks) => inPlay(seen, picks).length > 0;
const hasMarket = (seen) => has(seen, ({ price }) => price === undefined);
const accepts = ({ side, price: limit }, price) => limit === undefined || reaches(side, limit, price);
const uncrossedAt = ({ reports }) => reports.find(({ rule }) => rule === "price-time.auction")?.price;
const inAuction = ({ live }) => live.filter((order) => !isIn(order, "held") && !order.terms.aon);
const elections = (seen) => count(seen, "price-time.stop-elected") + count(seen, "price-time.post-only");

function aonSharesPrice(seen, side, price) {
  const rows = on(side, seen.rows).filter((row) => row.price === price);
  return rows.length > 1 && rows.some(({ id }) => termsOf(seen, id).aon);
}

function volumeAt(price, orders) {
  const sizeOn = (side) =>
    orders.reduce((sum, { terms, open }) => sum + (terms.side === side && accepts(terms, price) ? open : 0), 0);
  return Math.min(...SIDES.map(sizeOn));
}

function isTied(seen) {
  if (!uncrossedAt(seen)) return false;
  const orders = inAuction(seen);
  const limits = [...new Set(orders.flatMap(({ terms }) => terms.price ?? []))];
  return limits.filter((price) => volumeAt(price, orders) === volumeAt(uncrossedAt(seen), orders)).length > 1;
}

function crossesWithInstructions(seen) {
  const { allocation, stopTrigger, selfTradeMode } = seen.settings;
  const hasInstruction = ({ displayQty, postOnly, account, selfTrade }) =>
    displayQty !== undefined || postOnly || (account && (selfTrade || selfTradeMode !== "instruction"));
  const isAtStake = ({ terms }) => accepts(terms, uncrossedAt(seen)) && hasInstruction(terms);
  return (
    uncrossedAt(seen) && (allocation === "pro-rata" || stopTrigger === "aggressor" || inAuction(seen).some(isAtStake))
  );
}

const aonCrosses = (seen, rows) =>
  rows.some(({ id, side, price }) => termsOf(seen, id).aon && reaches(side, price, on(far(side), rows)[0]?.price));

/** It trades with something that is not plainly displayed, or is killed with such an order first in its way. */
function fokMeetsMore(seen) {
  const fok = accepted(seen);
  if (fok?.tif !== "fok" || fok.stopPrice || seen.settings.allocation === "pro-rata" || elections(seen) > 0)
    return false;
  const rows = on(far(fok.side), seen.rows);
  const isSpecial = ({ id }) => termsOf(seen, id).aon || termsOf(seen, id).displayQty === 0;
  const isMet = (row, at) => tradedBy(seen, row) > 0 || (at === 0 && accepts(fok, row.price) && !hasMarket(seen));
  return !seen.settings.aonRetries && rows.some((row, at) => isSpecial(row) && isMet(row, at));
}

export const ON_PRICE_TIME = {
  "price-time.auction-fill": { must: uncrossedAt },
  "price-time.auction-tie": { must: isTied },
  "price-time.auction-instructions": {
    must: (seen) =>
      crossesWithInstructions(seen) ||
      (seen.phase === "queuing" && seen.event.phase === "rth" && aonCrosses(seen, seen.rows)),
    may: (seen) =>
      seen.event.type !== "session" ||
      crossesWithInstructions(seen) ||
      aonCrosses(seen, seen.rows) ||
      (hasMarket(seen) && has(seen, ({ aon }) => aon)),
  },
  "price-time.aon-retry": {
    must: (seen) => accepted(seen) && seen.phase === "rth" && aonCrosses(seen, seen.after),
    may: (seen) =>
      has(seen, ({ aon }) => aon) &&
      (aonCrosses(seen, seen.after) || hasMarket(seen) || seen.reports.length > 1 || tradesIn(seen).length > 0),
  },
  "price-time.aon-pro-rata": {
    must: (seen) =>
      seen.settings.allocation === "pro-rata" &&
      seen.phase === "rth" &&
      accepted(seen) &&
      tradesIn(seen).some(
        (trade) => trade[seen.event.side] === seen.event.id && aonSharesPrice(seen, far(seen.event.side), trade.price),
      ),
    may: (seen) =>
      seen.rows.some(({ side, price }) => aonSharesPrice(seen, side, price)) ||
      seen.reports.some(({ type }) => type === "resting"),
  },
  "price-time.aon-passed-over": { may: (seen) => has(seen, ({ aon }) => aon) },
  "price-time.post-only-hidden": {
    may: (seen) =>
      has(seen, ({ postOnly }) => postOnly) &&
      (seen.settings.postOnlyMeetsHidden !== "reject" || has(seen, ({ displayQty }) => displayQty !== undefined)),
  },
  "price-time.stop-elected-order": {
    may: (seen) => elections(seen) > 1 || has(seen, ({ selfTrade, account }) => selfTrade || account),
  },
  "price-time.stop-elected-entry": {
    must: (seen) =>
      accepted(seen)?.price &&
      !seen.event.stopPrice &&
      seen.settings.stopTrigger !== "quote" &&
      !has(seen, ({ aon }) => aon) &&
      count(seen, "price-time.stop-elected") > 0 &&
      seen.after.some(({ id }) => id === seen.event.id),
    may: (seen) =>
      tradesIn(seen).length > 0 &&
      elections(seen) > 0 &&
      (seen.settings.stopTrigger !== "quote" || seen.settings.stopsEnterFirst),
  },
  "common.fok-count": {
    must: fokMeetsMore,
    may: (seen) =>
      inPlay(seen, ({ tif }) => tif === "fok").some((fok) =>
        has(
          seen,
          ({ side, displayQty, aon, account }) => side !== fok.side && (displayQty !== undefined || aon || account),
        ),
      ),
  },
};
