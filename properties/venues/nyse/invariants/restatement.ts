import type { Restatement } from "../../../invariants/restatement.js";
import { EQUITY_TICKS } from "../../../invariants/ticks.js";
import { NyseModel } from "./model.js";

export const restatement: Restatement = {
  defaults: () => ({
    roundLot: 100,
    reduceKeepsPriority: true,
    aloReserveStepsBack: false,
    takesWholeDisplay: true,
    replenishesInMidSweep: false,
  }),
  ticks: () => EQUITY_TICKS,
  traits: {
    slides: true,
    // A new quantity may turn a plain order into a reserve order, or the other way.
    mayRefuseReplace: ({ displayQty = 0, qty }, _, { rules }) =>
      displayQty >= qty || (displayQty > 0 && !rules.takesWholeDisplay),
    slideClause: "nyse.non-routable",
    limitClause: ({ alo }) => (alo ? "nyse.alo-within-limit" : undefined),
    // An ALO never takes at its limit, so it may lock the other side. A snapshot does not say which orders are ALOs.
    mayRestAgainst({ id, price }, other, { orders, restored }) {
      const order = orders.get(id);
      return (
        price === other.price && (restored || (order?.terms.alo === true && (!order.exact || order.limit === price)))
      );
    },
  },
  model: NyseModel,
  statedBy: {
    nothingMarketableRests: ["nyse.alo-locks"],
    quantityIsConserved: ["nyse.reserve"],
    neverNewlyLocksProtectedQuote: ["nyse.non-routable"],
    respectsLimitPrices: ["nyse.alo-within-limit"],
    takesAllThatItCan: ["nyse.alo-takes"],
    isRejectedExactlyWhenARuleSaysSo: [
      "nyse.no-fok",
      "nyse.market-terms",
      "nyse.market-quote",
      "nyse.market-quote-lots",
      "nyse.alo-terms",
      "nyse.reserve-lots",
      "nyse.reserve-terms",
      "nyse.no-alo-reserve",
    ],
  },
  isSymmetric: true,
};
