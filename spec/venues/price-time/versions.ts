import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { parsePrice } from "../../model/price.js";
import { PRICE_TIME } from "./clauses.prose.js";
import { PRICE_TIME_LIFECYCLE } from "./lifecycle.js";
import { PRICE_TIME_PARAMETERS } from "./parameters.prose.js";
import { PriceTimeBook } from "./venue.js";

export const PRICE_TIME_RULEBOOKS: readonly Rulebook[] = [
  {
    ...PRICE_TIME,
    ...PRICE_TIME_LIFECYCLE,
    parameters: PRICE_TIME_PARAMETERS,
    features: [
      ...BASIC_FEATURES,
      "gtc",
      "gtd",
      "hidden",
      "reserve",
      "postOnly",
      "selfTrade",
      "stop",
      "minQty",
      "aon",
      "dayExpiry",
      "auction",
    ],
    defaults: {
      tick: parsePrice("0.01"),
      quantityStep: "1",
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
    },
    open: (context, settings) => new PriceTimeBook(context, settings),
  },
];
