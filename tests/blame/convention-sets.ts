import fc from "fast-check";
import { otherValues } from "../../src/compare/experiments/other-values.js";
import { findRulebook } from "../../src/registry.js";
import { SHORT } from "./pairs.js";

const VALUES = otherValues(findRulebook("price-time"), {}).filter(
  ({ name, isConvention }) => isConvention && name !== "tick",
);

/** Those that no convention describes, as they are about no clause that one changes. */
const FAULTS = SHORT.filter(
  ({ rulebook, slip, params, clauses }) =>
    rulebook === "price-time" &&
    slip.spoil &&
    Object.keys(params).length === 0 &&
    !VALUES.some(({ clause }) => clauses.includes(clause)),
);

/** Each is up to 14 conventions of price-time, and a fault to plant on top. A larger count begins with the same sets. */
export const seededSets = (count) =>
  fc
    .sample(
      fc.noBias(fc.tuple(fc.shuffledSubarray(VALUES, { minLength: 1, maxLength: 14 }), fc.constantFrom(...FAULTS))),
      { seed: 14, numRuns: count },
    )
    .map(([values, fault]) => [Object.assign({}, ...values.map(({ params }) => params)), fault]);
