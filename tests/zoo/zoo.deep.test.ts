import { describe, expect, test } from "vitest";
import { expectCaught, expectShortOnTheWhole } from "./bar.js";
import { ZOO } from "./faults/index.js";
import { findAndBlame, hunt } from "./hunt.js";

const SEEDS = (process.env.ZOO_SEEDS ?? "1").split(",").map(Number);

/** Blame costs about a second for each fault, so by default only a sample goes through the whole of `check`. */
const EVERY = Number(process.env.ZOO_CHECK_EVERY ?? 25);
const CHECKED = ZOO.filter(({ least = 0 }, at) => EVERY === 1 || (at % EVERY === 0 && least <= 100));

const casesOf = (faults) => faults.map((fault) => [fault.rulebook, fault.name, fault]);

describe.each(SEEDS)("on seed %i", (seed) => {
  describe("the default search", () => {
    const shrunk = [];
    const byRulebook = ZOO.filter(({ least = 0 }) => least <= 100).toSorted((one, other) =>
      one.rulebook.localeCompare(other.rulebook),
    );

    test.each(casesOf(byRulebook))("catches and shrinks, on %s: %s", async (_rulebook, _name, fault) => {
      const outcome = await findAndBlame(fault, seed);
      expect(outcome.kind, outcome.text).toBe("difference");
      shrunk.push(outcome);
      expectCaught(fault, outcome);
    });

    test("shrinks to a median of at most 5 events", () => expectShortOnTheWhole(shrunk));
  });

  test("check catches each, and names a clause that the fault breaks in at least four verdicts of five", async () => {
    const others = [];
    for (const fault of CHECKED) {
      const outcome = await hunt(fault, seed);
      expectCaught(fault, outcome);
      if (!fault.clauses.includes(outcome.clause)) others.push(`${fault.name}: ${outcome.clause}`);
    }
    expect(others.length, others.join("\n")).toBeLessThanOrEqual(CHECKED.length / 5);
  });
});
