import type { Restatement } from "../../../invariants/restatement.js";
import { EQUITY_TICKS } from "../../../invariants/ticks.js";
import { MemxModel } from "./model.js";

export const restatement: Restatement = {
  defaults: () => ({ roundLot: 100, reduceKeepsPriority: true, priceSliding: "display", cancelIfCrossed: false }),
  ticks: () => EQUITY_TICKS,
  traits: {
    slides: true,
    slideClause: "memx.slide",
    mayRefuseReplace: ({ postOnly, displayQty = 0, qty }) => postOnly === true || displayQty >= qty,
  },
  model: MemxModel,
  statedBy: {
    neverNewlyLocksProtectedQuote: ["memx.slide"],
    quantityIsConserved: ["memx.reserve"],
    honoursPriority: ["memx.replenish-time", "memx.replenish-order"],
    isRejectedExactlyWhenARuleSaysSo: [
      "memx.post-only",
      "memx.post-only-terms",
      "memx.post-only-reserve",
      "memx.reserve-terms",
      "memx.whole-display",
    ],
  },
  isSymmetric: true,
};
