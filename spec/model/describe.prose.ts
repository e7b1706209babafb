import type { MarketEvent, OrderEvent, SessionEvent } from "./events.js";
import { ORDER_FIELDS } from "./instructions.js";
import type { Price } from "./price.js";
import { priceText } from "./price-text.js";
import { type QuantityStep, quantityText } from "./quantity.js";
import type { BookRow, DepthLevel, Report } from "./reports.js";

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
const SELF_TRADE = {
  cancelNewest: "cancels the newest",
  cancelOldest: "cancels the oldest",
  cancelBoth: "cancels both",
  cancelSmallest: "cancels the smaller",
  decrement: "cancels the smaller and decrements the larger",
};
const PEG = {
  primary: "Primary Peg",
  discretionary: "Discretionary Peg",
  midpoint: "Midpoint Peg",
  offset: "Offset Peg",
  midpointDiscretionary: "Midpoint Discretionary Order",
};
const MINIMUM = { composite: "composite", cancelRemaining: "cancel remaining", aonRemaining: "all or none remaining" };
const PHASE = { queuing: "queuing", gth: "global trading hours", rth: "regular trading hours", closed: "closed" };

const ticks = (count: number): string => `${count} tick${Math.abs(count) === 1 ? "" : "s"}`;

/** Those that a venue has added, which go by their names. */
const ownInstructions = (order: OrderEvent): string[] =>
  Object.entries(order)
    .filter(([name, value]) => !Object.hasOwn(ORDER_FIELDS, name) && value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? name : `${name} ${value}`));

const describePrice = ({ price, peg }: OrderEvent): string =>
  price !== undefined ? `@ ${priceText(price)}` : peg ? "with no limit" : "at market";

const describeOrder = (order: OrderEvent, step: QuantityStep): string =>
  listed([
    `${order.side} ${order.id} ${quantityText(order.qty, step)} ${describePrice(order)}`,
    order.tif === "close" ? "on close" : order.tif !== "day" && order.tif?.toUpperCase(),
    order.expireAt !== undefined && `expires at ${describeTime(order.expireAt)}`,
    order.displayQty !== undefined &&
      (order.displayQty === 0 ? "non-displayed" : `displaying ${quantityText(order.displayQty, step)}`),
    order.stopPrice !== undefined && `stop ${priceText(order.stopPrice)}`,
    order.dLimit && D_LIMIT[order.dLimit],
    order.alo && "ALO",
    order.postOnly && "post-only",
    order.iso && "ISO",
    order.short && "short",
    order.bulk && "bulk message",
    order.cancelIfRepriced && "cancel if re-priced",
    order.account !== undefined && `account ${order.account}`,
    order.selfTrade && `self-trade ${SELF_TRADE[order.selfTrade]}`,
    order.minQty !== undefined && `minimum ${quantityText(order.minQty, step)}`,
    order.minQtyMethod && MINIMUM[order.minQtyMethod],
    order.aon && "all or none",
    order.peg && PEG[order.peg],
    order.pegOffset !== undefined && `offset ${ticks(order.pegOffset)}`,
    order.discretion !== undefined && `discretion ${ticks(order.discretion)}`,
    order.qdp && "QDP",
    ...ownInstructions(order),
  ]);

const describeSession = ({ phase, collar, closeAt }: SessionEvent): string =>
  listed([
    `session: ${PHASE[phase]}`,
    collar && `collar ${priceText(collar.bid)} × ${priceText(collar.ask)}`,
    closeAt !== undefined && `closing at ${describeTime(closeAt)}`,
  ]);

export const describeEvent = (event: MarketEvent, step?: QuantityStep): string =>
  (event.symbol === undefined ? "" : `${event.symbol}: `) + describeAction(event, step);

function describeAction(event: MarketEvent, step: QuantityStep): string {
  switch (event.type) {
    case "order":
      return describeOrder(event, step);
    case "cancel":
      return `cancel ${event.id}`;
    case "replace":
      return `replace ${event.id}: ${listed([
        event.qty !== undefined && `size ${quantityText(event.qty, step)}`,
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
    case "depth":
      return "show the depth";
  }
}

function describeDisplay(price: Price, displayPrice: Price | null): string {
  if (displayPrice === null) return " (non-displayed)";
  return displayPrice === price ? "" : ` (displayed at ${priceText(displayPrice)})`;
}

export const describeBookRow = ({ id, qty, price, displayPrice }: BookRow, step?: QuantityStep): string =>
  `${id} ${quantityText(qty, step)} @ ${priceText(price)}${describeDisplay(price, displayPrice)}`;

export const describeLevel = ({ qty, price }: DepthLevel, step?: QuantityStep): string =>
  `${quantityText(qty, step)} @ ${priceText(price)}`;

const describeSides = <Row>(
  { bids, asks }: Record<"bids" | "asks", readonly Row[]>,
  describe: (row: Row) => string,
): string => `bids: ${bids.map(describe).join(", ") || "none"}; asks: ${asks.map(describe).join(", ") || "none"}`;
const because = (reason: string): string => (reason ? `: ${reason}` : "");

export function describeReport(report: Report, step?: QuantityStep): string {
  switch (report.type) {
    case "trade":
      return `${report.buy} buys ${quantityText(report.qty, step)} from ${report.sell} @ ${priceText(report.price)}`;
    case "resting": {
      const { id, qty, price, displayQty, displayPrice } = report;
      const slice = displayQty > 0 && displayQty < qty ? `, displaying ${quantityText(displayQty, step)}` : "";
      return `${id} rests ${quantityText(qty, step)} @ ${priceText(price)}${describeDisplay(price, displayPrice)}${slice}`;
    }
    case "held":
      return `${report.id} is held off the book`;
    case "cancelled":
      return `${report.id} is cancelled with ${quantityText(report.qty, step)} open${because(report.reason)}`;
    case "rejected":
      return `${report.id} is rejected${because(report.reason)}`;
    case "book":
      return describeSides(report, (row) => describeBookRow(row, step));
    case "depth":
      return describeSides(report, (level) => describeLevel(level, step));
  }
}
