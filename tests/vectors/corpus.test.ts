import { expect, test } from "vitest";
import { featuresNeeded } from "../../src/commands/vectors/features-of.js";
import { scopesOf } from "../../src/commands/vectors/scopes.js";
import { seededCases } from "../../src/commands/vectors/seeded-cases.js";
import { findRulebook } from "../../src/registry.js";

test("the seeded cases repeat with their seed, and the first asks no more of an engine than a cancel", () => {
  const scopes = scopesOf(findRulebook("price-time"), {});
  const cases = seededCases(scopes, 1, 3);
  expect(cases).toEqual(seededCases(scopes, 1, 3));
  expect(cases).not.toEqual(seededCases(scopes, 2, 3));
  expect(featuresNeeded(cases[0], scopes.whole).filter((name) => name !== "cancel")).toEqual([]);
});
