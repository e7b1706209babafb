import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_RUNS } from "../../src/cli/commands/verify.js";
import { Verifier } from "../../src/commands/verify/verifier.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";
import { DEFAULT_SEED } from "../../src/runner/campaign/campaign.js";
import { runs } from "../properties/runs.js";
import { anyMarket } from "../properties/suite.js";
import { fruitfulRuns } from "./fruitful-runs.js";

// A default `verify`, in parts that can be tried alone.

test("every venue's folder gives a rulebook, and each has an id of its own", () => {
  expect([...new Set(RULEBOOKS.map(({ family }) => family))].sort()).toEqual(readdirSync("spec/venues").sort());
  expect(new Set(RULEBOOKS.map(({ id }) => id)).size).toBe(RULEBOOKS.length);
  expect(RULEBOOKS.length).toBeGreaterThanOrEqual(15);
});

test.each(RULEBOOKS)("every property holds on $id", (rulebook) => {
  const verifier = new Verifier(rulebook, openReference, DEFAULT_SEED);
  for (const run of runs(DEFAULT_RUNS)) expect(verifier.judge(run).failures[0]?.breach.message).toBeUndefined();
});

test.each(RULEBOOKS)("every clause fires on $id", (rulebook) => {
  const markets = anyMarket(rulebook, openReference);
  const silent = new Set(rulebook.clauses.map(({ id }) => id));
  const fruitful = [];
  for (const run of new Set([...(fruitfulRuns.get(rulebook.id) ?? []), ...Array(DEFAULT_RUNS).keys()])) {
    const before = silent.size;
    for (const { clauses } of markets.run(DEFAULT_SEED, run).steps) for (const id of clauses) silent.delete(id);
    if (silent.size < before) fruitful.unshift(run);
    if (silent.size === 0) break;
  }
  expect([...silent].join(" ")).toBe("");
  fruitfulRuns.set(rulebook.id, fruitful);
});
