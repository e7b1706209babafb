import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { firstFailure } from "../../src/commands/verify/verifier.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";

// A few runs on each rulebook, so that a plain fault in the last does not wait for the full runs of the others.

test("every venue's folder gives a rulebook, and each has an id of its own", () => {
  expect([...new Set(RULEBOOKS.map(({ family }) => family))].sort()).toEqual(readdirSync("spec/venues").sort());
  expect(new Set(RULEBOOKS.map(({ id }) => id)).size).toBe(RULEBOOKS.length);
  expect(RULEBOOKS.length).toBeGreaterThanOrEqual(11);
});

test.each(RULEBOOKS.toReversed())("every property holds briefly on $id", (rulebook) => {
  expect(firstFailure(rulebook, openReference, 30, 2)?.breach.message).toBeUndefined();
});
