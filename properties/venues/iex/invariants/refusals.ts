import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import { isHidden, isImmediate } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";

export const MAX_SHARES = 10_000_000;

const mayHaveMinimum = (terms: OrderEvent): boolean =>
  (terms.price === undefined || isHidden(terms)) && !terms.iso && !terms.dLimit && terms.tif !== "fok";

export const refusalsAtIex = (terms: OrderEvent, rules: Rules, hasNothingToPegTo: boolean): Refusals => [
  terms.qty > MAX_SHARES && "iex.max-quantity",
  terms.short && terms.side === "buy" && "iex.short-buy",
  terms.dLimit && (terms.price === undefined || isImmediate(terms) || terms.iso) && "iex.d-limit-terms",
  terms.dLimit && terms.dLimit !== "stay" && rules.clauses.has("iex.no-instruction") && "iex.no-instruction",
  terms.peg && (terms.iso || terms.dLimit || (terms.peg === "offset" && isImmediate(terms))) && "iex.peg-terms",
  terms.pegOffset !== undefined && terms.peg !== "offset" && "common.peg-unsuited",
  hasNothingToPegTo && "common.peg-no-quote",
  terms.minQty !== undefined && !mayHaveMinimum(terms) && "iex.min-qty-terms",
  (terms.minQty === undefined ? terms.minQtyMethod : terms.minQty > terms.qty) && "iex.min-qty-unsuited",
];
