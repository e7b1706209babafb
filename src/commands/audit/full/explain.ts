import type { Violation } from "../../../../properties/invariants/index.js";
import type { Book } from "../../../../spec/model/reports.js";
import { type Blame, blameSteps, findBlame, isWaived } from "../../../compare/blame.js";
import type { Difference } from "../../../compare/compare.js";
import type { Place } from "../../../readers/input-types.js";
import type { Entry, Session } from "../entry.js";
import { type Break, clauseOf, type Departure, type Doubt, type ShownEvent, shownEvent } from "../findings.js";
import { evidenceOf } from "./evidence.js";
import type { PlayedStep, ReferenceSide } from "./reference-side.js";

const EARLIER_SHOWN = 6;
/** An experiment replays its evidence hundreds of times, so a log's later departures are blamed from the reference's trace alone. */
const MOST_EXPERIMENTS = 25;

/** Words one instrument's findings. */
export class Explainer {
  snapshot: { readonly book: Book; readonly line: number } | undefined;

  constructor(
    private readonly session: Session,
    private readonly reference: ReferenceSide,
  ) {}

  departure(
    entry: Entry,
    place: Place,
    difference: Difference,
    doubt: Doubt | undefined,
    count: number,
    known: string | undefined,
  ): Departure {
    const { expected, got, ids, symptom } = difference;
    const steps = this.reference.recentSteps();
    const blamed = this.blame(steps, difference, count);
    const {
      clause,
      otherClauses,
      notes: conventions,
    } = known === undefined || known === blamed.clause.id
      ? blamed
      : { clause: clauseOf(this.reference.player.rulebook, known), otherClauses: [], notes: [] };
    const notes = [...conventions];
    if (this.snapshot) {
      notes.push(
        `The snapshot at line ${this.snapshot.line} is taken to hold every live order, each a plain Day limit order.`,
      );
    }
    const earlier = this.earlierEvents(steps, ids, entry);
    return {
      kind: "departure",
      ...this.located(entry, place),
      clause,
      otherClauses,
      symptom,
      expected,
      got,
      earlier,
      doubt: doubt ?? null,
      notes,
    };
  }

  break(entry: Entry, place: Place, { invariant, clause, message }: Violation): Break {
    return {
      kind: "invariant",
      ...this.located(entry, place),
      clause: clauseOf(this.reference.player.rulebook, clause),
      invariant,
      message,
    };
  }

  private blame(steps: readonly PlayedStep[], difference: Difference, count: number): Blame {
    const { start, waive } = this.session;
    const traced = blameSteps(this.reference.player.rulebook, steps, difference);
    if (count >= MOST_EXPERIMENTS && (waive.length === 0 || isWaived(traced, waive))) return traced;
    const evidence = evidenceOf(
      start,
      this.snapshot?.book,
      steps,
      difference.ids,
      steps.length === this.reference.steps,
    );
    return evidence ? findBlame(evidence, difference) : traced;
  }

  private located(
    entry: Entry,
    { file, line }: Place,
  ): Pick<Departure, "symbol" | "rulebook" | "file" | "line" | "event"> {
    const { symbol = null, start } = this.session;
    return { symbol, rulebook: start.rulebook, file, line, event: shownEvent(entry, start.params.quantityStep) };
  }

  /** The recent events that entered, changed or moved these orders. */
  private earlierEvents(steps: readonly PlayedStep[], ids: readonly string[], { event: own }: Entry): ShownEvent[] {
    const names = (subject: object): boolean => "id" in subject && ids.includes(subject.id as string);
    return steps
      .flatMap(({ entry, reports }) =>
        entry && entry.event !== own && (names(entry.event) || reports.some(names)) ? entry : [],
      )
      .slice(-EARLIER_SHOWN)
      .map((entry) => shownEvent(entry, this.session.start.params.quantityStep));
  }
}
