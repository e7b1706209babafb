import { defined, firstOfEach, rulesOf } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, readings } from "../../common/clauses.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";

// Where a statement ends with the name of a parameter, it gives the default, and other values say otherwise.
export const priceTime = rulesOf("price-time", {
  marketRests: {
    title: "market order rests",
    statement:
      "Under `marketRemainder` rest, what is left of a market order waits ahead of every limit, unlisted in the book, and trades at an aggressor's limit.",
  },
  marketMeetsMarket: {
    title: "two market orders meet",
    statement:
      "A market order trades with a resting one at the last trade's price, and is cancelled if there has been no trade.",
    unsettled: true,
  },
  marketToLimit: {
    title: "market order becomes a limit order",
    statement:
      "Under `marketRemainder` limit, what is left of a market order that has traded becomes a limit order at its last fill's price.",
  },
  postOnly: {
    title: "post-only would trade",
    statement:
      "A post-only order is rejected if it would trade, and a post-only stop is cancelled if it would on election.",
  },
  postOnlyHidden: {
    title: "post-only meets non-displayed orders",
    statement:
      "A post-only order that meets only non-displayed orders counts as one that would trade (`postOnlyMeetsHidden`).",
  },
  selfTrade: {
    title: "self-trade prevented",
    statement:
      "When the next order that an aggressor would trade with has its account, earlier trades stand, and the aggressor's instruction cancels the newest, the oldest or both (`selfTradeMode`).",
  },
  selfTradeProRata: {
    title: "self-trade under pro-rata",
    statement:
      "Under pro-rata, self-trade prevention applies to each of the account's orders of one rank before any of that rank trades.",
    unsettled: true,
  },
  stopHeld: {
    title: "stop is held",
    statement: "A stop order is held off the book until it is elected.",
  },
  stopHeldNoPrice: {
    title: "stop has no price to compare with",
    statement: "A stop with no price to compare with, as before the first trade, waits (`stopWithoutPrice`).",
  },
  stopHeldZero: {
    title: "missing price counts as zero",
    statement: "Under `stopWithoutPrice` zero, a stop with no price to compare with is compared with zero.",
  },
  stopHeldLimit: {
    title: "limit does not reach the stop price",
    statement: "A buy stop-limit order may have a limit below its stop price (`rejectsStopPastLimit`).",
  },
  stopHeldTriggered: {
    title: "stop price is already met",
    statement: "A stop whose price is already met on arrival is taken like any other (`rejectsTriggeredStop`).",
  },
  stopHeldReplace: {
    title: "replace of a held stop",
    statement: "A held stop can be replaced (`replacesHeldStop`).",
  },
  stopElected: {
    title: "stop is elected",
    statement:
      "A trade at or above a buy stop's price, after its arrival, elects it (`stopTrigger`, `stopSeesEarlierTrade`).",
  },
  stopElectedOrder: {
    title: "order of elected stops",
    statement:
      "The stops that one aggressor or one batch of stops elects enter after it, in order of receipt (`stopOrder`).",
  },
  stopElectedEntry: {
    title: "stops enter after the aggressor",
    statement: "An elected stop enters after the aggressor has rested (`stopsEnterFirst`).",
  },
  stopElectedTogether: {
    title: "stops under other conventions",
    statement:
      "By stop price, buy stops enter before sell stops; and an elected stop rests, and the rest of its batch enters, before any that it elects, even if stops go ahead of other aggressors.",
    unsettled: true,
  },
  reserve: {
    title: "reserve order",
    statement:
      "All of a reserve order can trade on arrival, and what is left rests as one displayed slice and a reserve, which a reduction takes first.",
  },
  replenish: {
    title: "new slice",
    statement:
      "The moment that a reserve order's slice is used up, a new one is cut at the back of the displayed queue (`sliceKeepsPriority`, `sliceTopsUp`).",
  },
  minQty: {
    title: "minimum quantity",
    statement:
      "An order with a minimum trades if at least that much can trade at once, over any number of orders and prices, and otherwise nothing trades.",
  },
  minQtyTerms: {
    title: "minimum needs an IOC order of that size",
    statement:
      "A minimum is rejected unless the order is IOC, is for at least that much, and names no method but composite.",
  },
  aon: {
    title: "all or none",
    statement: "An all-or-none order trades in full, in one event, or not at all.",
  },
  aonTerms: {
    title: "all-or-none needs a displayed limit order",
    statement: "An all-or-none order is rejected if it has no limit, or has a display size or a stop price.",
  },
  aonRests: {
    title: "all-or-none order rests",
    statement:
      "An arriving all-or-none order may fill from several orders, and if it cannot it rests at its limit, even across the other side.",
  },
  aonPassedOver: {
    title: "all-or-none order is passed over",
    statement:
      "An aggressor that has too little left for a resting all-or-none order passes over it, and it keeps its place.",
  },
  aonRetry: {
    title: "resting orders do not trade",
    statement: "A resting all-or-none order never trades with another resting order (`aonRetries`).",
  },
  aonRetryOrder: {
    title: "several all-or-none orders could fill",
    statement:
      "When several resting all-or-none orders could fill on trying again, the earliest does, at the prices of the orders that it takes.",
    unsettled: true,
  },
  aonPostOnly: {
    title: "post-only meets an all-or-none order",
    statement: "A post-only order is not rejected for meeting an all-or-none order that it is too small to fill.",
    unsettled: true,
  },
  aonProRata: {
    title: "all-or-none under pro-rata",
    statement:
      "Under pro-rata, a resting all-or-none order takes no share, and trades by time once the others of its rank are gone.",
    unsettled: true,
  },
  dayExpiry: {
    title: "the day has ended",
    statement: "The close cancels Day orders, held ones too, and GTC and GTD orders keep their places.",
  },
  closed: {
    title: "the book is closed",
    statement:
      "While the book is closed, a new order or a replace that loses priority is rejected, and cancels and reductions work.",
  },
  auction: {
    title: "auction at one price",
    statement: "An auction's trades are all at one price, at which the most volume trades.",
  },
  auctionQueue: {
    title: "queued for the auction",
    statement:
      "During a call auction nothing trades: limit orders join the book even if they cross it, and market orders wait unlisted.",
  },
  auctionTerms: {
    title: "IOC or FOK during an auction",
    statement: "During a call auction, IOC and FOK orders are rejected.",
  },
  auctionTie: {
    title: "tie in an auction",
    statement:
      "Among the limits at which the most trades, an auction takes the least imbalance; then the highest if buys are left over at all of them, or the lowest if sells are; then the nearest to the last trade; then the lower (`auctionTie`).",
  },
  auctionFill: {
    title: "order of fills in an auction",
    statement:
      "In an auction each side fills by price and then time, market orders first, the best buy with the best sell, and what is left of a limit order keeps its time.",
  },
  auctionMarket: {
    title: "market order left after the auction",
    statement: "What is left of a market order after an auction is cancelled.",
  },
  auctionInstructions: {
    title: "instructions in an auction",
    statement:
      "An auction leaves out all-or-none orders, takes a reserve before its slice, counts as a trade by either aggressor, and ignores display, post-only, self-trade prevention and pro-rata.",
    unsettled: true,
  },
});

const DEFINITIONS = [common.ioc, priceTime.minQty, priceTime.aon, priceTime.auction];

export const PRICE_TIME: Pick<RulebookInfo, "id" | "name" | "family" | "title" | "clauses"> = {
  id: "price-time",
  name: "price-time",
  family: "price-time",
  title: "A plain price-time book",
  clauses: firstOfEach([
    ...BASIC_CLAUSES,
    ...DEFINITIONS.map(defined),
    ...readings(
      "Common order handling",
      common.offTick,
      common.market,
      common.fokCount,
      common.hidden,
      common.proRata,
      common.expire,
      common.alreadyExpired,
      common.replaceElected,
    ),
    ...readings("Price-time conventions", ...Object.values(priceTime)),
  ]),
};
