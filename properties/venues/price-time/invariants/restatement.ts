import { parsePrice } from "../../../../spec/model/price.js";
import type { Traits } from "../../../invariants/history/traits.js";
import type { Restatement } from "../../../invariants/restatement.js";
import { Ticks } from "../../../invariants/ticks.js";
import { PriceTimeModel } from "./model.js";

const own = (...names: string[]): string[] => names.map((name) => `price-time.${name}`);

const traits: Partial<Traits> = {
  // An expiry may move the quote that elects a stop, or clear the way for an all-or-none order.
  timerMayTrade: ({ tif }, rules) => tif === "gtd" && (rules.stopTrigger === "quote" || rules.aonRetries),
  marketOrderMayRest: ({ rules, phase }) => rules.marketRemainder !== "cancel" || phase === "queuing",
  mayRefuseReduction: ({ stopPrice }, rules) => stopPrice !== undefined && !rules.replacesHeldStop,
  mayRefuseReplace: ({ postOnly, stopPrice, minQty }, _, { rules, phase }) =>
    postOnly === true ||
    minQty !== undefined ||
    phase !== "rth" ||
    (stopPrice !== undefined &&
      (rules.rejectsTriggeredStop || rules.rejectsStopPastLimit || rules.stopWithoutPrice === "reject")),
  mayRestAgainst({ id, price }, other, { orders, rules, phase }) {
    const order = orders.get(id);
    if (phase !== "rth" || order?.doubtful || order?.terms.aon) return true;
    const mayMeetHidden =
      rules.postOnlyMeetsHidden === "cross" || (rules.postOnlyMeetsHidden === "lock" && price === other.price);
    return order?.terms.postOnly === true && other.displayPrice === null && mayMeetHidden;
  },
  ranksByDisplay: (rules) => !rules.hiddenKeepsPriority,
};

export const restatement: Restatement = {
  defaults: () => ({
    tick: parsePrice("0.01"),
    roundLot: 1,
    allocation: "price-time",
    reduceKeepsPriority: true,
    marketRemainder: "cancel",
    hiddenKeepsPriority: false,
    sliceKeepsPriority: false,
    sliceTopsUp: false,
    postOnlyMeetsHidden: "reject",
    selfTradeMode: "instruction",
    stopTrigger: "trade",
    stopSeesEarlierTrade: false,
    stopWithoutPrice: "wait",
    rejectsTriggeredStop: false,
    rejectsStopPastLimit: false,
    stopOrder: "receipt",
    stopsEnterFirst: false,
    replacesHeldStop: true,
    aonRetries: false,
    auctionTie: "imbalance",
  }),
  ticks: ({ tick }) => new Ticks(tick),
  traits,
  model: PriceTimeModel,
  statedBy: {
    quantityIsConserved: own("reserve"),
    heldOrderWaitsItsTurn: own("stop-held", "stop-elected-order"),
    triggeredStopIsElected: own("stop-elected", "stop-held-zero"),
    isRejectedExactlyWhenARuleSaysSo: [
      ...own("post-only", "post-only-hidden", "stop-held-no-price", "stop-held-triggered", "stop-held-replace"),
      ...own("stop-held-limit", "min-qty-terms", "aon-terms", "aon-post-only", "closed", "auction-terms"),
    ],
    everyCauseBringsACancel: own("day-expiry", "auction-market", "min-qty"),
    restsAtThePriceThatItIsDue: own("market-to-limit", "aon-rests"),
    tradesAtTheRestingPrice: own("market-rests", "market-meets-market"),
    honoursPriority: own("aon-passed-over", "aon-pro-rata"),
  },
  isSymmetric: true,
  oneSidedClauses: own("auction-tie", "stop-held-zero", "stop-elected-together"),
};
