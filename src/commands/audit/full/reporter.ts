import type { Violation } from "../../../../properties/invariants/checker.js";
import { describeEvent } from "../../../../spec/model/describe.prose.js";
import type { Book } from "../../../../spec/model/reports.js";
import { type Blame, blameSteps, findBlame, isWaived } from "../../../compare/blame.js";
import type { Difference } from "../../../compare/difference.js";
import type { Place } from "../../../readers/input-types.js";
import type { Recorder } from "../../../render/recorder.js";
import type { Entry, Session } from "../entry.js";
import {
  type AuditFinding,
  type Break,
  clauseOf,
  type Departure,
  type Doubt,
  located,
  type ShownEvent,
} from "../findings.js";
import { wordsOf } from "../summary.js";
import { evidenceOf } from "./evidence.js";
import { NOBODY } from "./parties.js";
import type { PlayedStep, ReferenceSide } from "./reference-side.js";

const EARLIER_SHOWN = 6;
const MAY_BE_CUT = "No later event of this book is logged. If the log was cut short, the trade may be in the rest.";

/** Blames, words and records the findings of the full view. */
export class Reporter {
  snapshot: { readonly book: Book; readonly line: number } | undefined;

  constructor(
    private readonly session: Session,
    private readonly reference: ReferenceSide,
    private readonly recorder: Recorder | undefined,
  ) {}

  /** False if the clause is waived. Unless it is `known`, blame finds it. */
  departure(entry: Entry, place: Place, difference: Difference, doubt: Doubt | undefined, known?: string): boolean {
    const { session, snapshot } = this;
    const { symptom, expected, got, ids } = difference;
    const steps = this.reference.recentSteps();
    const blamed = this.blame(steps, difference);
    const isOverruled = known !== undefined && known !== blamed.clause.id;
    const { clause, otherClauses, notes } = isOverruled
      ? { clause: clauseOf(session.rulebook, known), otherClauses: [], notes: [] }
      : blamed;
    const assumed = `The snapshot at line ${snapshot?.line} is taken to hold every live order, each a plain Day limit order.`;
    const mayBeCut = entry.isLast && symptom === "missing trade";
    const departure: Departure = {
      kind: "departure",
      ...located(session, place, this.shown(entry)),
      clause,
      otherClauses,
      symptom,
      expected,
      got,
      earlier: this.earlierEvents(steps, ids, entry),
      doubt: doubt ?? null,
      notes: [...notes, ...(snapshot ? [assumed] : []), ...(mayBeCut ? [MAY_BE_CUT] : [])],
    };
    const stands = session.results.addDeparture(departure);
    if (stands) this.mark(departure);
    this.recorder?.stopExpecting();
    return stands;
  }

  brokenInvariants(entry: Entry, place: Place, violations: readonly Violation[], isCause: boolean): void {
    const { rulebook, results } = this.session;
    for (const { invariant, clause, message } of violations) {
      if (results.waived.has(clause) || message.includes(NOBODY)) continue;
      const where = located(this.session, place, this.shown(entry));
      const broken: Break = { kind: "invariant", ...where, clause: clauseOf(rulebook, clause), invariant, message };
      results.findings.add(broken, isCause);
      this.mark(broken);
    }
  }

  private mark(finding: AuditFinding): void {
    this.recorder?.mark({ message: wordsOf(finding).join("\n"), clause: finding.clause.id });
  }

  private blame(steps: readonly PlayedStep[], difference: Difference): Blame {
    const { start, rulebook, results } = this.session;
    const waive = [...results.waived.keys()];
    const traced = blameSteps(rulebook, steps, difference);
    if (results.experimentsLeft-- <= 0 && (waive.length === 0 || isWaived(traced, waive))) return traced;
    const isWhole = steps.length === this.reference.steps;
    const evidence = evidenceOf(start, this.snapshot?.book, steps, difference.ids, isWhole);
    return evidence ? findBlame(evidence, difference) : traced;
  }

  private shown({ file, line, event, implied }: Omit<Entry, "reports">): ShownEvent {
    const text = implied ? "no event" : describeEvent(event, this.session.settings.quantityStep);
    return { file, line, t: event.t, text };
  }

  /** The recent events that entered, changed or moved these orders. */
  private earlierEvents(steps: readonly PlayedStep[], ids: readonly string[], { event: own }: Entry): ShownEvent[] {
    const names = (subject: object): boolean => "id" in subject && ids.includes(subject.id as string);
    return steps
      .flatMap(({ entry, reports }) =>
        entry && entry.event !== own && (names(entry.event) || reports.some(names)) ? entry : [],
      )
      .slice(-EARLIER_SHOWN)
      .map((entry) => this.shown(entry));
  }
}
