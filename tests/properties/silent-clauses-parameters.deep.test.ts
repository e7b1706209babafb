import { expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { parametersOf } from "../../spec/model/parameters.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { runs } from "./runs.js";

// A waiver, and a vector's list of clauses, rest on a reading being noted wherever its other view would show.

const RULEBOOKS = ["bzx-options", "edgx-options", "nyse-american", "memx", "pearl-equities"].map(findRulebook);

test.each(RULEBOOKS)("on $id, a reading has fired by the time that its parameter makes a difference", (rulebook) => {
  const isOwnReading = (id) =>
    !id?.startsWith("common.") && rulebook.clauses.some((each) => each.id === id && each.mark === "reading");
  const views = Object.entries(parametersOf(rulebook))
    .filter(([, { choices, clause }]) => choices && isOwnReading(clause))
    .map(([name, { choices, clause }]) => [
      clause,
      { [name]: choices.find((value) => value !== rulebook.defaults[name]) },
    ]);
  const markets = marketSequence({ ...wholeScope(rulebook, false), varyParams: ["drillBuffer"] }, openReference);
  for (const run of runs(60)) {
    const { sequence, steps } = markets.run(5, run);
    for (const [clause, params] of views) {
      const other = openReference({ ...sequence.start, params: { ...sequence.start.params, ...params } });
      const fired = steps.findIndex(({ clauses }) => clauses.includes(clause));
      for (const { event, reports } of steps.slice(0, fired < 0 ? 100 : fired))
        expect(JSON.stringify(other.apply(event).reports), `run ${run}: ${clause}`).toBe(JSON.stringify(reports));
    }
  }
});
