import { filed, reading, rulesOf, specified } from "../../common/citing.prose.js";
import { readings } from "../../common/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import { FILING, FIX } from "./sources.prose.js";

/** Minimum quantity and anti-internalization, which both go by the sizes of the orders that meet. */
export const iexSizes = rulesOf("iex", {
  minQtyTerms: {
    title: "terms that a minimum quantity cannot have",
    statement:
      "A minimum quantity is for market, pegged and non-displayed limit orders, and is rejected on an ISO, a FOK or a D-Limit order.",
  },
  minQtyUnsuited: {
    title: "minimum quantity is missing or too large",
    statement: "An order is rejected if its minimum is above its quantity, or if it has a method but no minimum.",
  },
  minQtyResting: {
    title: "minimum quantity at rest",
    statement: "A resting order with a minimum trades only with an aggressor that has at least that much open.",
  },
  minQtyPassedOver: {
    title: "passed over by a smaller order",
    statement:
      "An aggressor that is too small for a resting order's minimum passes over it, and may rest locking or crossing it.",
  },
  minQtyComposite: {
    title: "composite minimum",
    statement:
      "An aggressor with a composite minimum trades only if all that it can take at once adds up to the minimum.",
  },
  minQtyEach: {
    title: "each order meets the minimum",
    statement: "An aggressor with either other method trades only with orders that each meet its minimum.",
  },
  minQtyEachStops: {
    title: "stops at the first smaller order",
    statement:
      "Such an aggressor stops at the first order that is smaller than its minimum, and what is left rests if it may.",
  },
  minQtyCancelRemaining: {
    title: "less than the minimum is left",
    statement: "An order marked to cancel remaining is cancelled once a trade leaves less than its minimum open.",
  },
  minQtyReduced: {
    title: "reduced below the minimum",
    statement:
      "An order marked to cancel remaining is also cancelled when a replace or a decrement leaves less than its minimum open.",
  },
  minQtyShrinks: {
    title: "the minimum becomes what is open",
    statement: "Under the other methods, once less than the minimum is open, the minimum is what is open.",
  },
  antiInternalization: {
    title: "anti-internalization",
    statement:
      "Instead of a trade within one account, the newest order, the oldest, both or the smaller is cancelled, as the instruction says.",
  },
  antiInternalizationDecrement: {
    title: "decremented",
    statement: "Under the decrement instruction the smaller order is cancelled, and its size is taken off the larger.",
  },
  antiInternalizationOrder: {
    title: "when anti-internalization applies",
    statement:
      "The aggressor is the newest, and its instruction applies to the next order that it would trade with; sizes are what is open, equal orders are both cancelled, and a survivor carries on or keeps its time.",
  },
});

const MINIMUM = "IEX Rule 11.190(b)(11)";
const ALERT = "IEX Trading Alert 2014-021";

export const SIZE_CLAUSES: readonly Clause[] = [
  specified(iexSizes.minQtyTerms, "IEX order entry", FIX),
  specified(iexSizes.minQtyResting, MINIMUM, ALERT),
  specified(iexSizes.minQtyComposite, MINIMUM, ALERT),
  specified(iexSizes.minQtyEach, MINIMUM, ALERT),
  filed(iexSizes.minQtyCancelRemaining, `${MINIMUM}(G)(i)`, FILING),
  specified(iexSizes.minQtyShrinks, MINIMUM, "IEX Trading Alert 2014-026"),
  ...readings(
    MINIMUM,
    iexSizes.minQtyUnsuited,
    iexSizes.minQtyPassedOver,
    iexSizes.minQtyEachStops,
    iexSizes.minQtyReduced,
  ),
  specified(iexSizes.antiInternalization, "IEX order entry, tag 7928", FIX),
  specified(iexSizes.antiInternalizationDecrement, "IEX order entry, tag 7928", FIX),
  reading(iexSizes.antiInternalizationOrder, "IEX order entry, tag 7928"),
];
