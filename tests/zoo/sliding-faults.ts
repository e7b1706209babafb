import { configured, effect, fact, method } from "./slips.js";

/** The likeliest slip of each clause of sliding, for a venue whose default is `display`. `on` is `under(rulebook)`. */
export const slidingFaults = (on, rules) => [
  on(
    [rules.slide, rules.slideMode],
    "A slid order does not follow the away quote",
    fact("pricesWouldChange", (slice, _, right) => slice.role !== "displayed" && right()),
  ),
  on(
    [rules.slideMode, rules.slide],
    "An order slides again and again",
    effect("setCeiling", () => {}),
  ),
  on(
    rules.slideStays,
    "A slid order works at the away offer again when that offer returns",
    fact("displayWouldChange", () => true),
  ),
];

/** The same, for a venue that cancels odd lots and crossing orders. */
export const cancelFaults = (on, onCrossing, rules) => [
  on(
    rules.oddLot,
    "An odd lot stands its ground",
    configured("settings", () => ({ oddLotsStandGround: true })),
  ),
  on(
    rules.oddLot,
    "Odd lots that add up to a round lot cannot stand their ground",
    fact("isAboveOwnQuote", ({ qty }, { settings }, right) => right() || qty < settings.roundLot),
  ),
  onCrossing(
    rules.cancelIfCrossed,
    "An order that only locks the away quote is cancelled",
    fact("cancelsIfCrossed", ({ order }, { awayQuote }) => awayQuote.isMetBy(order.side, order.limit)),
  ),
];

export const newTimeAtDisplayPrice = method("keepsTimeAtDisplay", () => () => false);
