import { impliedEntry } from "../../src/commands/audit/entry.js";
import { FullView } from "../../src/commands/audit/full/full-view.js";
import { Backlog, Instrument } from "../../src/commands/audit/instrument.js";
import { PartialView } from "../../src/commands/audit/partial/partial-view.js";
import { Results } from "../../src/commands/audit/results.js";
import { findRulebook } from "../../src/registry.js";
import { isReport, read, SECOND } from "./words.js";

export function sessionOf({ rulebook = "price-time", params = {}, waive = [], experiments = 0, ...flags } = {}) {
  const { results = new Results(1000, experiments), unorderedFills = false, mergedByTime = false } = flags;
  for (const id of waive) results.waived.set(id, 0);
  const found = findRulebook(rulebook);
  const start = { type: "start", rulebook: found.id, params };
  return { start, rulebook: found, settings: { ...found.defaults, ...params }, unorderedFills, mergedByTime, results };
}

/** Judges a log in words, with no file. It begins at one second, and "lost a" is an unusable row about that order. */
export function judged(view, log, options = {}) {
  const session = sessionOf(options);
  const examiner = view === "full" ? new FullView(session, options.recorder) : new PartialView(session, view);
  const instrument = new Instrument("log", examiner, new Backlog(), view !== "full");
  for (const [at, item] of read(log, log.startsWith("@") ? 0 : SECOND).entries()) {
    const line = at + 1;
    if (isReport(item)) instrument.addReport({ line, report: item });
    else if (item.type === "lost") instrument.open({ ...impliedEntry({ line }, instrument.now), lost: [item.id] });
    else instrument.open({ line, event: item, isDated: options.isDated, reports: [] });
  }
  instrument.close();
  return session.results;
}

export const findingsIn = (...log) => judged(...log).findings.list();

/** Each as its line and symptom, with ? if it is in doubt. */
export const departuresIn = (...log) =>
  findingsIn(...log)
    .filter(({ kind }) => kind === "departure")
    .map(({ line, symptom, doubt }) => `${line} ${symptom}${doubt ? "?" : ""}`)
    .join(", ");

export const skippedIn = (...log) => Object.fromEntries(judged(...log).lines.skipped);
