import type { MarketEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { Report } from "../../../spec/model/reports.js";
import { MAX_SHARES } from "../../venues/iex/invariants/refusals.js";
import type { Rules } from "../rules.js";
import type { Ticket } from "./ticket.js";
import type { Ending } from "./tickets.js";

/** Why an order cannot outlive the event that brought it, if it cannot. */
export function endsOnArrival({ terms, doubtful }: Ticket, rules: Rules): Ending | undefined {
  if (doubtful || terms.stopPrice !== undefined) return undefined;
  if (terms.tif === "ioc" || terms.tif === "fok") return terms.tif;
  return terms.price === undefined && rules.family !== "cboe" ? "market" : undefined;
}

export const tradesIn = (reports: readonly Report[], id: string): boolean =>
  reports.some((report) => report.type === "trade" && (report.buy === id || report.sell === id));

/** Whether no rule could refuse this replace of a live order, whatever the book holds. */
export function surelyAccepts({ terms, open, exact }: Ticket, { qty, price }: ReplaceEvent, rules: Rules): boolean {
  if (exact && price === undefined && qty !== undefined && qty < open && rules.reduceKeepsPriority) return true;
  if (rules.family === "cboe" || terms.postOnly) return false;
  if (rules.family === "iex" && qty !== undefined && qty > MAX_SHARES) return false;
  return price === undefined || rules.ticks.has(price);
}

/** Whether a piece of update names a price that orders may be given, and that is off the tick. */
export function isOffTick(event: MarketEvent, { ticks }: Rules): boolean {
  const off = (price: Price | null): boolean => price !== null && !ticks.has(price);
  if (event.type === "away") return off(event.bid) || off(event.ask);
  if (event.type === "bands") return off(event.lower) || off(event.upper);
  return event.type === "session" && event.collar !== undefined && (off(event.collar.bid) || off(event.collar.ask));
}
