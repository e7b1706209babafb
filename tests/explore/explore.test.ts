import { expect, test } from "vitest";
import { DEFAULT_BOUNDS } from "../../src/cli/commands/explore.js";
import { explore } from "../../src/commands/explore/explore.js";
import { findRulebook } from "../../src/registry.js";
import { scratchFolder, venuespec } from "../vectors/cli.js";

const withFact = (id, name, fact) => ({ ...findRulebook(id), facts: { ...findRulebook(id).facts, [name]: fact } });

test("an engine that throws is a breach, with the sequence that made it", () => {
  const faulty = withFact("nyse-american", "isAlo", () => {
    throw new Error("planted");
  });
  expect(explore(faulty, {}, DEFAULT_BOUNDS).failure).toMatchObject({
    invariant: "neverThrows",
    message: "Error: planted",
  });
});

test("says exactly what it covered", () => {
  const { status, stdout } = venuespec(scratchFolder(), "explore", "--rulebook", "iex", "--depth", "2", "--json");
  const { verdict, sequences, alphabets, clauses, neverFired } = JSON.parse(stdout);
  expect([status, verdict]).toEqual([0, "held"]);
  expect(sequences).toBe(alphabets.reduce((sum, { letters: { length } }) => sum + length + length ** 2, 0));
  expect(Object.keys(clauses)).toHaveLength(findRulebook("iex").clauses.length);
  expect(neverFired).toContain("iex.reprice");
});
