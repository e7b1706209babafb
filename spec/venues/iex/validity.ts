import type { Rule } from "../../common/citing.prose.js";
import { isImmediate } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import { iex } from "./clauses.prose.js";

const MAX_QUANTITY = 10_000_000;

export function iexRefusal(terms: OrderEvent, takesInstructions: boolean): Rule | undefined {
  if (terms.qty > MAX_QUANTITY) return iex.maxQuantity;
  if (terms.short && terms.side === "buy") return iex.shortBuy;
  if (terms.dLimit === undefined) return undefined;
  // An ISO is always IOC, so this refuses it too.
  if (terms.price === undefined || isImmediate(terms)) return iex.dLimitTerms;
  return takesInstructions || terms.dLimit === "stay" ? undefined : iex.noInstruction;
}
