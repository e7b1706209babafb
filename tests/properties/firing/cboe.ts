import {
  accepted,
  awayOn,
  count,
  drilling,
  far,
  inPlay,
  isRefusedBy,
  nationalBest,
  on,
  queued,
  reaches,
  replaced,
  SIDES,
} from "./seen.js";

const CENT = 1_000_000;
const THREE_MINUTES = 180e9;
const COARSE_TICK = { penny: 5 * CENT, standard: 10 * CENT, "all-penny": CENT };

const isImmediate = ({ tif }) => tif === "ioc" || tif === "fok";
const allDrilling = (seen) => SIDES.flatMap((side) => drilling(seen, side));
const has = (seen, picks) => inPlay(seen, picks).length > 0;
const isReplace = ({ event }) => event.type === "replace";
const hasFired = (seen, pattern) => [...seen.fired.keys(), ...seen.clauses].some((id) => pattern.test(id));
const meetsProcess = (seen) =>
  isImmediate(seen.event) && !seen.event.bulk && drilling(seen, seen.event.side).length > 0;
const onBothSides = (picks) => (seen) => new Set(inPlay(seen, picks).map(({ side }) => side)).size === 2;

function bufferAt(tiers, price, base = price) {
  const { amount, percent } = tiers.find(({ upTo = price }) => price <= upTo);
  return amount ?? (base * percent) / 100;
}

/** How far an arriving limit is past the fat finger buffer. */
function fatFingerExcess(seen) {
  const { event, settings, phase } = seen;
  const quote = event.type === "order" && event.price && nationalBest(far(event.side), seen);
  if (!quote) return Number.NaN;
  const tiers = phase === "rth" ? settings.fatFingerBuffer : settings.fatFingerBufferOutsideRth;
  const buffer = bufferAt(tiers, event.price, settings.fatFingerPercentOf === "limit" ? event.price : quote);
  return (event.side === "buy" ? event.price - quote : quote - event.price) - buffer;
}

const isChecked = ({ bulk, stopPrice, tif }) => !bulk && !stopPrice && tif !== "close";

function isWide(seen) {
  const [bid, offer] = SIDES.map((side) => nationalBest(side, seen));
  return offer !== null && offer - bid >= Math.min(seen.settings.widthMin, seen.settings.widthMax);
}

function arrivesAtItsStop(priceOf) {
  const must = (seen) => {
    const { side, stopPrice } = accepted(seen) ?? {};
    return stopPrice && seen.phase === "rth" && reaches(far(side), stopPrice, priceOf(side, seen));
  };
  return { must, may: (seen) => isReplace(seen) || must(seen) };
}

/** A market order that is replaced was the best bid, alone. */
function leavesTheQuote(seen) {
  const { terms, open } = replaced(seen) ?? {};
  if (!terms || terms.price || seen.event.price || seen.event.qty < open) return false;
  const without = { ...seen, rows: seen.rows.filter(({ id }) => id !== terms.id) };
  return nationalBest(terms.side, without) !== nationalBest(terms.side, seen) && !isRefusedBy(seen, /terms|not-open/);
}

/** A period ends just as the close orders enter, or the last period of an order just as the market closes. */
function isStepAtTheClose(seen) {
  const { event, closeAt, settings, isTimer } = seen;
  const stepping = allDrilling(seen).filter(({ timer }) => isTimer && timer === event.t);
  const lasts = settings.drillMaxPeriods * settings.drillPeriodMs * 1e6;
  if (event.t === closeAt) return stepping.some(({ terms }) => event.t - seen.entered.get(terms.id) === lasts);
  return event.t === closeAt - THREE_MINUTES && stepping.length > 0 && has(seen, ({ tif }) => tif === "close");
}

function acceptingAtOpening(seen) {
  const price = seen.reports.find(({ rule }) => rule === "cboe.opening-cross")?.price;
  const accepts = ({ terms }) => terms.price === undefined || reaches(terms.side, terms.price, price);
  return price ? queued(seen).filter(accepts) : [];
}

