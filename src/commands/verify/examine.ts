import { clauseIdsOf } from "../../../properties/clause-ids.js";
import { invariantsFor, Judge } from "../../../properties/invariants/index.js";
import { firstMismatch, type PlayedRun, type Relation } from "../../../properties/metamorphic/index.js";
import { describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import type { Sequence } from "../../../spec/model/events.js";
import type { Report } from "../../../spec/model/reports.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import type { Counts } from "../../runner/tally.js";

/** A property that a sequence breaks. */
export interface Breach {
  readonly property: string;
  readonly claim: string;
  readonly clause?: string;
  readonly message: string;
  /** For a property of two runs, the second. */
  readonly other?: Sequence;
}

/** An exception is a failure like any other. */
export function orCrash(attempt: () => Breach | undefined): Breach | undefined {
  try {
    return attempt();
  } catch (error) {
    return { property: "neverThrows", claim: "Every valid event gets an answer.", message: String(error) };
  }
}

function brokenInvariant({ rulebook, sequence, steps }: PlayedRun): Breach | undefined {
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
function strayClause({ rulebook, steps }: PlayedRun): Breach | undefined {
  const listed = clauseIdsOf(rulebook).all;
  for (const { reports, clauses } of steps) {
    const stray = clauses.find((id) => !listed.has(id));
    const uncited = reports.find((report) => isOrderReport(report) && !clauses.includes(report.rule ?? ""));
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
  const rule = !isOrderReport(report) || !report.rule ? "" : ` by ${report.rule}`;
  return `${describeReport(report)} at ${describeTime(report.t ?? 0)}${rule}`;
}

function brokenRelation(played: PlayedRun, relations: readonly Relation[], tried: Counts): Breach | undefined {
  for (const { name, claim, compare } of relations) {
    const comparison = compare(played);
    if (comparison === undefined) continue;
    tried[name] = (tried[name] ?? 0) + 1;
    const mismatch = firstMismatch(comparison);
    if (mismatch === undefined) continue;
    const message = `the second run should give "${inWords(mismatch.expected)}", and gives "${inWords(mismatch.got)}"`;
    return { property: name, claim, message, other: comparison.other };
  }
  return undefined;
}

/** The first property that a run breaks. `tried` counts the between-run properties that had something to say. */
export const examine = (played: PlayedRun, relations: readonly Relation[], tried: Counts = {}): Breach | undefined =>
  brokenInvariant(played) ?? strayClause(played) ?? brokenRelation(played, relations, tried);
