import { Admission } from "../../../properties/arbitraries/scope/admission.js";
import { isUnsettled } from "../../../properties/arbitraries/scope/in-scope.js";
import type { Step } from "../../../properties/subject.js";
import type { MarketEvent } from "../../../spec/model/events.js";
import type { Book, RejectedReport } from "../../../spec/model/reports.js";
import { compareBooks, compareTrades } from "../../compare/compare.js";
import { openReference, type Reference } from "../../engine/reference.js";
import { type Both, both, PAIR_SIDES, type Pair } from "./pair.js";

export interface Outcome extends Step {
  readonly book: Book;
}

/** One event under both rulebooks. */
export interface PairedStep extends Both<Outcome> {
  /** The orders whose effects differ. None if the two agree. */
  readonly differing: readonly string[];
  /** The orders whose timers have come to differ, which no report shows. */
  readonly retimed: readonly string[];
}

export const rejectionIn = ({ reports }: Step): RejectedReport | undefined =>
  reports.find((report) => report.type === "rejected");

/** Effects as the oracle compares them. Unlike the oracle, it also tells a rejected order from an accepted one. */
function differingOrders({ left, right }: Both<Outcome>): readonly string[] {
  const rejected = [rejectionIn(left)?.id, rejectionIn(right)?.id];
  if (rejected[0] !== rejected[1]) return rejected.filter((id) => id !== undefined);
  // Only the expected side says which prints are pooled, so the prints differ only if they do from both points of view.
  const trades = compareTrades(left.reports, right.reports) && compareTrades(right.reports, left.reports);
  return (trades ?? compareBooks(left.book, right.book))?.ids ?? [];
}

/** What the book does not show. Listing the live orders is slow, and is needless while the two take the same path. */
function unseen(engines: Both<Reference>, outcomes: Both<Outcome>): { liveOnOneSide: string[]; retimed: string[] } {
  const path = both((side) => `${outcomes[side].clauses} ${engines[side].nextTimer()}`);
  if (path.left === path.right) return { liveOnOneSide: [], retimed: [] };
  const { left, right } = both((side) => new Map(engines[side].live().map(({ terms, timer }) => [terms.id, timer])));
  return {
    liveOnOneSide: [...left.keys(), ...right.keys()].filter((id) => left.has(id) !== right.has(id)),
    retimed: [...left.keys()].filter((id) => left.get(id) !== right.get(id)),
  };
}

/** Plays events under both rulebooks, and stops before the first that either side does not admit or leaves unsettled. */
export function* lockstep(pair: Pair, events: readonly MarketEvent[]): Iterable<PairedStep> {
  const engines = both((side) => openReference(pair[side].start));
  const admissions = both((side) => new Admission(pair[side].scope, pair[side].start, engines[side]));
  for (const event of events) {
    if (!PAIR_SIDES.every((side) => admissions[side].admits(event))) return;
    const outcomes = both((side) => ({ ...engines[side].apply(event), book: engines[side].book() }));
    if (PAIR_SIDES.some((side) => isUnsettled(outcomes[side], pair[side].scope))) return;
    for (const side of PAIR_SIDES) admissions[side].note(event);
    const shown = differingOrders(outcomes);
    const { liveOnOneSide, retimed } = unseen(engines, outcomes);
    yield { ...outcomes, differing: shown.length > 0 ? shown : liveOnOneSide, retimed };
  }
}

export const differs = (step: PairedStep | undefined): boolean => (step?.differing.length ?? 0) > 0;

/** The steps up to and including the first that differs. */
export function untilDifference(pair: Pair, events: readonly MarketEvent[]): PairedStep[] {
  const steps: PairedStep[] = [];
  for (const step of lockstep(pair, events)) {
    steps.push(step);
    if (differs(step)) break;
  }
  return steps;
}

export const eventsOf = (steps: readonly PairedStep[]): MarketEvent[] => steps.map(({ left }) => left.event);
