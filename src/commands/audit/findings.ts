import { common } from "../../../spec/common/clauses.prose.js";
import type { Clause } from "../../../spec/model/clause.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import type { FormatFinding, InputRecord } from "../../readers/input-types.js";
import type { Session } from "./entry.js";

export const MAX_FINDINGS = 1000;
const LINES_OF_A_CAUSE = 5;

export interface Line {
  /** Only where the log has several files. */
  readonly file?: string | undefined;
  readonly line: number;
}

export interface ShownEvent extends Line {
  readonly t: number;
  readonly text: string;
}

/** Its line is that of the offending report, or of the event if no one report is at fault. */
interface Located extends Line {
  readonly symbol: string | null;
  readonly rulebook: string;
  readonly event: ShownEvent;
  readonly clause: Clause;
}

/** Why the reference cannot be sure of its own answer from some line on. */
export interface Doubt {
  readonly line: number;
  readonly reason: string;
}

/** Where an instrument's reports differ from what the rules give. */
export interface Departure extends Located {
  readonly kind: "departure";
  /** What went wrong, in two or three words. */
  readonly symptom: string;
  readonly expected: string;
  readonly got: string;
  /** Those that explain it as well as `clause` does. */
  readonly otherClauses?: readonly Clause[];
  /** Recent events that name the same orders. */
  readonly earlier: readonly ShownEvent[];
  /** With a doubt, the departure is not held against the engine. */
  readonly doubt: Doubt | null;
  readonly notes: readonly string[];
}

/** A broken invariant, at or after a departure. */
export interface Break extends Located {
  readonly kind: "invariant";
  readonly invariant: string;
  readonly message: string;
}

export type AuditFinding = Departure | Break;

/** The findings that have the same clause and symptom. */
export interface Cause {
  readonly first: AuditFinding;
  count: number;
  /** The first few. */
  readonly lines: Line[];
}

const isBlamed = (finding: AuditFinding): boolean => finding.kind === "invariant" || !finding.doubt;

export function clauseOf(rulebook: RulebookInfo, ...ids: readonly string[]): Clause {
  const clause = ids.map((id) => rulebook.clauses.find((each) => each.id === id)).find(Boolean);
  if (!clause) throw new Error(`${rulebook.id} has no clause ${ids[0]}`);
  return clause;
}

/** The ids of a rulebook's definitions of a call auction, and then the nearest that every rulebook has. */
export const auctionClauses = ({ clauses }: RulebookInfo): string[] => [
  ...clauses.filter(({ id, mark }) => mark === "definition" && id.includes("auction")).map(({ id }) => id),
  common.tradeMatch.id,
];

export const located = (
  { symbol, start }: Session,
  { file, line }: Line,
  event: ShownEvent,
): Omit<Located, "clause"> => ({ symbol: symbol ?? null, rulebook: start.rulebook, file, line, event });

export function departureOfFormat(
  record: InputRecord,
  { t, text, ...finding }: FormatFinding,
  rulebook: string,
): Departure {
  const { file, line, symbol = null } = record;
  const event = { file, line, t, text };
  return { kind: "departure", symbol, rulebook, file, line, event, ...finding, earlier: [], doubt: null, notes: [] };
}

/** Instruments are judged out of step, and the lines of two files cannot be compared. */
const inLogOrder = ({ event: a }: AuditFinding, { event: b }: AuditFinding): number =>
  a.file === undefined ? a.line - b.line : a.t - b.t;

/** Counts every finding, and keeps only so many of each kind, because a log can have millions. */
export class Findings {
  readonly counts = { departure: 0, invariant: 0 };
  blamed = 0;
  private readonly kept: AuditFinding[] = [];
  private readonly byCause = new Map<string, Cause>();
  private readonly linesOfFormat = new Set<string>();

  constructor(private readonly most: number) {}

  /** An invariant that breaks along with a departure is listed, but is no cause of its own. */
  add(finding: AuditFinding, isCause = true): void {
    const { kind, clause, file, line } = finding;
    if (this.linesOfFormat.size > 0 && this.linesOfFormat.has(`${file}:${line}`)) return;
    const firstBlamed = isBlamed(finding) && this.blamed++ === 0;
    if (this.counts[kind]++ < this.most || firstBlamed) this.kept.push(finding);
    if (!isCause) return;
    const key = `${clause.id} ${finding.kind === "invariant" ? finding.invariant : finding.symptom} ${isBlamed(finding)}`;
    const cause = this.byCause.get(key) ?? { first: finding, count: 0, lines: [] };
    if (cause.count++ < LINES_OF_A_CAUSE) cause.lines.push({ file, line });
    this.byCause.set(key, cause);
  }

  /** A view may see the same fault later, and need not repeat it. */
  addOfFormat(finding: Departure): void {
    this.add(finding);
    if (this.linesOfFormat.size < this.most) this.linesOfFormat.add(`${finding.file}:${finding.line}`);
  }

  list(): AuditFinding[] {
    return this.kept.toSorted(inLogOrder);
  }

  causes(): Cause[] {
    return [...this.byCause.values()].sort((a, b) => inLogOrder(a.first, b.first));
  }

  get leftOut(): number {
    return this.counts.departure + this.counts.invariant - this.kept.length;
  }
}
