import { BOOK, breach, EVERYTHING, type Invariant } from "../../../invariants/invariant.js";
import { asDue } from "../../../invariants/ledger/as-due.js";
import { print } from "../../../invariants/wording.js";
import { type IexModel, isOwn, minimumAt, needsEach } from "./model.js";

export const SIZE_INVARIANTS: readonly Invariant[] = [
  {
    name: "restingOrderTradesNoLessThanItsMinimum",
    claim: "A resting order trades only with an aggressor that has its minimum open, or all that is left of it.",
    clauses: ["iex.min-qty-resting", "iex.min-qty-shrinks"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, taker, maker }) =>
        taker.open < minimumAt(maker.open, maker)
          ? breach("iex.min-qty-resting", `${print(trade)}, less than the minimum of ${maker.id}`)
          : undefined,
    },
  },
  {
    name: "aggressorTakesNoLessThanItsMinimum",
    claim:
      "An aggressor takes its composite minimum at once or nothing, and under the other methods stops at the first order that is smaller than its minimum.",
    clauses: ["iex.min-qty-composite", "iex.min-qty-each", "iex.min-qty-each-stops"],
    needs: EVERYTHING,
    ledger: {
      take({ trade, taker, maker }, { model }) {
        if (taker === (model as IexModel).fallsShort)
          return breach("iex.min-qty-composite", `${print(trade)}, and ${taker.id} cannot take its minimum`);
        if (!needsEach(taker)) return undefined;
        if (maker.open < minimumAt(taker.open, taker))
          return breach("iex.min-qty-each", `${print(trade)}, less than the minimum of ${taker.id}`);
        return model.nextMatch(taker)
          ? undefined
          : breach("iex.min-qty-each-stops", `${print(trade)}, after ${taker.id} had to stop`);
      },
    },
  },
  {
    ...asDue({
      name: "cancelRemainingOrderNeverRestsBelowItsMinimum",
      claim: "An order marked to cancel remaining is cancelled as soon as less than its minimum is open.",
      clauses: ["iex.min-qty-cancel-remaining", "iex.min-qty-reduced"],
    }),
    needs: BOOK,
    history: {
      row: (order, { id, qty }) =>
        order.terms.minQtyMethod === "cancelRemaining" && qty < (order.terms.minQty ?? 0)
          ? breach("iex.min-qty-cancel-remaining", `${id} rests with ${qty}, less than its minimum`, order)
          : undefined,
    },
  },
  asDue(
    {
      name: "antiInternalizationPreventsSelfTrades",
      claim:
        "An aggressor with the instruction never trades with its own account, and the orders that the instruction names are cancelled.",
      clauses: ["iex.anti-internalization", "iex.anti-internalization-order"],
    },
    {
      take: ({ trade, taker, maker }) =>
        isOwn(taker, maker) ? breach("iex.anti-internalization", `${print(trade)}, within one account`) : undefined,
    },
  ),
];
