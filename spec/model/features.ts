import type { MarketEvent, OrderEvent, SessionEvent } from "./events.js";
import type { RulebookInfo } from "./rulebook.js";

/** What a `hello` with no `features` means. The list never grows, so an adapter is sent nothing newer than itself. */
const UNDECLARED = [
  "market",
  "ioc",
  "fok",
  "gtc",
  "gtd",
  "cancel",
  "reduce",
  "replace",
  "reuseId",
  "hidden",
  "reserve",
  "postOnly",
  "selfTrade",
  "stop",
  "away",
  "dLimit",
  "iso",
  "short",
  "bands",
  "alo",
  "cancelIfRepriced",
  "close",
  "bulk",
  "sessions",
  "validation",
  "book",
] as const;

/** `validation` means all three. */
export const VALIDATION_PARTS = ["duplicateId", "offTick", "badInstructions"] as const;

/** What an engine may declare in its `hello`, and a rulebook may model. A venue's own instruction is one too. */
export type Feature =
  | (typeof UNDECLARED)[number]
  | (typeof VALIDATION_PARTS)[number]
  | "depth"
  | "symbols"
  | "minQty"
  | "aon"
  | "dayExpiry"
  | "auction"
  | "peg"
  | "discretion"
  | "qdp"
  | "antiInternalization";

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
  ...VALIDATION_PARTS,
  "book",
  "depth",
  "symbols",
];

/** Whether a list of features, from a `hello` or the user, takes in this one. */
export function declares(list: readonly string[] | null | undefined, feature: Feature): boolean {
  const names: readonly string[] = list ?? UNDECLARED;
  if (names.includes(feature)) return true;
  if (feature === "reduce") return names.includes("replace");
  if (feature === "validation") return VALIDATION_PARTS.every((part) => names.includes(part));
  return VALIDATION_PARTS.some((part) => part === feature) && names.includes("validation");
}

type Offer = Pick<RulebookInfo, "features" | "instructions">;

function selfTradeFeature({ selfTrade }: OrderEvent, rulebook: Offer | undefined): Feature {
  const goesBySize = selfTrade === "cancelSmallest" || selfTrade === "decrement";
  return goesBySize || rulebook?.features.includes("antiInternalization") ? "antiInternalization" : "selfTrade";
}

function featuresOfOrder(order: OrderEvent, rulebook: Offer | undefined): Feature[] {
  const used: Feature[] = [];
  if (order.price === undefined && order.peg === undefined) used.push("market");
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
  if (order.account !== undefined || order.selfTrade !== undefined) used.push(selfTradeFeature(order, rulebook));
  if (order.minQty !== undefined || order.minQtyMethod !== undefined) used.push("minQty");
  if (order.aon) used.push("aon");
  if (order.peg !== undefined || order.pegOffset !== undefined) used.push("peg");
  if (order.discretion !== undefined) used.push("discretion");
  if (order.qdp) used.push("qdp");
  for (const name in rulebook?.instructions) {
    if ((order[name as keyof OrderEvent] ?? false) !== false) used.push(name as Feature);
  }
  return used;
}

/** A book with no trading sessions may still close for the day, or hold an auction. Either ends with `rth`. */
function featuresOfSession({ phase, collar, closeAt }: SessionEvent, rulebook: Offer | undefined): Feature[] {
  const isPlain = rulebook?.features.some((name) => name === "dayExpiry" || name === "auction");
  if (!isPlain || phase === "gth" || collar || closeAt !== undefined) return ["sessions"];
  return phase === "rth" ? [] : [phase === "closed" ? "dayExpiry" : "auction"];
}

const EVENT_FEATURES: Partial<Record<MarketEvent["type"], readonly Feature[]>> = {
  away: ["away"],
  sale: ["stop", "away"],
  cqi: ["dLimit"],
  bands: ["bands"],
  ssr: ["short"],
  depth: ["depth"],
};

/** The features that an order's instructions, or a market update, call for under a rulebook. */
export function featuresOf(event: MarketEvent, rulebook?: Offer): readonly Feature[] {
  if (event.type === "order") return featuresOfOrder(event, rulebook);
  return event.type === "session" ? featuresOfSession(event, rulebook) : (EVENT_FEATURES[event.type] ?? []);
}
