import type { Rule } from "../../common/citing.prose.js";
import { pegRules } from "../../common/discretion/clauses.prose.js";
import { hasNbbo } from "../../common/discretion/pegs.js";
import { isImmediate } from "../../common/order.js";
import type { ProtectedMarket } from "../../common/protection.js";
import type { OrderEvent } from "../../model/events.js";
import { iex } from "./clauses.prose.js";
import { iexPegs } from "./pegs.prose.js";
import { iexSizes } from "./sizes.prose.js";

const MAX_QUANTITY = 10_000_000;

export function iexRefusal(terms: OrderEvent, market: ProtectedMarket, takesInstructions: boolean): Rule | undefined {
  if (terms.qty > MAX_QUANTITY) return iex.maxQuantity;
  if (terms.short && terms.side === "buy") return iex.shortBuy;
  return minimumRefusal(terms) ?? pegRefusal(terms, market) ?? dLimitRefusal(terms, takesInstructions);
}

function dLimitRefusal(terms: OrderEvent, takesInstructions: boolean): Rule | undefined {
  if (terms.dLimit === undefined) return undefined;
  // An ISO is always IOC, so this refuses it too.
  if (terms.price === undefined || isImmediate(terms)) return iex.dLimitTerms;
  return takesInstructions || terms.dLimit === "stay" ? undefined : iex.noInstruction;
}

function pegRefusal(terms: OrderEvent, market: ProtectedMarket): Rule | undefined {
  if (terms.pegOffset !== undefined && terms.peg !== "offset") return pegRules.pegUnsuited;
  if (terms.peg === undefined) return undefined;
  if (terms.iso || terms.dLimit || (terms.peg === "offset" && isImmediate(terms))) return iexPegs.pegTerms;
  return hasNbbo(market) ? undefined : pegRules.pegNoQuote;
}

function minimumRefusal(terms: OrderEvent): Rule | undefined {
  if (terms.minQty === undefined) return terms.minQtyMethod && iexSizes.minQtyUnsuited;
  const isDisplayed = terms.price !== undefined && terms.peg === undefined && terms.displayQty !== 0;
  if (isDisplayed || terms.iso || terms.tif === "fok" || terms.dLimit) return iexSizes.minQtyTerms;
  return terms.minQty > terms.qty ? iexSizes.minQtyUnsuited : undefined;
}
