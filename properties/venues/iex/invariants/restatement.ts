import type { Restatement } from "../../../invariants/restatement.js";
import { EQUITY_TICKS } from "../../../invariants/ticks.js";
import { IexModel } from "./model.js";
import { MAX_SHARES } from "./refusals.js";

export const restatement: Restatement = {
  defaults: () => ({
    roundLot: 100,
    reduceKeepsPriority: true,
    repriceDuringSignal: true,
    oddLotsAddUp: true,
    signalIncludesEdge: false,
    signalEndsOnPriceChange: false,
    takesBeforeAdjusting: false,
    actsWithoutNbb: false,
    followsAwayQuote: true,
    followsBand: true,
    shortSaleFollowsNbb: true,
    displayedShortSaleStands: true,
    discretionOnArrival: true,
    recheckMeetsDiscretion: true,
  }),
  ticks: () => EQUITY_TICKS,
  traits: {
    slides: true,
    slideClause: "iex.slide-displayed",
    timerMayTrade: ({ dLimit, peg }) => dLimit === "reprice" || dLimit === "cancel" || peg === "discretionary",
    mayRefuseReplace: ({ peg, minQty }, { qty = 0 }) => qty > MAX_SHARES || peg !== undefined || minQty !== undefined,
    mayRestAgainst: ({ id }, _other, { orders }) => {
      const order = orders.get(id);
      return order !== undefined && (order.doubtful || order.terms.minQty !== undefined);
    },
  },
  model: IexModel,
  statedBy: {
    neverNewlyLocksProtectedQuote: ["iex.slide-displayed"],
    nothingTradesBeforeAllAreRepriced: ["iex.adjust-at-rest"],
    isRejectedExactlyWhenARuleSaysSo: [
      "iex.short-buy",
      "iex.d-limit-terms",
      "iex.no-instruction",
      "iex.max-quantity",
      "iex.peg-terms",
      "common.peg-unsuited",
      "common.peg-no-quote",
      "iex.min-qty-terms",
      "iex.min-qty-unsuited",
    ],
    takesAllThatItCan: [
      "iex.reprice-takes",
      "iex.enters-at-midpoint",
      "iex.min-qty-passed-over",
      "iex.min-qty-shrinks",
    ],
    everyChangeIsReported: ["iex.anti-internalization-decrement"],
  },
  isSymmetric: true,
};
