import type { MarketEvent, OrderEvent } from "./events.js";

/** What an engine may declare in its `hello`, and a rulebook may model. */
export type Feature =
  | "market"
  | "ioc"
  | "fok"
  | "gtc"
  | "gtd"
  | "cancel"
  | "reduce"
  | "replace"
  | "reuseId"
  | "hidden"
  | "reserve"
  | "postOnly"
  | "selfTrade"
  | "stop"
  | "away"
  | "dLimit"
  | "iso"
  | "short"
  | "bands"
  | "alo"
  | "cancelIfRepriced"
  | "close"
  | "bulk"
  | "sessions"
  | "validation"
  | "book";

/** Every rulebook models these. */
export const BASIC_FEATURES: readonly Feature[] = [
  "market",
  "ioc",
  "fok",
  "cancel",
  "reduce",
  "replace",
  "reuseId",
  "validation",
  "book",
];

function featuresOfOrder(order: OrderEvent): Feature[] {
  const used: Feature[] = [];
  if (order.price === undefined) used.push("market");
  if (order.tif !== undefined && order.tif !== "day") used.push(order.tif);
  if (order.displayQty !== undefined) used.push(order.displayQty === 0 ? "hidden" : "reserve");
  if (order.stopPrice !== undefined) used.push("stop");
  if (order.dLimit !== undefined) used.push("dLimit");
  if (order.alo) used.push("alo");
  if (order.postOnly) used.push("postOnly");
  if (order.iso) used.push("iso");
  if (order.short) used.push("short");
  if (order.bulk) used.push("bulk");
  if (order.cancelIfRepriced) used.push("cancelIfRepriced");
  if (order.account !== undefined || order.selfTrade !== undefined) used.push("selfTrade");
  return used;
}

const UPDATE_FEATURES: Partial<Record<MarketEvent["type"], readonly Feature[]>> = {
  away: ["away"],
  sale: ["stop", "away"],
  cqi: ["dLimit"],
  bands: ["bands"],
  ssr: ["short"],
  session: ["sessions"],
};

/** The features that an order's instructions, or a piece of update, call for. Other events list none. */
export const featuresOf = (event: MarketEvent): readonly Feature[] =>
  event.type === "order" ? featuresOfOrder(event) : (UPDATE_FEATURES[event.type] ?? []);
