import { EQUITY_TICKS } from "../../../properties/invariants/ticks.js";
import { openReference } from "../../../src/engine/reference.js";

// When each clause that makes no report must fire, and when it may, on the equities venues that have no timers.

const far = (side) => (side === "buy" ? "sell" : "buy");
const reaches = (side, price, other) => other !== null && (side === "buy" ? price >= other : price <= other);
const count = (list, item) => list.filter((each) => each === item).length;
const isReserve = ({ displayQty, qty }) => displayQty > 0 && displayQty < qty;
const cites = ({ reports }, rule) => reports.some((report) => report.rule === rule);
const locked = (rows) => rows.buy.length > 0 && rows.buy[0].price === rows.sell[0]?.price;

/** The order that arrives, by itself or by a replace, and is accepted. */
function arrival({ event, live, clauses }) {
  if (!clauses.includes("common.accept") && !clauses.includes("common.replace")) return undefined;
  if (event.type === "order") return event;
  const { terms, open } = live.find((order) => order.terms.id === event.id);
  return { ...terms, qty: event.qty ?? open };
}

/** The resting reserve orders that a lone aggressor leaves to be replenished, in the order in which they are. */
function replenished({ event, live, reports, rows }) {
  if (event.type !== "order") return [];
  const traded = reports.flatMap((report) => (report.type === "trade" ? [report.buy, report.sell] : []));
  const hadReserve = (id) => rows[far(event.side)].some((row) => row.id === id && row.displayPrice === null);
  return reports
    .filter(({ type, id }) => type === "resting" && traded.includes(id) && hadReserve(id))
    .map(({ id }) => live.find(({ terms }) => terms.id === id));
}

/** An ALO has stepped behind a displayed order, another has locked it there, and the PBO now rises or goes. */
const isReleasedWhileLocked = ({ live, rows, away, before }) =>
  locked(rows) &&
  live.some(({ terms: { id, side, alo, price: limit } }) => {
    const price = rows[side][0].price;
    const rises = before[side] !== null && !reaches(side, before[side], away[side]);
    const firstLit = rows[far(side)].find((row) => row.displayPrice === row.price && row.price !== price);
    const isThere = rows[side].some((row) => row.id === id && row.price === price);
    return alo && rises && isThere && EQUITY_TICKS.behind(side, limit) === price && firstLit?.price === limit;
  });

const hasLockedOddLot = ({ rows, away, settings }) =>
  ["buy", "sell"].some((side) => {
    const shown = rows[side].filter((row) => row.displayPrice !== null);
    const best = shown.filter((row) => row.displayPrice === shown[0].displayPrice);
    const size = best.reduce((sum, row) => sum + row.qty, 0);
    return size > 0 && size < settings.roundLot && reaches(side, best[0].displayPrice, away[side]);
  });

/** An arriving reserve order makes another trade once its display size is filled. */
function tradesPastItsDisplay({ event, reports }) {
  if (event.type !== "order" || !isReserve(event)) return false;
  const end = reports.findIndex(({ type }) => type !== "trade");
  const trades = (end < 0 ? reports : reports.slice(0, end)).filter((trade) => trade[event.side] === event.id);
  return trades.slice(0, -1).reduce((sum, { qty }) => sum + qty, 0) >= event.displayQty;
}

const exactly = (test) => [test, test];
const wholeDisplay = [(seen) => arrival(seen)?.displayQty >= arrival(seen)?.qty, (seen) => seen.event.type !== "away"];

