import { expect, test } from "vitest";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { misfireIn } from "./silent-clauses.js";

const RULEBOOKS = ["price-time", "iex", "edgx-options", "nyse-american"].map(findRulebook);

test.each(RULEBOOKS)("on $id, a clause with no report fires when it applies, and only then", (rulebook) => {
  for (let run = 20; run < 150; run++) expect(misfireIn(rulebook, 3, run, openReference)).toBeUndefined();
});
