import { openReference } from "../../../src/engine/reference.js";

// One step of the reference with what stood before it, and the words in which the tables speak of it.

export const SIDES = ["buy", "sell"];
export const far = (side) => (side === "buy" ? "sell" : "buy");
export const reaches = (side, price, other) => other != null && (side === "buy" ? price >= other : price <= other);
export const count = ({ clauses }, id) => clauses.filter((each) => each === id).length;
export const isIn = (order, state) => order.states.some((path) => path.endsWith(state));
export const isRefused = ({ reports }) => reports.some(({ type }) => type === "rejected");
export const isRefusedBy = ({ reports }, pattern) =>
  reports.some(({ type, rule }) => type === "rejected" && pattern.test(rule));
export const tradesIn = ({ reports }) => reports.filter(({ type }) => type === "trade");
export const tradedBy = (seen, { id, side }) =>
  tradesIn(seen).reduce((sum, each) => sum + (each[side] === id ? each.qty : 0), 0);
export const replaced = ({ event, live }) =>
  event.type === "replace" ? live.find(({ terms }) => terms.id === event.id) : undefined;
export const accepted = (seen) => (seen.event.type === "order" && !isRefused(seen) ? seen.event : undefined);
export const drilling = ({ live }, side) =>
  live.filter((order) => isIn(order, "drilling") && order.terms.side === side);
export const queued = ({ live }) => live.filter((order) => !isIn(order, "heldAsStop") && !isIn(order, "heldForClose"));
export const on = (side, rows) => rows.filter((row) => row.side === side);
export const termsOf = ({ live, event }, id) => live.find(({ terms }) => terms.id === id)?.terms ?? event;

/** The terms of every order that is live or arrives, as a replace would leave them. */
export const inPlay = ({ live, event }, picks) =>
  live
    .map(({ terms }) => (event.type === "replace" && event.id === terms.id ? { ...terms, ...event } : terms))
    .concat(event.type === "order" ? event : [])
    .filter(picks);

export const awayOn = (side, away) => (side === "buy" ? away.bid : away.ask);

/** For a buy, the NBB. */
export function nationalBest(side, { rows, away, settings }) {
  const lots = on(side, rows).filter(
    (row) => row.displayPrice !== null && (settings.oddLotsAddUp !== false || row.qty >= settings.roundLot),
  );
  let size = 0;
  const own = lots.find(({ qty }) => {
    size += qty;
    return size >= settings.roundLot;
  })?.displayPrice;
  return own !== undefined && !reaches(far(side), own, awayOn(side, away)) ? own : awayOn(side, away);
}

function rowsOf(reference) {
  const { bids, asks } = reference.book();
  return [...bids.map((row) => ({ ...row, side: "buy" })), ...asks.map((row) => ({ ...row, side: "sell" }))];
}

/** Each step with what stood before it, though with its own quote or bands. A timer is a step of its own. */
export function* stepsOf({ start, events }, rulebook, open = openReference) {
  const reference = open(start);
  const settings = { ...rulebook.defaults, ...start.params };
  const market = { settings, phase: "rth", closeAt: settings.closeAt, away: { bid: null, ask: null }, rows: [] };
  /** When each clause last fired and each order entered, every price that has been seen, and the latest determination on each side. */
  Object.assign(market, { fired: new Map(), entered: new Map(), prices: new Set(), signal: {}, lastSale: null });
  function* step(event, isTimer) {
    const { type, t } = event;
    const awayBefore = market.away;
    if (type === "away" || type === "bands" || type === "ssr") market[type] = event;
    if (market.phase === "rth" && t >= market.closeAt) Object.assign(market, { phase: "closed", lastSale: null });
    const seen = {
      ...market,
      isTimer,
      awayBefore,
      live: reference.live(),
      ...reference.apply(event),
      after: rowsOf(reference),
    };
    for (const { price, bid, ask } of [event, event.collar ?? {}, ...seen.reports])
      for (const each of [price, bid, ask]) if (each) market.prices.add(each);
    yield seen;
    const isReplaced = (id) => id === event.id && seen.clauses.includes("common.replace");
    for (const { id } of seen.after)
      if (isReplaced(id) || !seen.rows.some((row) => row.id === id)) market.entered.set(id, t);
    market.rows = seen.after;
    for (const id of seen.clauses) market.fired.set(id, t);
    if (type === "cqi") market.signal[event.side === "bid" ? "buy" : "sell"] = event.price && event;
    if (type === "session") {
      if (event.phase !== market.phase) market.lastSale = null;
      market.phase = event.phase;
      market.closeAt = reference.engine.orderBook.venue.sessions.closeAt;
    }
    if (market.phase === "rth")
      market.lastSale = (tradesIn(seen).at(-1) ?? (type === "sale" ? event : {})).price ?? market.lastSale;
  }
  for (const event of events) {
    for (let timers = 0; (reference.nextTimer() ?? Infinity) <= event.t; timers++) {
      if (timers > 50) return;
      yield* step({ type: "clock", t: reference.nextTimer() }, true);
    }
    yield* step(event);
  }
}
