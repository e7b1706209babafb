import { ON_CBOE } from "./cboe.js";
import { ON_PEGS_AND_RESERVES } from "./pegs-and-reserves.js";
import { ON_PRICE_TIME } from "./price-time.js";
import { drilling, inPlay, isIn, isRefused, isRefusedBy, queued, replaced, stepsOf } from "./seen.js";

// Some clauses fire without a report, so the invariants cannot see them. An unsettled one that fired too readily would
// excuse a wrong engine, and one that failed to fire would blame a right one.

const NEXT_PHASES = { queuing: "gth rth", gth: "queuing", rth: "closed", closed: "queuing gth rth" };

const hasTwoAlike = (orders, keyOf) => new Set(orders.map(keyOf)).size < orders.length;
const isBarred = (seen) => isRefusedBy(seen, /stop-held-replace/);
const keepsPrice = (seen) => (seen.event.price ?? replaced(seen).terms.price) === replaced(seen).terms.price;
const isReduced = (seen) =>
  keepsPrice(seen) && seen.event.qty < replaced(seen).open && seen.settings.reduceKeepsPriority;
const arrivesAnew = (seen) => replaced(seen) !== undefined && !isReduced(seen) && !isRefused(seen);

function isUnusualSession({ event, live, phase, closeAt, settings }) {
  if (event.type !== "session") return false;
  const opens = event.phase === "gth" || event.phase === "rth";
  const isUsualStep = NEXT_PHASES[phase].includes(event.phase) && opens === (event.collar !== undefined);
  if (!isUsualStep && live.length > 0) return true;
  if (event.phase !== "rth") return event.closeAt !== undefined;
  return event.closeAt === undefined && (closeAt !== settings.closeAt || event.t >= closeAt);
}

function isRationed(seen) {
  const crossed = seen.reports.filter(({ rule }) => rule === "cboe.opening-cross");
  const filled = ({ terms }) => crossed.reduce((sum, each) => sum + (each[terms.side] === terms.id ? each.qty : 0), 0);
  return queued(seen).some((order) => {
    const equals = queued(seen).filter(
      ({ terms }) => terms.side === order.terms.side && terms.price === order.terms.price,
    );
    return equals.length > 1 && equals.some((each) => filled(each) > 0) && filled(order) < order.open;
  });
}

const EXACTLY_WHEN = {
  "common.replace": arrivesAnew,
  "common.refused-replace": (seen) => replaced(seen) && isRefused(seen),
  "common.replace-unchanged": (seen) =>
    replaced(seen) &&
    !isBarred(seen) &&
    keepsPrice(seen) &&
    (seen.event.qty ?? replaced(seen).open) === replaced(seen).open,
  // A lone drilling order is noted as that instead.
  "common.replace-elected": (seen) =>
    (arrivesAnew(seen) || (replaced(seen) && isRefusedBy(seen, /price-time.stop-held/))) &&
    replaced(seen).terms.stopPrice &&
    !/held/.test(replaced(seen).states) &&
    !seen.clauses.includes("cboe.replace-alone"),
  "common.iso": (seen) => seen.event.iso && !isRefused(seen),
  "iex.signal": ({ event }) => event.type === "cqi",
  "cboe.unusual-session": isUnusualSession,
  "cboe.replace-alone": (seen) =>
    arrivesAnew(seen) && isIn(replaced(seen), "drilling") && drilling(seen, replaced(seen).terms.side).length === 1,
};

const isRepricing = (id) => /follow|slide|repric|adjust|band|peg|non-displayed|alo-/.test(id);

const AT_LEAST_WHEN = {
  "common.reenter": ({ clauses, reports }) => clauses.includes("cboe.drill-step") && reports.length === 0,
  "price-time.min-qty": (seen) => seen.event.minQty && !seen.event.aon && !seen.event.stopPrice && !isRefused(seen),
  "price-time.aon": ({ event, reports: [first] }) => event.aon && first.type === "trade",
};

