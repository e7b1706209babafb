import { expect, test } from "vitest";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { misfireIn } from "./firing/misfire.js";
import { runs } from "./runs.js";
import { anyMarket } from "./suite.js";

const RULEBOOKS = ["price-time", "iex", "edgx-options", "nyse-american"].map(findRulebook);

// The deep tier has the later runs.
test.each(RULEBOOKS)("on $id, a clause with no report fires when it applies, and only then", (rulebook) => {
  const markets = anyMarket(rulebook, openReference, { largestBurst: 0 });
  for (const run of runs(20)) expect(misfireIn(markets.run(3, run).sequence, rulebook), `run ${run}`).toBeUndefined();
});
