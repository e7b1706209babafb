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

/** Checks a fault's engine as a user would, with default settings. */
export async function hunt({ rulebook, params, slip }, seed, dress = (engine, _rulebook) => engine) {
  const { events, findings, text } = await checkEngine(dress(slip(rulebook), rulebook), { rulebook, params, seed });
  const [finding] = findings;
  const length = finding?.counterexample.filter(({ type }) => type !== "start" && type !== "book").length;
  return { events, text, length, kind: finding?.kind, clause: finding?.clause?.id };
}
