import { expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { misfireOnEquities, VARIED } from "./firing/equities.js";
import { runs } from "./runs.js";

test.each(["nyse-american", "memx", "pearl-equities"].map(findRulebook))(
  "on $id, each such clause fires when it must, and only when it may",
  (rulebook) => {
    const markets = marketSequence({ ...wholeScope(rulebook, false), varyParams: VARIED }, openReference);
    for (const run of runs(250)) {
      const { sequence } = markets.run(3, run);
      if (sequence.events.length <= 150) expect(misfireOnEquities(sequence, rulebook), `run ${run}`).toBeUndefined();
    }
  },
);
