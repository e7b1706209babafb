import type { Rule } from "../../common/citing.prose.js";
import { common } from "../../common/clauses.prose.js";
import type { Parameter, Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";
import { priceTime } from "./clauses.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly marketRemainder: "cancel" | "rest" | "limit";
    readonly hiddenKeepsPriority: boolean;
    readonly sliceKeepsPriority: boolean;
    readonly sliceTopsUp: boolean;
    readonly postOnlyMeetsHidden: "reject" | "lock" | "cross";
    readonly selfTradeMode: "instruction" | "cancelNewest" | "cancelOldest" | "cancelBoth";
    readonly stopTrigger: "trade" | "aggressor" | "quote";
    readonly stopSeesEarlierTrade: boolean;
    readonly stopWithoutPrice: "wait" | "elect" | "reject" | "zero";
    readonly rejectsStopPastLimit: boolean;
    readonly rejectsTriggeredStop: boolean;
    readonly stopOrder: "receipt" | "stop-price" | "furthest";
    readonly stopsEnterFirst: boolean;
    readonly replacesHeldStop: boolean;
    readonly aonRetries: boolean;
    readonly auctionTie: "imbalance" | "last-trade" | "lowest" | "highest";
  }
}

/** A point on which sound engines differ. `means` has a sentence for each value. */
const convention = (rule: Rule, about: string, means: Record<string, string>): Parameter => ({
  about,
  choices: "true" in means ? SWITCH : Object.keys(means),
  clause: rule.id,
  means,
});

export const PRICE_TIME_PARAMETERS: Parameters = {
  marketRemainder: convention(common.market, "What becomes of the rest of a market order.", {
    cancel: "What is left of a market order is cancelled.",
    rest: "What is left of a market order rests as a market order, ahead of every limit.",
    limit: "What is left of a market order becomes a limit order at its last fill's price.",
  }),
  hiddenKeepsPriority: convention(common.priorityDisplay, "Whether a non-displayed order ranks by time alone.", {
    false: "Non-displayed orders rank behind the displayed ones at their price.",
    true: "Non-displayed orders keep their time priority among the displayed ones.",
  }),
  sliceKeepsPriority: convention(priceTime.replenish, "Whether a reserve order's new slice keeps its place.", {
    false: "A reserve order's new slice goes to the back.",
    true: "A reserve order's new slice keeps the old one's place.",
  }),
  sliceTopsUp: convention(priceTime.replenish, "Whether a slice that has partly traded is topped up in place.", {
    false: "A reserve order's slice shrinks as it trades, until it is used up.",
    true: "A reserve order's slice is topped up in place after each fill.",
  }),
  postOnlyMeetsHidden: convention(priceTime.postOnlyHidden, "What a post-only order does at non-displayed orders.", {
    reject: "A post-only order that meets only non-displayed orders is rejected.",
    lock: "A post-only order may rest at the price of a non-displayed order, but not beyond it.",
    cross: "A post-only order may rest at or beyond the price of a non-displayed order.",
  }),
  selfTradeMode: convention(priceTime.selfTrade, "Each order's instruction, or one mode for the whole book.", {
    instruction: "Self-trade prevention follows the aggressor's instruction.",
    cancelNewest: "Two orders of one account never trade, whatever their instructions: the newer is cancelled.",
    cancelOldest: "Two orders of one account never trade, whatever their instructions: the older is cancelled.",
    cancelBoth: "Two orders of one account never trade, whatever their instructions: both are cancelled.",
  }),
  stopTrigger: convention(priceTime.stopElected, "The price with which a stop is compared.", {
    trade: "Any trade can elect a stop.",
    aggressor: "Only a trade in which a buy was the aggressor can elect a buy stop.",
    quote: "The best offer elects a buy stop, and trades do not.",
  }),
  stopSeesEarlierTrade: convention(
    priceTime.stopElected,
    "Whether the last trade before a stop arrived can elect it.",
    {
      false: "Only a trade after its arrival elects a stop.",
      true: "The last trade elects a stop, even if it came before the stop did.",
    },
  ),
  stopWithoutPrice: convention(priceTime.stopHeldNoPrice, "What a stop does with no price to compare with.", {
    wait: "A stop with no price to compare with waits.",
    elect: "A stop with no price to compare with is elected at once.",
    reject: "A stop with no price to compare with is rejected.",
    zero: "A missing price counts as zero, so a buy stop waits and a sell stop's price is already met.",
  }),
  rejectsStopPastLimit: convention(priceTime.stopHeldLimit, "Whether a buy stop's limit must reach its stop price.", {
    false: "A stop-limit order may have any limit.",
    true: "A buy stop-limit order whose limit is below its stop price is rejected.",
  }),
  rejectsTriggeredStop: convention(
    priceTime.stopHeldTriggered,
    "Whether a stop whose price is already met is rejected.",
    {
      false: "A stop whose price is already met on arrival is taken like any other.",
      true: "A stop whose price is already met on arrival is rejected.",
    },
  ),
  stopOrder: convention(priceTime.stopElectedOrder, "The order in which stops that are elected together enter.", {
    receipt: "Stops that are elected together enter in order of receipt.",
    "stop-price": "Stops that are elected together enter by stop price, the lowest buy first.",
    furthest: "Stops that are elected together enter by stop price, the highest buy first.",
  }),
  stopsEnterFirst: convention(priceTime.stopElectedEntry, "Whether elected stops enter before the aggressor rests.", {
    false: "An elected stop enters after the aggressor has rested.",
    true: "An elected stop enters before the aggressor rests.",
  }),
  replacesHeldStop: convention(priceTime.stopHeldReplace, "Whether a held stop can be replaced.", {
    true: "A held stop can be replaced.",
    false: "A replace of a held stop is refused.",
  }),
  aonRetries: convention(priceTime.aonRetry, "Whether a resting all-or-none order tries again after each event.", {
    false: "A resting all-or-none order trades only with an arriving order.",
    true: "A resting all-or-none order tries again after each event, and may fill from several resting orders.",
  }),
  auctionTie: convention(priceTime.auctionTie, "How an auction chooses among prices of equal volume.", {
    imbalance: "An auction's tie goes to the least imbalance, then towards the side left over, then to the last trade.",
    "last-trade": "An auction's tie goes to the price nearest to the last trade.",
    lowest: "An auction's tie goes to the lowest price.",
    highest: "An auction's tie goes to the highest price.",
  }),
};