/** For each id, or its last part: it must fire if the first holds, and may only if the second does. */
const WHEN = {
  "nyse.alo-reserve": exactly((seen) => arrival(seen)?.alo && isReserve(arrival(seen))),
  "nyse.reserve": [
    tradesPastItsDisplay,
    ({ event, live }) => event.displayQty || live.some(({ terms }) => terms.displayQty),
  ],
  "memx.post-only-reserve": exactly((seen) => arrival(seen)?.postOnly && isReserve(arrival(seen))),
  "nyse.whole-display": wholeDisplay,
  "memx.whole-display": exactly(wholeDisplay[0]),
  "nyse.market-quote-lots": exactly(
    (seen) => cites(seen, "nyse.market-quote") && seen.rows[far(seen.event.side)].length,
  ),
  "nyse.crossed-replenish": [
    (seen) =>
      seen.away.buy !== null &&
      seen.away.sell > seen.away.buy &&
      replenished(seen).some(({ terms: { side, price } }) => reaches(side, price, seen.away[side])),
    ({ live, event, away, clauses }) =>
      clauses.includes("nyse.child-enters") &&
      [...live.map(({ terms }) => terms), event].some(
        ({ displayQty, side, price }) => displayQty && (event.type === "replace" || reaches(side, price, away[side])),
      ),
  ],
  "nyse.replenish-order": [
    (seen) => replenished(seen).some((order, at, all) => seen.live.indexOf(order) < seen.live.indexOf(all[at - 1])),
    (seen) => {
      const orders = replenished(seen);
      const places = orders.map(({ terms: { id, side } }) =>
        seen.rows[side].findIndex((row) => row.id === id && row.displayPrice === null),
      );
      const isPlain =
        orders.length === count(seen.clauses, "nyse.child-enters") && seen.isUnmoved && !locked(seen.rows);
      const isInOrder = orders.every(
        (order, at) =>
          at === 0 || (seen.live.indexOf(orders[at - 1]) < seen.live.indexOf(order) && places[at - 1] < places[at]),
      );
      return !(isPlain && isInOrder);
    },
  ],
  "memx.replenish-order": [
    (seen) => replenished(seen).length > 1,
    ({ clauses }) => count(clauses, "memx.replenish") > 1,
  ],
  "nyse.alo-locked-behind": [
    isReleasedWhileLocked,
    (seen) =>
      seen.event.type !== "away" || isReleasedWhileLocked(seen) || locked(seen.after) || seen.reports.length > 0,
  ],
  "memx.replenish-time": [
    ({ clauses }) => clauses.includes("memx.replenish"),
    ({ reports }) => reports.some(({ type }) => type === "trade"),
  ],
  "stand-ground-time": exactly(({ clauses }) => clauses.includes("common.stand-ground-ranked")),
  "slide-mode": [
    (seen) => arrival(seen) && seen.reports.some(({ rule }) => rule.endsWith(".slide")),
    ({ clauses }) => clauses.some((id) => /\.(slide|odd-lot)$/.test(id)) || clauses.includes("common.reenter"),
  ],
  "odd-lot-later": [
    ({ event, clauses }) => event.type !== "away" && clauses.some((id) => id.endsWith(".odd-lot")),
    (seen) => seen.event.type !== "away" || seen.reports.length > 1 || !hasLockedOddLot(seen),
  ],
};

function* stepsOf({ start, events }, rulebook) {
  const reference = openReference(start);
  const settings = { ...rulebook.defaults, ...start.params };
  const sides = () => ({ buy: reference.book().bids, sell: reference.book().asks });
  let [away, isUnmoved] = [{ buy: null, sell: null }, true];
  for (const event of events) {
    const [before, rows, live] = [away, sides(), reference.live()];
    if (event.type === "away") away = { buy: event.ask, sell: event.bid };
    const step = reference.apply(event);
    isUnmoved &&= event.type === "order" || event.type === "cancel" || step.reports.length === 0;
    yield { ...step, settings, before, away, rows, live, isUnmoved, after: sides() };
  }
}

/** The table holds under any value of these. */
export const VARIED = ["roundLot", "priceSliding", "aloReserveStepsBack"];
export const FAMILIES = ["nyse", "memx", "pearl-equities"];

export function misfireOnEquities(sequence, rulebook) {
  const rows = rulebook.clauses.flatMap(({ id }) => {
    const when = WHEN[id] ?? WHEN[id.split(".")[1]];
    return when ? [[id, ...when]] : [];
  });
  for (const seen of stepsOf(sequence, rulebook)) {
    const wrong = rows.find(([id, must, may]) => (seen.clauses.includes(id) ? !may(seen) : must(seen)));
    if (wrong) return { clause: wrong[0], event: seen.event, fired: seen.clauses };
  }
  return undefined;
}
