import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openReference as open } from "../src/engine/reference.js";
import { RULEBOOKS as rulebooks } from "../src/registry.js";
import { anyMarket, SEARCH } from "../tests/properties/suite.js";
import { firstMismatch, relationsFor, watch } from "./metamorphic/index.js";

describe.each(rulebooks)("$id", (rulebook) => {
  test.each(relationsFor(rulebook))("$name", (relation) => {
    const holds = fc.property(anyMarket(rulebook, open), (sequence) => {
      const comparison = relation.compare({ rulebook, rulebooks, open, sequence, steps: watch(sequence, open) });
      expect(comparison && firstMismatch(comparison)).toBeUndefined();
    });
    fc.assert(holds, { ...SEARCH, numRuns: Math.ceil(SEARCH.numRuns / 3) });
  });
});
