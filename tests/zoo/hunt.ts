import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { declares } from "../../spec/model/features.js";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { decodeParams } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";
import { startOf } from "../../src/runner/check/check.js";
import { Checker } from "../../src/runner/check/checker.js";
import { examine } from "../../src/runner/check/explain.js";
import { shrink } from "../../src/runner/check/shrink.js";
import { startToSend, termsOf } from "../../src/runner/check/terms.js";
import { DEFAULT_RUNS, DEFAULT_TIMEOUT_MS } from "../../src/runner/defaults.js";
import { InProcessConnection } from "../../src/transports/in-process.js";
import { Link } from "../../src/transports/link.js";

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

/** Checks a fault's engine with the default search. Of two findings, it gives the first clause and the shorter length. */
export async function hunt({ rulebook, params, slip }, seed, waive = []) {
  const folder = mkdtempSync(join(tmpdir(), "zoo-"));
  // Under a profile, even an empty one, `check` does not go on to play whole searches for a version that would fit.
  const profile = join(folder, "profile.json");
  writeFileSync(profile, JSON.stringify({ version: 1, rulebook, params: {}, waive }));
  try {
    const { events, findings, text } = await checkEngine(slip(rulebook), { profile, params, seed });
    const [finding] = findings;
    const isEvent = ({ type }) => !["start", "book", "depth"].includes(type);
    const length = Math.min(...findings.map(({ counterexample }) => counterexample.filter(isEvent).length));
    return { events, text, length, kind: finding?.kind, clause: finding?.clause?.id };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The runs of the last terms that were asked for. Faults on one rulebook are nearly all found in the same few. */
const shared = { key: undefined, scripts: [] };

function scriptOf({ terms, examiner }, seed, run) {
  const key = JSON.stringify([terms, seed]);
  if (shared.key !== key) Object.assign(shared, { key, scripts: [] });
  if (run >= 300) return examiner.scriptOfRun(seed, run);
  shared.scripts[run] ??= examiner.scriptOfRun(seed, run);
  return shared.scripts[run];
}

export async function checkerOf({ rulebook, params = {} }, engine) {
  const start = startOf(rulebook, decodeParams(params));
  const link = new Link(() => new InProcessConnection(engine, start.rulebook), startToSend(start), DEFAULT_TIMEOUT_MS);
  return new Checker(link, termsOf(start, await link.hello()));
}

/** The first run that an engine fails, of those that default `check` plays. */
export async function find(fault, seed, wrap = (engine, _rulebook) => engine) {
  const { rulebook, slip, from = 0 } = fault;
  const checker = await checkerOf(fault, wrap(slip(rulebook), rulebook));
  for (let run = from; run < DEFAULT_RUNS; run++) {
    const script = scriptOf(checker, seed, run);
    if ((await checker.trial(script)).failure) return { checker, failed: await checker.failureIn(script) };
  }
  return { checker };
}

/** The runs, shrinking and blame of `check`, without its confirmation, and with runs that are generated only once. */
export async function findAndBlame(fault, seed) {
  const { checker, failed } = await find(fault, seed);
  const findings = [];
  for (const shrunk of failed ? await shrink(checker, failed) : []) {
    const { script, failure, blame } = await examine(checker, shrunk);
    const named = blame ? [blame.clause, ...blame.otherClauses] : [];
    findings.push({
      kind: failure.kind,
      length: script.events.length,
      clause: named[0]?.id,
      marks: named.map(({ mark }) => mark),
      text: [named.map(({ id }) => id), ...script.events.slice(-20).map((event) => JSON.stringify(event))].join("\n"),
    });
  }
  const length = Math.min(...findings.map((each) => each.length));
  return { text: "it was not caught", ...findings[0], length, findings };
}
