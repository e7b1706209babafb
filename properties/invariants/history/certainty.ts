import type { MarketEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { Report } from "../../../spec/model/reports.js";
import type { Rules } from "../rules.js";
import type { History } from "./history.js";
import type { KnownOrder } from "./known-order.js";
import type { Ending } from "./known-orders.js";

/** Why an order cannot outlive the event that brought it, if it cannot. */
export function endsOnArrival({ terms, doubtful }: KnownOrder, history: History): Ending | undefined {
  if (doubtful || terms.stopPrice !== undefined) return undefined;
  if (terms.tif === "ioc" || terms.tif === "fok") return terms.tif;
  if (terms.peg !== undefined) return undefined;
  return terms.price === undefined && !history.rules.traits.marketOrderMayRest(history) ? "market" : undefined;
}

export const tradesIn = (reports: readonly Report[], id: string): boolean =>
  reports.some((report) => report.type === "trade" && (report.buy === id || report.sell === id));

/** Whether no rule could refuse this replace of a live order, whatever the book holds. */
export function surelyAccepts({ terms, open, exact }: KnownOrder, replace: ReplaceEvent, history: History): boolean {
  const { rules } = history;
  const { qty, price } = replace;
  if (rules.traits.mayDelay || rules.traits.mayRefuseReduction(terms, rules)) return false;
  if (exact && price === undefined && qty !== undefined && qty < open && rules.reduceKeepsPriority) return true;
  if (rules.traits.mayRefuseReplace(terms, replace, history)) return false;
  return price === undefined || rules.ticks.has(price);
}

/** Whether an update names a price that orders may be given, and that is off the tick. */
export function isOffTick(event: MarketEvent, { ticks }: Rules): boolean {
  const off = (price: Price | null): boolean => price !== null && !ticks.has(price);
  if (event.type === "away") return off(event.bid) || off(event.ask);
  if (event.type === "bands") return off(event.lower) || off(event.upper);
  return event.type === "session" && event.collar !== undefined && (off(event.collar.bid) || off(event.collar.ask));
}
