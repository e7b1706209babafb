import { expect, test } from "vitest";
import { relationsFor } from "../../properties/metamorphic/index.js";
import { examine } from "../../src/commands/verify/examine.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";
import { FAMILIES, misfireOnEquities, VARIED } from "./firing/equities.js";
import { misfireIn } from "./firing/misfire.js";
import { misreadIn } from "./firing/other-views.js";
import { runs } from "./runs.js";
import { playWalk } from "./walks.js";

const WALKS = {
  "price-time": 900,
  "bzx-options@2022-09": 300,
  "edgx-options@2023-07": 400,
  "iex@2023-01": 900,
  "edgx-equities": 400,
  "nyse-american@2023-10": 400,
  memx: 400,
};

test.each(RULEBOOKS)("in a crowded market on $id, the properties hold and no clause misfires", (rulebook) => {
  const relations = relationsFor(rulebook);
  for (const run of runs(WALKS[rulebook.id] ?? 150)) {
    const { sequence, steps } = playWalk(rulebook, run, openReference);
    const played = { rulebook, rulebooks: RULEBOOKS, open: openReference, sequence, steps };
    const isTabled =
      FAMILIES.includes(rulebook.family) && Object.keys(sequence.start.params).every((name) => VARIED.includes(name));
    const wrong =
      examine(played, relations.slice(run % 17, (run % 17) + 1)) ??
      misfireIn(sequence, rulebook) ??
      misreadIn(played) ??
      (isTabled ? misfireOnEquities(sequence, rulebook) : undefined);
    expect(wrong, `run ${run}`).toBeUndefined();
  }
});
