import type { MarketEvent, OrderEvent, SessionEvent, StartEvent } from "./events.js";
import { paramsInText } from "./params-text.js";
import type { Price } from "./price.js";
import { priceText } from "./price-text.js";
import type { BookRow, Report } from "./reports.js";

// Short plain words. Users' ids are in them as typed, so the caller escapes the result.

const SECOND = 1e9;
const DAY = 86_400 * SECOND;

function fraction(count: number, unit: number): string {
  const digits = String(unit + (count % unit)).slice(1);
  return `.${digits}`.replace(/\.?0*$/, "");
}

const wholes = (count: number, unit: number): number => (count - (count % unit)) / unit;

/** "10 ms" within the first minute, and a time of day after it. No digit is lost. */
export function describeTime(ns: number): string {
  const inUnits = (unit: number, label: string): string => `${wholes(ns, unit)}${fraction(ns, unit)} ${label}`;
  if (ns > 0 && ns < 1e3) return `${ns} ns`;
  if (ns > 0 && ns < 1e6) return inUnits(1e3, "µs");
  if (ns < SECOND) return inUnits(1e6, "ms");
  if (ns < 60 * SECOND) return inUnits(SECOND, "s");
  const seconds = wholes(ns % DAY, SECOND);
  const parts = [wholes(seconds, 3600), wholes(seconds, 60) % 60, seconds % 60];
  const clock = parts.map((part) => String(part).padStart(2, "0")).join(":") + fraction(ns, SECOND);
  return ns < DAY ? clock : `day ${wholes(ns, DAY) + 1} ${clock}`;
}

const orNone = (price: Price | null): string => (price === null ? "none" : priceText(price));
const listed = (parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");

const D_LIMIT = { stay: "D-Limit", reprice: "D-Limit, re-price", cancel: "D-Limit, cancel" };
const SELF_TRADE = { cancelNewest: "the newest", cancelOldest: "the oldest", cancelBoth: "both" };
const PHASE = { queuing: "queuing", gth: "global trading hours", rth: "regular trading hours", closed: "closed" };

const describeOrder = (order: OrderEvent): string =>
  listed([
    `${order.side} ${order.id} ${order.qty} ${order.price === undefined ? "at market" : `@ ${priceText(order.price)}`}`,
    order.tif === "close" ? "on close" : order.tif !== "day" && order.tif?.toUpperCase(),
    order.expireAt !== undefined && `expires at ${describeTime(order.expireAt)}`,
    order.displayQty !== undefined && (order.displayQty === 0 ? "non-displayed" : `displaying ${order.displayQty}`),
    order.stopPrice !== undefined && `stop ${priceText(order.stopPrice)}`,
    order.dLimit && D_LIMIT[order.dLimit],
    order.alo && "ALO",
    order.postOnly && "post-only",
    order.iso && "ISO",
    order.short && "short",
    order.bulk && "bulk message",
    order.cancelIfRepriced && "cancel if re-priced",
    order.account !== undefined && `account ${order.account}`,
    order.selfTrade && `self-trade cancels ${SELF_TRADE[order.selfTrade]}`,
  ]);

const describeSession = ({ phase, collar, closeAt }: SessionEvent): string =>
  listed([
    `session: ${PHASE[phase]}`,
    collar && `collar ${priceText(collar.bid)} × ${priceText(collar.ask)}`,
    closeAt !== undefined && `closing at ${describeTime(closeAt)}`,
  ]);

const describeStart = ({ rulebook, params }: StartEvent): string =>
  listed([
    `start ${rulebook}`,
    ...Object.entries(paramsInText(params)).map(
      ([name, value]) => `${name}=${typeof value === "object" ? JSON.stringify(value) : value}`,
    ),
  ]);

export function describeEvent(event: StartEvent | MarketEvent): string {
  switch (event.type) {
    case "start":
      return describeStart(event);
    case "order":
      return describeOrder(event);
    case "cancel":
      return `cancel ${event.id}`;
    case "replace":
      return `replace ${event.id}: ${listed([
        event.qty !== undefined && `size ${event.qty}`,
        event.price !== undefined && `price ${priceText(event.price)}`,
      ])}`;
    case "away":
      return `away ${orNone(event.bid)} × ${orNone(event.ask)}`;
    case "sale":
      return `sale elsewhere at ${priceText(event.price)}`;
    case "cqi":
      return `${event.side} ${event.price === null ? "stable again" : `unstable at ${priceText(event.price)}`}`;
    case "bands":
      return `bands ${orNone(event.lower)} to ${orNone(event.upper)}`;
    case "ssr":
      return `short sale price test ${event.on ? "on" : "off"}`;
    case "session":
      return describeSession(event);
    case "clock":
      return "time passes";
    case "book":
      return "show the book";
  }
}

function describeDisplay(price: Price, displayPrice: Price | null): string {
  if (displayPrice === null) return " (non-displayed)";
  return displayPrice === price ? "" : ` (displayed at ${priceText(displayPrice)})`;
}

export const describeBookRow = ({ id, qty, price, displayPrice }: BookRow): string =>
  `${id} ${qty} @ ${priceText(price)}${describeDisplay(price, displayPrice)}`;

const describeSide = (rows: readonly BookRow[]): string => rows.map(describeBookRow).join(", ") || "none";
const because = (reason: string): string => (reason ? `: ${reason}` : "");

export function describeReport(report: Report): string {
  switch (report.type) {
    case "trade":
      return `${report.buy} buys ${report.qty} from ${report.sell} @ ${priceText(report.price)}`;
    case "resting": {
      const { id, qty, price, displayQty, displayPrice } = report;
      const slice = displayQty > 0 && displayQty < qty ? `, displaying ${displayQty}` : "";
      return `${id} rests ${qty} @ ${priceText(price)}${describeDisplay(price, displayPrice)}${slice}`;
    }
    case "held":
      return `${report.id} is held off the book`;
    case "cancelled":
      return `${report.id} is cancelled with ${report.qty} open${because(report.reason)}`;
    case "rejected":
      return `${report.id} is rejected${because(report.reason)}`;
    case "book":
      return `bids: ${describeSide(report.bids)}; asks: ${describeSide(report.asks)}`;
  }
}
