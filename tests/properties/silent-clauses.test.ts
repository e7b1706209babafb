import { expect, test } from "vitest";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { runs } from "./runs.js";
import { misfireIn } from "./silent-clauses.js";

const RULEBOOKS = ["price-time", "iex", "edgx-options", "nyse-american"].map(findRulebook);

// The deep tier has the later runs.
test.each(RULEBOOKS)("on $id, a clause with no report fires when it applies, and only then", (rulebook) => {
  for (const run of runs(20)) expect(misfireIn(rulebook, 3, run, openReference)).toBeUndefined();
});
