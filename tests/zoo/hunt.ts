import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

/** Checks a fault's engine with the default search. */
export async function hunt({ rulebook, params, slip }, seed, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "zoo-"));
  // Under a profile, even an empty one, `check` does not go on to play whole searches for a version that would fit.
  const profile = join(folder, "profile.json");
  writeFileSync(profile, JSON.stringify({ version: 1, rulebook, params: {}, waive: [] }));
  try {
    const { events, findings, text } = await checkEngine(slip(rulebook), { profile, params, seed, ...options });
    const [finding] = findings;
    const length = finding?.counterexample.filter(({ type }) => !["start", "book", "depth"].includes(type)).length;
    return { events, text, length, kind: finding?.kind, clause: finding?.clause?.id };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
