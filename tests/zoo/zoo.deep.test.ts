import { describe, expect, test } from "vitest";
import { expectCaught, expectShortOnTheWhole } from "./bar.js";
import { GROUPS, ZOO } from "./faults/index.js";
import { hunt } from "./hunt.js";

const SEEDS = (process.env.ZOO_SEEDS ?? "1").split(",").map(Number);

const hunts = new Map(ZOO.map((fault) => [fault, new Map()]));

async function outcomeOf(fault, seed) {
  const known = hunts.get(fault);
  return known.get(seed) ?? known.set(seed, await hunt(fault, seed)).get(seed);
}

async function outcomesOn(seed) {
  const outcomes = [];
  for (const fault of ZOO) outcomes.push(await outcomeOf(fault, seed));
  return outcomes;
}

describe.each(SEEDS)("check, with default settings and seed %i", (seed) => {
  const cases = Object.entries(GROUPS).flatMap(([file, faults]) => faults.map((fault) => [file, fault.name, fault]));

  test.each(cases)("catches and shrinks %s: %s", async (_file, _name, fault) => {
    expectCaught(fault, await outcomeOf(fault, seed));
  });

  test("shrinks to a median of at most 5 events", async () => {
    expectShortOnTheWhole(await outcomesOn(seed));
  });

  test("names a clause that the fault breaks in at least four verdicts of five", async () => {
    const outcomes = await outcomesOn(seed);
    const others = ZOO.flatMap(({ name, clauses }, at) =>
      clauses.includes(outcomes[at].clause) ? [] : `${name}: ${outcomes[at].clause}`,
    );
    expect(others.length, others.join("\n")).toBeLessThanOrEqual(ZOO.length / 5);
  });
});
