import { invariantsFor, Judge } from "../../properties/invariants/index.js";
import { firstMismatch, RELATIONS, type Trial, type WatchedStep, watch } from "../../properties/relations/index.js";
import type { OpenSubject } from "../../properties/subject.js";
import { RULEBOOKS } from "../../spec/index.js";
import type { Sequence } from "../../spec/market/events.js";
import type { Report } from "../../spec/market/reports.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import { describeReport, describeTime } from "../io/describe.js";

/** A property that a sequence breaks. */
export interface Breach {
  readonly property: string;
  readonly claim: string;
  readonly clause?: string;
  readonly message: string;
  /** For a property of two runs, the second. */
  readonly other?: Sequence;
}

export interface Examination {
  readonly steps: readonly WatchedStep[];
  /** The names of the between-run properties that had something to say. */
  readonly compared: readonly string[];
  readonly breach?: Breach;
}

export const crashOf = (error: unknown): Breach => ({
  property: "neverThrows",
  claim: "Every valid event gets an answer.",
  message: String(error),
});

function brokenInvariant({ rulebook, sequence, steps }: Trial): Breach | undefined {
  const judge = new Judge(rulebook, sequence.start.params, { book: true, states: true });
  for (const step of steps) {
    const [violation] = judge.observe(step);
    if (violation === undefined) continue;
    const claim = invariantsFor(rulebook).find(({ name }) => name === violation.invariant)?.claim ?? "";
    return { property: violation.invariant, claim, clause: violation.clause, message: violation.message };
  }
  return undefined;
}

/** The counts of clauses, and the comparison of versions, both rest on this. */
function strayClause({ rulebook, steps }: Trial): Breach | undefined {
  const listed = new Set(rulebook.clauses.map((clause) => clause.id));
  for (const { reports, clauses } of steps) {
    const stray = clauses.find((id) => !listed.has(id));
    const uncited = reports.find((report) => report.type !== "book" && !clauses.includes(report.rule ?? ""));
    if (stray === undefined && uncited === undefined) continue;
    return {
      property: "citesItsOwnClauses",
      claim: "Every report names a clause that fired, and every clause that fires is one of the rulebook's.",
      message: uncited ? `no clause that fired accounts for "${inWords(uncited)}"` : `${stray} fired`,
    };
  }
  return undefined;
}

function inWords(report: Report | undefined): string {
  if (report === undefined) return "nothing more";
  const rule = report.type === "book" || !report.rule ? "" : ` by ${report.rule}`;
  return `${describeReport(report)} at ${describeTime(report.t ?? 0)}${rule}`;
}

function brokenRelation(trial: Trial, compared: string[]): Breach | undefined {
  for (const { name, claim, compare } of RELATIONS) {
    const comparison = compare(trial);
    if (comparison === undefined) continue;
    compared.push(name);
    const mismatch = firstMismatch(comparison);
    if (mismatch === undefined) continue;
    const message = `the second run should give "${inWords(mismatch.expected)}", and gives "${inWords(mismatch.got)}"`;
    return { property: name, claim, message, other: comparison.other };
  }
  return undefined;
}

/** Plays one sequence and holds it to every property, up to the first that it breaks. */
export function examine(sequence: Sequence, rulebook: RulebookInfo, open: OpenSubject): Examination {
  const compared: string[] = [];
  try {
    const trial = { rulebook, rulebooks: RULEBOOKS, open, sequence, steps: watch(sequence, open) };
    const breach = brokenInvariant(trial) ?? strayClause(trial) ?? brokenRelation(trial, compared);
    return { steps: trial.steps, compared, breach };
  } catch (error) {
    return { steps: [], compared, breach: crashOf(error) };
  }
}
