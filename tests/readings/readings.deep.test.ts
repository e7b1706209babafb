import { describe, expect, test } from "vitest";
import { check, inWords, sized } from "../blame/check.js";
import { LEFT_OUT, OTHER_VALUES, WRITTEN } from "./views.js";

// The sample goes by the length of a name, so it stays as it is when views are added.
const sample = (views) => views.filter(({ name }) => name.length % sized(7, 1) === 0);

describe("a lawful engine is told only of our reading", () => {
  test.each(sample([...OTHER_VALUES, ...LEFT_OUT, ...WRITTEN]).map((view) => [view.name, view.rulebook, view]))(
    "%s, on %s",
    async (_, rulebook, view) => {
      const { verdict } = await check(view.slip(rulebook), { rulebook, params: view.params, runs: sized(250, 4000) });
      for (const { clause, otherClauses = [] } of verdict.findings) {
        const marks = [clause, ...otherClauses].map((each) => each?.mark);
        expect(marks, inWords(verdict)).toContain("reading");
      }
      // A sample may be too short to reach it.
      expect(verdict.findings.length).toBeGreaterThanOrEqual(sized(0, 1));
    },
  );
});