/** A limit order that may rest arrives, with no process to join, exactly one buffer through the NBO. */
function arrivesAtItsDrillPrice(seen) {
  const { event, phase, settings } = seen;
  if (!accepted(seen) || phase !== "rth" || !isChecked(event) || isImmediate(event)) return false;
  const quote = nationalBest(far(event.side), seen);
  if (!quote || drilling(seen, event.side).length > 0) return false;
  return (event.side === "buy" ? event.price - quote : quote - event.price) === bufferAt(settings.drillBuffer, quote);
}

const AT_ITS_LIMIT = {
  must: arrivesAtItsDrillPrice,
  may: (seen) => has(seen, ({ price }) => price) || isReplace(seen),
};

export const ON_CBOE = {
  "cboe.leave-at-limit": AT_ITS_LIMIT,
  "cboe.leave-past-limit": AT_ITS_LIMIT,
  "cboe.join-immediate": { must: (seen) => accepted(seen) && meetsProcess(seen), may: meetsProcess },
  "cboe.fat-finger": {
    must: (seen) => accepted(seen) && fatFingerExcess(seen) === 0,
    may: (seen) => isReplace(seen) || fatFingerExcess(seen) >= 0,
  },
  "cboe.fat-finger-outside": {
    must: (seen) => seen.phase !== "rth" && accepted(seen) && isChecked(seen.event) && fatFingerExcess(seen) === 0,
    may: (seen) =>
      seen.phase !== "rth" &&
      (isReplace(seen) || (!seen.event.bulk && !seen.event.stopPrice && fatFingerExcess(seen) >= 0)),
  },
  "cboe.width": { may: (seen) => isReplace(seen) || isWide(seen) },
  "cboe.width-one-sided": { may: (seen) => isReplace(seen) || isWide(seen) },
  "cboe.replace-market": { must: leavesTheQuote, may: () => true },
  "cboe.slide-again": {
    may: (seen) =>
      !seen.settings.priceSliding.startsWith("multiple") &&
      hasFired(seen, /slide-mode/) &&
      SIDES.some((side) => awayOn(far(side), seen.away) && has(seen, (terms) => terms.side === side)),
  },
  "cboe.boundary-maximum": {
    may: (seen) => has(seen, ({ side, price }) => side === "buy" && !(price < seen.settings.drillMaxPrice - 10 * CENT)),
  },
  "cboe.drill-step-size": {
    may: (seen) =>
      new Set([...seen.prices].map((price) => bufferAt(seen.settings.drillBuffer, price))).size > 1 ||
      (seen.settings.drillBuffer.length > 1 && hasFired(seen, /slide/)) ||
      "percent" in seen.settings.drillBuffer[0],
  },
  "cboe.widen": {
    may: ({ prices, settings }) =>
      [...prices, ...settings.drillBuffer.map(({ amount }) => amount)].some(
        (each) => each % COARSE_TICK[settings.tickClass] !== 0,
      ),
  },
  "cboe.widen-next": { may: (seen) => hasFired(seen, /widen$|boundary/) },
  "cboe.drill-step-order": {
    may: (seen) => allDrilling(seen).length > 1 && SIDES.every((side) => on(side, seen.rows).length > 0),
  },
  "cboe.stop-elected-standing": arrivesAtItsStop(nationalBest),
  "cboe.stop-elected-sale": arrivesAtItsStop((_, { lastSale }) => lastSale),
  "cboe.stop-elected-order": { may: (seen) => count(seen, "cboe.stop-elected") > 1 },
  "cboe.share-at-close-side": { may: onBothSides(({ tif }) => tif === "close") },
  "cboe.opening-cross-fills": {
    must: (seen) => acceptingAtOpening(seen).length > 2,
    may: (seen) => acceptingAtOpening(seen).length > 2 || hasFired(seen, /no-bid-limit/),
  },
  "cboe.close-at-step": {
    must: isStepAtTheClose,
    may: (seen) => seen.event.type === "session" || isStepAtTheClose(seen),
  },
};
