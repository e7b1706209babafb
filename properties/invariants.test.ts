import fc from "fast-check";
import { expect, test } from "vitest";
import { openReference } from "../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../src/registry.js";
import { mishearing } from "../tests/properties/faulty.js";
import { anyMarket, SEARCH } from "../tests/properties/suite.js";
import { Judge } from "./invariants/index.js";
import { watch } from "./metamorphic/index.js";

const everyInvariantHolds = (rulebook, open) =>
  fc.property(anyMarket(rulebook, openReference), (sequence) => {
    const judge = new Judge(rulebook, sequence.start.params, { book: true, states: true });
    expect(watch(sequence, open).flatMap((step) => judge.observe(step))).toEqual([]);
  });

test.each(RULEBOOKS)("every invariant holds on $id", (rulebook) => {
  fc.assert(everyInvariantHolds(rulebook, openReference), SEARCH);
});

test("a failure is shrunk, and its seed and path replay it", () => {
  const restsAnIoc = mishearing((event) => (event.tif === "ioc" ? { ...event, tif: "day" } : event));
  const property = everyInvariantHolds(findRulebook("price-time"), restsAnIoc);
  const { seed, counterexample, counterexamplePath: path } = fc.check(property, { seed: 1 });
  expect(counterexample[0].events).toMatchObject([{ tif: "ioc" }]);
  expect(fc.check(property, { seed, path, endOnFailure: true })).toMatchObject({ counterexample, numRuns: 1 });
});
