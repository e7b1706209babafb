import type { Clause } from "../../../spec/model/clause.js";

export interface ShownEvent {
  readonly line: number;
  readonly t: number;
  readonly text: string;
}

interface Place {
  readonly symbol: string | null;
  readonly rulebook: string;
  /** The line of the offending report, or of the event if no one report is at fault. */
  readonly line: number;
  readonly event: ShownEvent;
  readonly clause: Clause;
}

/** Why the reference cannot be sure of its own answer from some line on. */
export interface Doubt {
  readonly line: number;
  readonly reason: string;
}

/** Where an instrument's reports first differ from the reference's. */
export interface Departure extends Place {
  readonly kind: "departure";
  /** What went wrong, in two or three words. */
  readonly symptom: string;
  readonly expected: string;
  readonly got: string;
  /** Recent events that name the same orders. */
  readonly earlier: readonly ShownEvent[];
  /** With a doubt, the departure is not held against the engine. */
  readonly doubt: Doubt | null;
  readonly notes: readonly string[];
}

/** A broken invariant, at or after a departure. */
export interface Break extends Place {
  readonly kind: "invariant";
  readonly invariant: string;
  readonly message: string;
}

export type Finding = Departure | Break;

export const isBlamed = (finding: Finding): boolean => finding.kind === "invariant" || !finding.doubt;

/** Counts every finding, and keeps only so many of each kind, because a log can have millions. */
export class Findings {
  readonly counts = { departure: 0, invariant: 0 };
  blamed = 0;
  private readonly kept: Finding[] = [];

  constructor(private readonly most: number) {}

  add(finding: Finding): void {
    const firstBlamed = isBlamed(finding) && this.blamed++ === 0;
    if (this.counts[finding.kind]++ < this.most || firstBlamed) this.kept.push(finding);
  }

  /** In the order of the log. Instruments are judged out of step, each when its next event arrives. */
  list(): Finding[] {
    return this.kept.toSorted((a, b) => a.event.line - b.event.line);
  }

  get leftOut(): number {
    return this.counts.departure + this.counts.invariant - this.kept.length;
  }
}
