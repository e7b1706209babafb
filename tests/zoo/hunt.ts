import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { declares } from "../../spec/model/features.js";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { findRulebook } from "../../src/registry.js";

/** The same engine, with no book to show and nothing to report but its trades. */
export const tradesOnly = (engine, rulebook) => ({
  ...engine,
  features: findRulebook(rulebook).features.filter(
    (name) => declares(engine.features, name) && name !== "book" && name !== "depth",
  ),
  start(start) {
    const answer = engine.start(start);
    return (event) => answer(event).filter(({ type }) => type === "trade");
  },
});

const folder = mkdtempSync(join(tmpdir(), "zoo-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Under a profile, even an empty one, `check` does not go on to play whole searches for a version that would fit. */
function emptyProfile(rulebook) {
  const path = join(folder, `${rulebook}.json`);
  writeFileSync(path, JSON.stringify({ version: 1, rulebook, params: {}, waive: [] }));
  return path;
}

/** Checks a fault's engine with the default search. */
export async function hunt({ rulebook, params, slip }, seed, options = {}) {
  const profile = emptyProfile(rulebook);
  const { events, findings, text } = await checkEngine(slip(rulebook), { profile, params, seed, ...options });
  const [finding] = findings;
  const length = finding?.counterexample.filter(({ type }) => !["start", "book", "depth"].includes(type)).length;
  return { events, text, length, kind: finding?.kind, clause: finding?.clause?.id };
}
