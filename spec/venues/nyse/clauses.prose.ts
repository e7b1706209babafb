import { rulesOf } from "../../common/citing.prose.js";

export const nyse = rulesOf("nyse", {
  noFok: {
    title: "there is no FOK",
    statement: "A FOK order is rejected.",
  },
  marketTerms: {
    title: "market order must be Day",
    statement: "A market order is rejected unless it is a Day order.",
  },
  marketQuote: {
    title: "no NBBO for a market order",
    statement: "A market buy is rejected if there is no NBO.",
  },
  marketQuoteLots: {
    title: "what makes an NBO",
    statement: "Non-displayed sells make no NBO, and nor do displayed ones that add up to less than a round lot.",
  },
  nonRoutable: {
    title: "non-routable limit order",
    statement:
      "A displayed buy whose limit locks or crosses the PBO works at the PBO and is displayed one tick below it.",
  },
  follow: {
    title: "follows the PBO",
    statement:
      "A buy displayed below its limit is priced again, as on arrival, when the PBO changes and is above its display price.",
  },
  workAtDisplay: {
    title: "works at its display price",
    statement:
      "When the PBO comes to or below a buy's display price, that becomes its working price, in place and with its time.",
  },
  nonDisplayed: {
    title: "non-displayed interest follows the PBO",
    statement:
      "A non-displayed buy, or a reserve, works at the lower of its limit and the PBO, and follows the PBO both ways.",
  },
  aloTakes: {
    title: "ALO takes only with price improvement",
    statement:
      "An ALO buy takes the sells at or below the PBO whose working price its limit crosses, and never one at its limit.",
  },
  aloStepsBack: {
    title: "ALO steps behind a displayed order",
    statement: "An ALO buy whose limit locks a Priority 2 sell works and is displayed one tick below that sell.",
  },
  aloAtPbo: {
    title: "ALO works at the PBO",
    statement: "An ALO buy whose limit locks or crosses the PBO works at the PBO and is displayed one tick below it.",
  },
  aloLowerWins: {
    title: "the lower prices win",
    statement: "When an ALO buy's limit locks both a Priority 2 sell and the PBO, it takes the lower prices.",
  },
  aloLocks: {
    title: "ALO locks non-displayed interest",
    statement:
      "An ALO buy whose limit locks only non-displayed sells rests at its limit, and the book is lawfully locked.",
  },
  aloWithinLimit: {
    title: "ALO is never priced past its limit",
    statement: "An ALO buy is never given a working or display price above its limit.",
  },
  aloRepriced: {
    title: "ALO is priced again",
    statement:
      "A resting ALO buy trades or is priced again when the Priority 2 sells or the PBO move up, and a non-displayed one follows a PBO that falls below it.",
  },
  aloNotPushedBack: {
    title: "ALO is not pushed back",
    statement:
      "A resting ALO buy that a Priority 2 sell comes to lock stays where it is until the PBO rises, goes or falls below it.",
  },
  aloLockedBehind: {
    title: "ALO is locked below its limit",
    statement:
      "An ALO buy that has stepped behind one Priority 2 sell, and that another sell comes to lock there, stays where it is while it is so locked, and when the PBO rises or goes it takes that sell only if the sell is Priority 2.",
    unsettled: true,
  },
  aloTerms: { title: "ALO must be a Day limit order", statement: "An ALO is rejected unless it is a Day limit order." },
  reserve: {
    title: "reserve order",
    statement:
      "All of a reserve order can trade on arrival, and what is left rests as a Priority 2 child and a Priority 3 reserve.",
  },
  reserveLots: {
    title: "display size must be in round lots",
    statement: "A reserve order is rejected unless its display size is in round lots.",
  },
  reserveTerms: {
    title: "reserve order must be a Day limit order",
    statement: "A reserve order is rejected unless it is a Day limit order.",
  },
  wholeDisplay: {
    title: "display size covers the order",
    statement: "An order whose display size is its whole quantity or more is a plain displayed order.",
  },
  replenish: {
    title: "replenished below a round lot",
    statement:
      "When less than a round lot is displayed, a child with a new time is cut from the reserve, which keeps its time: the display size, or all the reserve if that is less.",
  },
  childEnters: {
    title: "new child enters as an order",
    statement:
      "A new child enters once the aggressor has finished, as any displayed order does, so never above its limit even in a crossed market.",
  },
  replenishOrder: {
    title: "order of replenishment",
    statement:
      "Reserve orders that run low together are replenished in the order in which they ran low, whatever their order of entry.",
    unsettled: true,
  },
  rejoin: {
    title: "later child rejoins the reserve",
    statement: "If an order to be replenished already has two children, the later one first rejoins the reserve.",
  },
  reduceReserveFirst: {
    title: "reduction takes the reserve first",
    statement: "A reduction takes from the reserve, and then from the latest child.",
  },
  crossedReplenish: {
    title: "replenished in a crossed market",
    statement:
      "In a crossed market the old child of a buy whose limit reaches the PBO keeps its prices, and the new one works at the PBO and is displayed one tick below it.",
  },
  noAloReserve: {
    title: "a reserve order cannot be an ALO",
    statement: "Before the filing, a reserve order that is marked ALO is rejected.",
  },
  aloReserve: {
    title: "ALO Reserve",
    statement: "An ALO may be a reserve order, and each of its children is then priced as an ALO.",
  },
  aloReserveLocks: {
    title: "reserve of an ALO",
    statement:
      "The reserve of an ALO is priced as a non-displayed order from the start, so it may lock even a Priority 2 sell.",
  },
});
