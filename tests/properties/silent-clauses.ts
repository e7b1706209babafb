import { openReference } from "../../src/engine/reference.js";

// Some clauses fire without a report, so the invariants cannot see them. An unsettled one that fired too readily would
// excuse a wrong engine, and one that failed to fire would blame a right one.

const NEXT_PHASES = { queuing: "gth rth", gth: "queuing", rth: "closed", closed: "queuing gth rth" };

const isIn = (order, state) => order.states.some((path) => path.endsWith(state));
const hasTwoAlike = (orders, keyOf) => new Set(orders.map(keyOf)).size < orders.length;
const replaced = ({ event, live }) =>
  event.type === "replace" ? live.find(({ terms }) => terms.id === event.id) : undefined;
const isRefused = ({ reports }) => reports.some(({ type }) => type === "rejected");
const isRefusedBy = ({ reports }, pattern) =>
  reports.some(({ type, rule }) => type === "rejected" && pattern.test(rule));
const isBarred = (seen) => isRefusedBy(seen, /stop-held-replace/);
const inPlay = ({ live, event }, picks) =>
  [...live.map(({ terms }) => terms), event].filter((terms) => terms.side && picks(terms));
const keepsPrice = (seen) => (seen.event.price ?? replaced(seen).terms.price) === replaced(seen).terms.price;
const isReduced = (seen) =>
  keepsPrice(seen) && seen.event.qty < replaced(seen).open && seen.settings.reduceKeepsPriority;
const arrivesAnew = (seen) => replaced(seen) !== undefined && !isReduced(seen) && !isRefused(seen);
const drilling = ({ live }, side) => live.filter((order) => isIn(order, "drilling") && order.terms.side === side);
const queued = ({ live }) => live.filter((order) => !isIn(order, "heldAsStop") && !isIn(order, "heldForClose"));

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

const AT_LEAST_WHEN = {
  "price-time.min-qty": (seen) => seen.event.minQty && !seen.event.aon && !seen.event.stopPrice && !isRefused(seen),
  "price-time.aon": ({ event, reports: [first] }) => event.aon && first.type === "trade",
};

const ONLY_WHEN = {
  "common.reenter": ({ rows, reports, clauses }) =>
    rows.length + reports.filter(({ type }) => type === "resting").length > 1 ||
    // These two lift even a lone order whose price stays as it is.
    clauses.some((id) => id === "cboe.drill-step" || id === "cboe.restart"),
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
  "iex.band-while-standing": ({ hasBands }) => hasBands,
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
    replaced(seen) && replaced(seen).terms.price === undefined && (!replaced(seen).held || seen.hasConverted),
  "cboe.join-at-limit": (seen) =>
    (seen.event.price ?? replaced(seen)?.terms.price) ||
    seen.live.some((order) => (order.held || seen.event.type === "session") && order.terms.price),
  "cboe.restart-buffer": ({ settings }) => settings.drillBuffer.length > 1 || "percent" in settings.drillBuffer[0],
  "cboe.narrowed-collar": ({ event: { collar }, away }) => away.bid > collar.bid || (away.ask ?? Infinity) < collar.ask,
  "cboe.opening-pro-rata": (seen) => seen.settings.allocation === "pro-rata" && (isRationed(seen) || seen.hasConverted),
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

/** Each step with what stood before it. A timer is a step of its own. */
function* stepsOf({ start, events }, rulebook) {
  const reference = openReference(start);
  const settings = { ...rulebook.defaults, ...start.params };
  const market = {
    phase: "rth",
    closeAt: settings.closeAt,
    away: { bid: null, ask: null },
    hasBands: false,
    hasConverted: false,
  };
  const step = (event) => {
    const { bids, asks } = reference.book();
    const rows = [...bids.map((row) => ({ ...row, side: "buy" })), ...asks.map((row) => ({ ...row, side: "sell" }))];
    if (event.type === "away") market.away = event;
    if (event.type === "bands") market.hasBands = true;
    if (market.phase === "rth" && event.t >= market.closeAt) market.phase = "closed";
    const seen = { settings, rows, live: reference.live(), ...market, ...reference.apply(event) };
    market.hasConverted ||= seen.clauses.includes("cboe.no-bid-limit");
    if (event.type === "session") {
      market.phase = event.phase;
      market.closeAt = reference.engine.orderBook.venue.sessions.closeAt;
    }
    return seen;
  };
  for (const event of events) {
    for (let timers = 0; (reference.nextTimer() ?? Infinity) <= event.t; timers++) {
      if (timers > 50) return;
      yield step({ type: "clock", t: reference.nextTimer() });
    }
    yield step(event);
  }
}

/** The first step at which such a clause fired without cause, failed to fire, or left an order waiting for nothing. */
export function misfireIn(sequence, rulebook) {
  const own = (table) => Object.entries(table).filter(([id]) => rulebook.clauses.some((clause) => clause.id === id));
  const [exact, sufficient, necessary] = [EXACTLY_WHEN, AT_LEAST_WHEN, ONLY_WHEN].map(own);
  for (const seen of stepsOf(sequence, rulebook)) {
    const wrong =
      exact.find(([id, applies]) => seen.clauses.includes(id) !== Boolean(applies(seen))) ??
      sufficient.find(([id, applies]) => !seen.clauses.includes(id) && applies(seen)) ??
      necessary.find(([id, applies]) => seen.clauses.includes(id) && !applies(seen));
    const isStale = seen.live.some((order) => isIn(order, "timerPending") && order.timer === null);
    if (isStale) return { clause: "iex.timer", event: seen.event };
    if (wrong) return { clause: wrong[0], event: seen.event, fired: seen.clauses };
  }
  return undefined;
}
