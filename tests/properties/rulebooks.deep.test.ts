import { expect, test } from "vitest";
import { DEFAULT_RUNS } from "../../src/cli/commands/verify.js";
import { Verifier } from "../../src/commands/verify/verifier.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";
import { DEFAULT_SEED } from "../../src/runner/campaign/campaign.js";

// Four apply everywhere. The others need symmetry, an earlier version or a twin.
const RELATIONS_TRIED = { iex: 6, nyse: 7 };

test.each(RULEBOOKS)("every property holds on $id, and every clause fires", (rulebook) => {
  const verifier = new Verifier(rulebook, openReference, DEFAULT_SEED);
  for (let run = 0; run < DEFAULT_RUNS; run++)
    expect(verifier.judge(run).failures[0]?.breach, `run ${run}`).toBeUndefined();
  const { clauses, events, relations } = verifier.counts;
  expect(Object.keys(clauses).filter((id) => clauses[id] === 0)).toEqual([]);
  expect(events * RULEBOOKS.length).toBeGreaterThan(100_000);
  expect(Object.keys(relations)).toHaveLength(RELATIONS_TRIED[rulebook.family] ?? 5);
  expect(Math.min(...Object.values(relations))).toBeGreaterThan(20);
});
