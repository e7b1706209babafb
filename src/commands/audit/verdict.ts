import type { View } from "../../readers/input-types.js";
import type { AuditFinding } from "./findings.js";
import type { Results } from "./results.js";

/** The shape of `audit --json`. Its text is plain, and holds users' words as they were given. */
export interface AuditVerdict {
  readonly version: 1;
  readonly command: "audit";
  readonly verdict: "held" | "broken" | "inconclusive";
  /** Why the verdict is inconclusive. */
  readonly reason: string | null;
  readonly view: View;
  /** Those judged and those skipped, which are counted by reason, add up to those read. */
  readonly lines: {
    readonly read: number;
    readonly judged: number;
    readonly skipped: Readonly<Record<string, number>>;
  };
  readonly trades: { readonly read: number; readonly judged: number };
  /** Neither `start` nor `book` requests are counted. */
  readonly events: number;
  readonly instruments: number;
  /** The log's reports that were judged. */
  readonly reports: number;
  readonly departures: number;
  readonly brokenInvariants: number;
  readonly findings: readonly AuditFinding[];
  /** Those that are counted but not listed. */
  readonly findingsLeftOut: number;
  /** For each waived clause, the departures from it. */
  readonly waived: Readonly<Record<string, number>>;
  /** By rulebook, how often each clause fired in the reference, 0 included. Only the full view plays it. */
  readonly clauses: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The invariants that a departure could not be held to. */
  readonly notJudged: readonly string[];
}

function reasonOf({ view, events, compared, quotesCompared, trades, findings }: Results): string | null {
  if (findings.blamed > 0) return null;
  if (findings.counts.departure > 0) {
    return "the log departs from the reference where the reference may be wrong, and breaks no invariant";
  }
  if (events === 0 && compared === 0 && trades.read === 0) return "the log has no events";
  if (compared > 0 || (trades.read === 0 && quotesCompared > 0)) return null;
  return view === "full"
    ? "the log has no reports, and the rules give no trade"
    : "the log has no trade that this view can judge";
}

function linesOf({ lines: { read, judged, skipped } }: Results): AuditVerdict["lines"] {
  const reasons = [...skipped].sort(([, a], [, b]) => b - a);
  const rest = reasons.reduce((left, [, lines]) => left - lines, read - judged);
  return {
    read,
    judged,
    skipped: Object.fromEntries(rest === 0 ? reasons : [...reasons, ["not accounted for", rest]]),
  };
}

export function verdictOf(results: Results): AuditVerdict {
  const { findings } = results;
  const reason = reasonOf(results);
  return {
    version: 1,
    command: "audit",
    verdict: reason ? "inconclusive" : findings.blamed > 0 ? "broken" : "held",
    reason,
    view: results.view,
    lines: linesOf(results),
    trades: results.trades,
    events: results.events,
    instruments: results.symbols.size,
    reports: results.compared,
    departures: findings.counts.departure,
    brokenInvariants: findings.counts.invariant,
    findings: findings.list(),
    findingsLeftOut: findings.leftOut,
    waived: Object.fromEntries(results.waived),
    clauses: Object.fromEntries([...results.fired].map(([{ id }, counts]) => [id, Object.fromEntries(counts)])),
    notJudged: [...results.notJudged],
  };
}
