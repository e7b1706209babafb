import { describe, expect, test } from "vitest";
import { check, inWords, sized } from "../blame/check.js";
import { LEFT_OUT, OTHER_VALUES, WRITTEN } from "./views.js";

// A sample takes every third view.
const sample = (views) => views.filter((_, at) => at % sized(3, 1) === 0);

describe.each([
  ["another value of a parameter", OTHER_VALUES],
  ["a reading left out", LEFT_OUT],
  ["another view of a reading", WRITTEN],
])("a lawful engine with %s is told only of our reading", (_, views) => {
  test.each(sample(views).map((view) => [view.name, view.rulebook, view]))("%s, on %s", async (_, rulebook, view) => {
    const { verdict } = await check(view.slip(rulebook), { rulebook, params: view.params, runs: sized(600, 4000) });
    for (const { clause, otherClauses = [] } of verdict.findings) {
      const marks = [clause, ...otherClauses].map((each) => each?.mark);
      expect(marks, inWords(verdict)).toContain("reading");
    }
    // A sample may be too short to reach it.
    expect(verdict.findings.length).toBeGreaterThanOrEqual(sized(0, 1));
  });
});
