import { filed, rulesOf, specified } from "../../common/citing.prose.js";
import { readings } from "../../common/clauses.prose.js";
import { discretionRules, pegRules } from "../../common/discretion/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import { FILING, FIX, ORDER_TYPES } from "./sources.prose.js";

export const iexPegs = rulesOf("iex", {
  primaryPeg: {
    title: "Primary Peg",
    statement:
      "A Primary Peg buy works one tick below the NBB, or at its limit if that is lower, with discretion up to the NBB.",
  },
  discretionaryPeg: {
    title: "Discretionary Peg",
    statement:
      "A Discretionary Peg buy works one tick below the NBB, or at its limit if that is lower, with discretion up to the midpoint.",
  },
  midpointPeg: {
    title: "Midpoint Peg",
    statement: "A Midpoint Peg buy works at the midpoint of the NBBO, unrounded, or at its limit if that is lower.",
  },
  offsetPeg: {
    title: "Offset Peg",
    statement: "An Offset Peg buy works at the NBB plus its offset, but above neither the NBO nor its limit.",
  },
  pegLocked: {
    title: "one tick behind a locked market",
    statement:
      "While the NBBO is locked or crossed, a Primary Peg or Discretionary Peg buy works one tick below the NBO.",
  },
  pegBounds: {
    title: "bands and the price test bound a peg",
    statement:
      "The bands and the short sale price test bound a peg's price and discretion as they bound a non-displayed order.",
  },
  pegTerms: {
    title: "terms that a peg cannot have",
    statement: "A peg is rejected if it is an ISO or a D-Limit order, and an Offset Peg also if it is IOC or FOK.",
  },
  entersAtMidpoint: {
    title: "enters at the midpoint",
    statement: "An arriving Discretionary Peg buy takes up to the midpoint, even while the bid is unstable.",
  },
  discretionSuspended: {
    title: "no discretion while the quote is unstable",
    statement: "A resting pegged buy uses no discretion while the bid is unstable.",
  },
  discretionSuspendedAnyPrice: {
    title: "suspended whatever the CQI price",
    statement:
      "Every determination on the bid suspends a buy's discretion, whatever its price, until the moment it ends.",
  },
  recheck: {
    title: "book recheck",
    statement:
      "A resting Discretionary Peg buy takes a resting sell that is within its discretion, and a Primary Peg does not.",
  },
  recheckOrder: {
    title: "order of the recheck",
    statement:
      "When all else that follows an event or the end of a determination is done, the oldest Discretionary Peg that can take does so, and keeps its time.",
  },
  recheckMeetsDiscretion: {
    title: "a recheck meets discretion",
    statement: "A Discretionary Peg that rechecks is an aggressor like any other, so two of them meet at the midpoint.",
  },
});

const RULE = "IEX Rule 11.190(b)";

export const PEG_CLAUSES: readonly Clause[] = [
  specified(iexPegs.primaryPeg, `${RULE}(8)`, `${FILING}; ${FIX}`),
  specified(iexPegs.discretionaryPeg, `${RULE}(10)`, FIX),
  filed(iexPegs.midpointPeg, `${RULE}(9)`, FILING),
  specified(iexPegs.offsetPeg, "IEX order entry", FIX),
  specified(iexPegs.pegLocked, `${RULE}(8), (10)`, "IEX Trading Alert 2017-007"),
  specified(iexPegs.pegTerms, "IEX order entry", FIX),
  specified(iexPegs.entersAtMidpoint, `${RULE}(10)`, "IEX Trading Alert 2014-022"),
  filed(iexPegs.discretionSuspended, `${RULE}(10)(K)`, `${FILING}; for the Primary Peg, ${FIX}`),
  specified(iexPegs.recheck, `${RULE}(8), (10)`, ORDER_TYPES),
  specified(discretionRules.discretion, `${RULE}(8), (10)`, "IEX's web pages on P-Peg and D-Peg"),
  specified(discretionRules.discretionLast, `${RULE}(8), (10)`, "IEX Trading Alert 2017-007"),
  ...readings(
    `${RULE}(8) to (10)`,
    ...Object.values(pegRules),
    iexPegs.pegBounds,
    discretionRules.discretionPrice,
    discretionRules.discretionOnArrival,
    iexPegs.discretionSuspendedAnyPrice,
    iexPegs.recheckOrder,
    iexPegs.recheckMeetsDiscretion,
  ),
];
