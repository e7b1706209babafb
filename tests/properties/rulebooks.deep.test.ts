import { expect, test } from "vitest";
import { DEFAULT_RUNS } from "../../src/cli/commands/verify.js";
import { Verifier } from "../../src/commands/verify/verifier.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";
import { DEFAULT_SEED } from "../../src/runner/campaign/campaign.js";

test.each(RULEBOOKS)("every property holds on $id, and every clause fires", (rulebook) => {
  const verifier = new Verifier(rulebook, openReference, DEFAULT_SEED);
  for (let run = 0; run < DEFAULT_RUNS; run++) expect(verifier.verify(run)?.breach, `run ${run}`).toBeUndefined();
  const { clauses, events, relations } = verifier.tally;
  expect(Object.keys(clauses).filter((id) => clauses[id] === 0)).toEqual([]);
  expect(events * RULEBOOKS.length).toBeGreaterThan(100_000);
  expect(Object.keys(relations)).toHaveLength({ "price-time": 5, iex: 6, cboe: 5, nyse: 7 }[rulebook.family]);
  expect(Math.min(...Object.values(relations))).toBeGreaterThan(20);
});
