import type { OrderEvent } from "../../../spec/market/events.js";
import { isImmediate } from "../market.js";
import type { Rules } from "../rules.js";

export const MAX_SHARES = 10_000_000;

export function refusalAtIex(terms: OrderEvent, rules: Rules): string | null {
  if (terms.qty > MAX_SHARES) return "iex.max-quantity";
  if (terms.short && terms.side === "buy") return "iex.short-buy";
  if (!terms.dLimit) return null;
  if (terms.price === undefined || isImmediate(terms)) return "iex.d-limit-terms";
  return terms.dLimit !== "stay" && rules.id === "iex@2022-10" ? "iex.no-instruction" : null;
}
