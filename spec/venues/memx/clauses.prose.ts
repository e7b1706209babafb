import { rulesOf } from "../../common/citing.prose.js";
import { cancelRules } from "../../common/sliding/cancels.prose.js";

const own = rulesOf("memx", {
  postOnlyTerms: {
    title: "post-only must be a Day limit order",
    statement: "A post-only order is rejected unless it is a Day limit order.",
  },
  postOnly: {
    title: "post-only order would trade",
    statement:
      "A post-only order is rejected if it would trade on arrival, and cancelled if it would when it is priced again.",
  },
  postOnlyReserve: {
    title: "post-only reserve order",
    statement: "A Day limit order may be both post-only and a reserve order.",
  },
  reserve: {
    title: "reserve order",
    statement:
      "All of a reserve order can trade on arrival, and what is left rests as one displayed row and a reserve.",
  },
  reserveTerms: {
    title: "reserve order must be a Day limit order in round lots",
    statement: "A reserve order is rejected unless it is a Day limit order whose display size is in round lots.",
  },
  wholeDisplay: {
    title: "display size covers the order",
    statement: "An order whose display size is its whole quantity or more is a plain displayed order.",
  },
  reservePrice: {
    title: "price of the reserve",
    statement:
      "The reserve of a buy trades as non-displayed interest, at the lower of its display's working price and the away offer.",
  },
  reduceReserveFirst: {
    title: "reduction takes the reserve first",
    statement: "A reduction takes from the reserve, and then from the display.",
  },
  replenish: {
    title: "topped up below a round lot",
    statement:
      "When less than a round lot is displayed, the display is topped up to its display size from the reserve.",
  },
  replenishTime: {
    title: "when a display is topped up",
    statement:
      "A display is topped up once the aggressor has finished, and all of it gets a new time, while the reserve keeps its own.",
  },
  replenishPrice: {
    title: "price of a topped-up display",
    statement: "A display that is topped up keeps its prices, but slides if it would lock or cross the away offer.",
  },
  replenishOrder: {
    title: "order of topping up",
    statement: "Reserve orders that run low together are topped up in the order in which they ran low.",
    unsettled: true,
  },
});

export const memx = { ...cancelRules("memx"), ...own };
