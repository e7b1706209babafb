import type { Restatement } from "../../../invariants/restatement.js";
import { EQUITY_TICKS } from "../../../invariants/ticks.js";
import { IexModel } from "./model.js";
import { MAX_SHARES } from "./refusals.js";

export const restatement: Restatement = {
  defaults: () => ({ roundLot: 100, reduceKeepsPriority: true, repriceDuringSignal: true }),
  ticks: () => EQUITY_TICKS,
  traits: {
    slides: true,
    slideClause: "iex.slide-displayed",
    timerMayTrade: ({ dLimit }) => dLimit === "reprice" || dLimit === "cancel",
    mayRefuseReplace: (_terms, { qty = 0 }) => qty > MAX_SHARES,
  },
  model: IexModel,
  statedBy: {
    neverNewlyLocksProtectedQuote: ["iex.slide-displayed"],
    nothingTradesBeforeAllAreRepriced: ["iex.adjust-at-rest"],
    isRejectedExactlyWhenARuleSaysSo: ["iex.short-buy", "iex.d-limit-terms", "iex.no-instruction", "iex.max-quantity"],
  },
  isSymmetric: true,
};
