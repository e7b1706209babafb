import type { CaseFile } from "./case-file.js";
import type { Finding } from "./findings.js";

/** The shape of `audit --json`. Its text is plain, and holds users' words as they were given. */
export interface AuditVerdict {
  readonly version: 1;
  readonly command: "audit";
  readonly verdict: "held" | "broken" | "inconclusive";
  /** Why the verdict is inconclusive. */
  readonly reason: string | null;
  /** Neither `start` nor `book` requests are counted. */
  readonly events: number;
  readonly instruments: number;
  /** The log's reports that were compared with the reference's. */
  readonly reports: number;
  readonly departures: number;
  readonly brokenInvariants: number;
  readonly findings: readonly Finding[];
  /** Those that are counted but not listed. */
  readonly findingsLeftOut: number;
  /** By rulebook, how often each clause fired before a departure, 0 included. */
  readonly clauses: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The invariants that cannot be judged after a departure. */
  readonly notJudged: readonly string[];
}

function reasonOf({ events, compared, findings }: CaseFile): string | null {
  if (findings.blamed > 0) return null;
  if (findings.counts.departure > 0) {
    return "the log departs from the reference where the reference may be wrong, and breaks no invariant";
  }
  if (events === 0) return "the log has no events";
  return compared === 0 ? "the log has no reports, and the rules give no trade" : null;
}

export function verdictOf(file: CaseFile): AuditVerdict {
  const { findings } = file;
  const reason = reasonOf(file);
  return {
    version: 1,
    command: "audit",
    verdict: reason ? "inconclusive" : findings.blamed > 0 ? "broken" : "held",
    reason,
    events: file.events,
    instruments: file.symbols.size,
    reports: file.compared,
    departures: findings.counts.departure,
    brokenInvariants: findings.counts.invariant,
    findings: findings.list(),
    findingsLeftOut: findings.leftOut,
    clauses: Object.fromEntries([...file.coverage].map(([id, { counts }]) => [id, counts])),
    notJudged: [...file.notJudged],
  };
}
