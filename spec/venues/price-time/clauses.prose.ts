import { defined, rulesOf } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, readings } from "../../common/clauses.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";

export const priceTime = rulesOf("price-time", {
  postOnly: {
    title: "post-only would trade",
    statement:
      "A post-only order is rejected if it would trade, and a post-only stop is cancelled if it would on election.",
  },
  selfTrade: {
    title: "self-trade prevented",
    statement:
      "When the next order that an aggressor would trade with has its account, the aggressor's instruction cancels the newest, the oldest or both, and earlier trades stand.",
  },
  selfTradeProRata: {
    title: "self-trade under pro-rata",
    statement:
      "Under pro-rata, self-trade prevention applies to each of the account's orders of one rank before any of that rank trades.",
    unsettled: true,
  },
  stopHeld: { title: "stop is held", statement: "A stop order is held off the book until it is elected." },
  stopElected: {
    title: "stop is elected",
    statement:
      "A later trade at or above a buy stop's price elects it, and the stops that one aggressor or batch elects enter after it, in order of receipt.",
  },
  reserve: {
    title: "reserve order",
    statement:
      "All of a reserve order can trade on arrival, and what is left rests as one displayed slice and a reserve, which a reduction takes first.",
  },
  replenish: {
    title: "new slice",
    statement:
      "The moment that a reserve order's slice is used up, a new one is cut at the back of the displayed queue.",
  },
});

export const PRICE_TIME: Pick<RulebookInfo, "id" | "name" | "family" | "title" | "clauses"> = {
  id: "price-time",
  name: "price-time",
  family: "price-time",
  title: "A plain price-time book",
  clauses: [
    ...BASIC_CLAUSES,
    defined(common.ioc),
    ...readings(
      "Common order handling",
      common.offTick,
      common.market,
      common.hidden,
      common.proRata,
      common.expire,
      common.alreadyExpired,
      common.replaceElected,
    ),
    ...readings("Price-time conventions", ...Object.values(priceTime)),
  ],
};
