import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fit } from "../../src/commands/fit/fit.js";
import { otherValues } from "../../src/compare/experiments/other-values.js";
import { findRulebook } from "../../src/registry.js";
import { withConventions } from "../readings/views.js";
import { check, inWords, onEngine, sized } from "./check.js";
import { named, SHORT } from "./pairs.js";

const rulebook = "price-time";
const { clauses } = findRulebook(rulebook);
const VALUES = otherValues(findRulebook(rulebook), {}).filter(
  ({ name, isConvention }) => isConvention && name !== "tick",
);
const RUNS = Number(process.env.VENUESPEC_RUNS ?? sized(300, 4000));

/** Those that no convention can describe. */
const FAULTS = SHORT.filter(
  (fault) =>
    fault.rulebook === rulebook &&
    fault.slip.spoil &&
    Object.keys(fault.params).length === 0 &&
    clauses.some(({ id, mark }) => id === fault.clause && mark === "definition"),
);

const seeded = fc
  .sample(
    fc.noBias(fc.tuple(fc.shuffledSubarray(VALUES, { minLength: 1, maxLength: 14 }), fc.constantFrom(...FAULTS))),
    { seed: 14, numRuns: 50 },
  )
  .map(([values, fault]) => [Object.assign({}, ...values.map(({ params }) => params)), fault]);

const sample = [
  {
    reduceKeepsPriority: false,
    marketRemainder: "rest",
    hiddenKeepsPriority: true,
    selfTradeMode: "cancelOldest",
    stopTrigger: "quote",
    stopWithoutPrice: "reject",
  },
  named("A cancel of a reserve order removes only its slice"),
];

describe.each(sized([sample], seeded))("an engine that does not name its conventions %j", (params, fault) => {
  test("gets a profile that holds on another seed", async () => {
    const engine = withConventions(params)(rulebook);
    const found = await onEngine(engine, { rulebook, runs: RUNS }, fit);
    expect(found.verdict.verdict, inWords(found.verdict)).toBe("held");
    expect(params).toMatchObject(found.params);
    for (const { events } of found.conventions) expect(events.length).toBeGreaterThan(0);
    const { verdict } = await check(engine, { rulebook, profile: found.params, seed: 2, runs: RUNS / 2 });
    expect(verdict.verdict, inWords(verdict)).toBe("held");
  });

  test(`is told of a fault on top: ${fault.name}`, async () => {
    const { verdict } = await onEngine(
      withConventions(params, fault.slip)(rulebook),
      { rulebook, runs: RUNS / 2 },
      fit,
    );
    const named = verdict.findings.flatMap(({ clause, otherClauses = [] }) => [clause, ...otherClauses]);
    expect(
      named.some(({ id }) => fault.clauses.includes(id)),
      inWords(verdict),
    ).toBe(true);
  });
});
