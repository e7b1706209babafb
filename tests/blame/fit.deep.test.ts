import { describe, expect, test } from "vitest";
import { fit } from "../../src/commands/fit/fit.js";
import { withConventions } from "../readings/views.js";
import { check, inWords, onEngine, sized } from "./check.js";
import { seededSets } from "./convention-sets.js";
import { named } from "./pairs.js";

const rulebook = "price-time";
const RUNS = Number(process.env.VENUESPEC_RUNS ?? sized(300, 4000));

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

test.each(["A re-priced order is no longer all or none", "An all-or-none order blocks the orders behind it"])(
  "a pro-rata profile does not hide: %s",
  async (name) => {
    const profile = { allocation: "pro-rata" };
    const { verdict } = await check(withConventions(profile, named(name).slip)(rulebook), { rulebook, profile });
    expect(verdict.verdict).toBe("broken");
  },
);

describe.each(sized([sample], seededSets(50)))("an engine that does not name its conventions %j", (params, fault) => {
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
