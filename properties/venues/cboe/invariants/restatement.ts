import { type Price, parsePrice as usd } from "../../../../spec/model/price.js";
import type { Params, Settings, Tier } from "../../../../spec/model/settings.js";
import type { Restatement } from "../../../invariants/restatement.js";
import { Ticks } from "../../../invariants/ticks.js";
import { CboeModel } from "./model.js";
import { isEdgx } from "./versions.js";

const TIER_EDGES = ["1.99", "5.00", "10.00", "20.00", "50.00", "100.00"];
const tiers = (amounts: string[], above: Tier): Tier[] => [
  ...amounts.map((amount, at) => ({ upTo: usd(TIER_EDGES[at] as string), amount: usd(amount) })),
  above,
];

const DEFAULTS: Params = {
  roundLot: 1,
  reduceKeepsPriority: true,
  tickClass: "penny",
  drillBuffer: tiers(["0.10", "0.10", "0.20", "0.20", "0.30", "0.40"], { amount: usd("0.50") }),
  fatFingerBuffer: tiers(["0.50", "0.75", "1.00", "1.50", "2.00", "3.00"], { percent: "4" }),
  fatFingerBufferOutsideRth: tiers(["1.00", "1.50", "2.00", "3.00", "4.00", "6.00"], { percent: "8" }),
  bulkPercent: 5,
  bulkMin: usd("0.05"),
  bulkMax: usd("1"),
  drillPeriodMs: 1000,
  drillMaxPeriods: 5,
  drillMaxPrice: usd("10000"),
  widthPercent: 100,
  widthMin: usd("5"),
  widthMax: usd("10"),
  closeAt: 16 * 3600 * 1e9,
  stepKeepsBuffer: true,
  stepsFromWidenedPrice: true,
  immediateOrdersJoin: false,
  risingQuoteRestarts: true,
  fatFingerPercentOf: "limit",
  bulkPercentOf: "quote",
  widthCountsNoBidAsZero: false,
  heldOrdersNeedQuote: false,
  stopSeesEarlierTrade: false,
  stopsShareAcrossSides: false,
  closeOrdersShareAcrossSides: false,
  openingTieGoesUp: false,
};

const optionTicks = (fine: Price, coarse: Price): Ticks => new Ticks(fine, coarse, usd("3"));
const TICKS: Record<Settings["tickClass"], Ticks> = {
  penny: optionTicks(usd("0.01"), usd("0.05")),
  standard: optionTicks(usd("0.05"), usd("0.10")),
  "all-penny": new Ticks(usd("0.01")),
};

export const restatement: Restatement = {
  defaults: (clauses) =>
    isEdgx(clauses)
      ? { ...DEFAULTS, allocation: "pro-rata", priceSliding: "price-adjust" }
      : { ...DEFAULTS, allocation: "price-time", priceSliding: "display" },
  ticks: ({ tickClass }) => TICKS[tickClass],
  traits: {
    slides: true,
    slideClause: "cboe.slide",
    timerMayTrade: () => true,
    marketOrderMayRest: () => true,
    mayRefuseReplace: () => true,
  },
  model: CboeModel,
  statedBy: {
    neverNewlyLocksProtectedQuote: ["cboe.slide"],
    isRejectedExactlyWhenARuleSaysSo: [
      "cboe.replace-market",
      "cboe.market-terms",
      "cboe.bulk-close",
      "cboe.bulk-terms",
      "cboe.stop-terms",
      "cboe.not-open",
      "cboe.fat-finger",
      "cboe.fat-finger-percent",
      "cboe.fat-finger-outside",
      "cboe.fat-finger-outside-quote",
      "cboe.bulk-price",
      "cboe.bulk-price-base",
      "cboe.width-one-sided",
      "cboe.no-bid-held",
      "cboe.width",
      "cboe.no-bid",
      "cboe.no-offer",
    ],
    heldOrderWaitsItsTurn: [
      "cboe.stop-held",
      "cboe.stop-elected-sale",
      "cboe.stop-elected-order",
      "cboe.close-held",
      "cboe.market-on-close",
      "cboe.queue",
    ],
    triggeredStopIsElected: ["cboe.stop-elected", "cboe.stop-elected-standing"],
    takesAllThatItCan: ["cboe.bulk"],
    nothingTradesBeforeAllAreRepriced: ["cboe.drill-step", "cboe.drill-step-order"],
    everyCancelHasACause: ["cboe.reference-gone", "cboe.bulk-refused-replace"],
    everyCauseBringsACancel: ["cboe.reference-gone", "cboe.bulk-refused-replace"],
  },
  // Its buffers go by price.
  isSymmetric: false,
};
