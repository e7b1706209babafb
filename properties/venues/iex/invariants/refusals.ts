import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import { isImmediate } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";

export const MAX_SHARES = 10_000_000;

export const refusalsAtIex = (terms: OrderEvent, rules: Rules): Refusals => [
  terms.qty > MAX_SHARES && "iex.max-quantity",
  terms.short && terms.side === "buy" && "iex.short-buy",
  terms.dLimit && (terms.price === undefined || isImmediate(terms) || terms.iso) && "iex.d-limit-terms",
  terms.dLimit && terms.dLimit !== "stay" && rules.clauses.has("iex.no-instruction") && "iex.no-instruction",
];