const ONLY_WHEN = {
  "common.reenter": (seen) =>
    new Set(seen.reports.flatMap(({ id, buy, sell }) => id ?? [buy, sell])).size > 1 ||
    // A reserve moves apart from its display, and one order may leave its place as another is lifted.
    inPlay(seen, ({ displayQty }) => displayQty).length > 0 ||
    (seen.reports.length > 0 && seen.live.length > 0 && seen.clauses.filter(isRepricing).length > 1) ||
    // These lift even a lone order whose price stays as it is.
    seen.clauses.some((id) => /drill-step$|restart$|odd-lot$/.test(id)),
  "price-time.self-trade-pro-rata": ({ settings }) => settings.allocation === "pro-rata",
  "price-time.market-meets-market": (seen) =>
    seen.settings.marketRemainder === "rest" &&
    new Set(inPlay(seen, ({ price }) => price === undefined).map(({ side }) => side)).size === 2,
  "price-time.stop-elected-together": (seen) =>
    (seen.settings.stopsEnterFirst || seen.settings.stopOrder !== "receipt") &&
    inPlay(seen, ({ stopPrice }) => stopPrice).length > 1,
  "price-time.aon-retry-order": (seen) => seen.settings.aonRetries && inPlay(seen, ({ aon }) => aon).length > 1,
  "price-time.aon-post-only": (seen) =>
    inPlay(seen, ({ aon }) => aon).length > 0 && inPlay(seen, ({ postOnly }) => postOnly).length > 0,
  "price-time.aon-pro-rata": (seen) =>
    seen.settings.allocation === "pro-rata" && inPlay(seen, ({ aon }) => aon).length > 0,
  "price-time.auction-instructions": (seen) =>
    seen.phase !== "rth" &&
    (seen.settings.allocation === "pro-rata" ||
      seen.settings.stopTrigger === "aggressor" ||
      inPlay(seen, (terms) => terms.aon || terms.postOnly || terms.account || terms.displayQty !== undefined).length >
        0),
  "iex.band-while-standing": ({ bands }) => bands,
  "iex.odd-lots": ({ rows, reports, event, settings }) =>
    rows.some((row) => row.displayPrice !== null && row.qty < settings.roundLot) ||
    event.qty < settings.roundLot ||
    reports.some(({ type }) => type === "trade"),
  "iex.short-sweep": ({ live, event }) => event.short || live.some(({ terms }) => terms.short),
  "nyse.replenish-order": ({ live, event }) =>
    [...live.map(({ terms }) => terms), event].filter((terms) => terms.displayQty).length > 1,
  "nyse.alo-locked-behind": ({ live, event }) =>
    [...live.map(({ terms }) => terms), event].filter((terms) => terms.alo).length > 1,
  "nyse.crossed-replenish": ({ away, rows, event }) =>
    [away.bid, ...rows.filter((row) => row.side === "buy").map((row) => row.displayPrice)].some(
      (bid) => bid > (away.ask ?? Infinity),
    ) ||
    rows.some((row) => row.side === "sell" && row.displayPrice !== null && row.displayPrice < (away.bid ?? 0)) ||
    event.type === "away",
  "cboe.replace-market": (seen) =>
    replaced(seen) &&
    replaced(seen).terms.price === undefined &&
    (!replaced(seen).held || seen.fired.has("cboe.no-bid-limit")),
  "cboe.join-at-limit": (seen) =>
    (seen.event.price ?? replaced(seen)?.terms.price) ||
    seen.live.some((order) => (order.held || seen.event.type === "session") && order.terms.price),
  "cboe.restart-own-quote": ({ after, settings }) =>
    settings.priceSliding !== "multiple-price-adjust" && new Set(after.map(({ side }) => side)).size === 2,
  "cboe.restart-buffer": ({ settings }) => settings.drillBuffer.length > 1 || "percent" in settings.drillBuffer[0],
  "cboe.narrowed-collar": ({ event: { collar }, away }) => away.bid > collar.bid || (away.ask ?? Infinity) < collar.ask,
  "cboe.opening-pro-rata": (seen) =>
    seen.settings.allocation === "pro-rata" && (isRationed(seen) || seen.fired.has("cboe.no-bid-limit")),
  "cboe.opening-tie": ({ reports }) => reports.some(({ rule }) => rule === "cboe.opening-cross"),
  "cboe.close-at-step": ({ live, event }) =>
    event.type === "session"
      ? event.phase === "rth" &&
        live.some(({ terms }) => terms.stopPrice) &&
        live.some(({ terms }) => terms.tif === "close")
      : live.some((order) => isIn(order, "drilling")),
  "cboe.reference-gone": ({ live, event }) =>
    live.some(({ terms }) => terms.price === undefined) &&
    (event.collar || live.filter((order) => order.held).length > 1),
  "cboe.mixed-triggers": ({ live }) => {
    const stops = live.filter((order) => isIn(order, "heldAsStop"));
    const levels = [...new Map(stops.map(({ terms }) => [`${terms.side} ${terms.stopPrice}`, terms])).values()];
    return hasTwoAlike(levels, ({ side }) => side);
  },
};

/** For each clause, when it must fire and when it may. */
const WHEN = [
  ...Object.entries(EXACTLY_WHEN).map(([id, applies]) => [id, applies, applies]),
  ...Object.entries(AT_LEAST_WHEN).map(([id, applies]) => [id, applies, () => true]),
  ...Object.entries(ONLY_WHEN).map(([id, applies]) => [id, () => false, applies]),
  ...Object.entries({ ...ON_CBOE, ...ON_PEGS_AND_RESERVES, ...ON_PRICE_TIME }).map(([id, { must, may = must }]) => [
    id,
    must ?? (() => false),
    may,
  ]),
];

const isWaiting = (order) => ["timerPending", "discretionSuspended", "drilling"].some((state) => isIn(order, state));

/** The first step at which such a clause fired without cause, failed to fire, or left an order with the wrong timer. */
export function misfireIn(sequence, rulebook, open) {
  const own = WHEN.filter(([id]) => rulebook.clauses.some((clause) => clause.id === id));
  for (const seen of stepsOf(sequence, rulebook, open)) {
    const [clause] = own.find(([id, must, may]) => (seen.clauses.includes(id) ? !may(seen) : must(seen))) ?? [];
    const stale = seen.live.find((order) => isWaiting(order) === (order.timer === null) && !order.terms.expireAt);
    if (stale) return { clause: `the timer of ${stale.terms.id}`, event: seen.event };
    if (clause || seen.clauses.includes(undefined)) return { clause, event: seen.event, fired: seen.clauses };
  }
  return undefined;
}
