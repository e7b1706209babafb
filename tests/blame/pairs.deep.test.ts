import { describe, expect, test } from "vitest";
import { knownFailureOf } from "../../src/runner/check/known-failures.js";
import { check, failsOn, inWords, sized } from "./check.js";
import { engineWithBoth, named, SAMPLE_PAIRS, seededPairs } from "./pairs.js";

const RUNS = Number(process.env.VENUESPEC_RUNS ?? sized(150, 4000));

describe.each(sized(SAMPLE_PAIRS, seededPairs(100)).map(([first, second]) => [first.name, second.name, first, second]))(
  "with “%s” known, and “%s” not",
  (_, __, first, second) => {
    const { rulebook, params } = first;
    const options = { rulebook, params, runs: RUNS };
    let known;
    const recorded = async () => {
      known ??= (await check(first.slip(rulebook), { ...options, keepGoing: true })).cases.map(knownFailureOf);
      return { entries: known, update: false };
    };

    test("the second is still reported", async () => {
      const { verdict, cases } = await check(engineWithBoth(first, second), {
        ...options,
        runs: 4000,
        known: await recorded(),
      });
      const showsSecond = (each) => each.evidence && failsOn(second.slip(rulebook), each);
      expect(cases.some(showsSecond), inWords(verdict)).toBe(true);
    });

    test.each(sized([2], [2, 3, 4, 5, 6]))("the file alone stays green on seed %i", async (seed) => {
      const { verdict } = await check(first.slip(rulebook), { ...options, seed, known: await recorded() });
      expect(known).not.toEqual([]);
      expect(verdict.verdict, inWords(verdict)).toBe("held");
    });
  },
);

test.each([
  ["A display size above the quantity is rejected", "which a convention explains only by chance"],
  ["A GTD order is cancelled at the close", "whether the clock or a session event closes the day"],
])("“%s” is one known failure, %s", async (name) => {
  const { rulebook, params, slip } = named(name);
  const options = { rulebook, params, runs: 200 };
  const entries = (await check(slip(rulebook), options)).cases.map(knownFailureOf);
  const { verdict } = await check(slip(rulebook), { ...options, seed: 5, known: { entries, update: false } });
  expect(verdict, inWords(verdict)).toMatchObject({ verdict: "held", known: [{ state: "failing" }] });
});
