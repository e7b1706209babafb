import { common, TRADE_DEFINITIONS } from "../../../spec/common/clauses.prose.js";
import { isOrderReport, type Report } from "../../../spec/model/reports.js";
import { addTo } from "../../collections.js";
import { idsIn } from "../../protocol/given.js";
import { type PairedStep, rejectionIn } from "./lockstep.js";
import { type Both, both, otherSide, PAIR_SIDES, type Pair, type PairSide } from "./pair.js";

/** These refusals only show that a timer in the same event has ended the order on one side. */
const REFUSED_AFTER_TIMER: ReadonlySet<string> = new Set([common.unknownOrder.id, common.duplicateId.id]);

/** These fire for nearly every order, so any other clause says more. */
const ROUTINE: ReadonlySet<string> = new Set(
  [common.accept, common.trade, common.priority, common.rest, ...TRADE_DEFINITIONS].map(({ id }) => id),
);

/** Why two rulebooks part. */
export interface Cause {
  /** The index of the event at which they part, which may be before the one that shows it. */
  readonly at: number;
  /** The clauses that one side fired there and the other did not, in order. Both are empty if a parameter is the cause. */
  readonly clauses: Both<readonly string[]>;
  /** The most telling of each side's, or else the one behind its last report of the orders that differ. */
  readonly leading: Both<string | undefined>;
  /** One side rejects, or one fires a clause that the other's rulebook lacks, or the two use shared clauses differently. */
  readonly kind: "rejects" | "own" | "shared";
  /** The clauses, each with its side, that tell this way of differing from others of its kind. */
  readonly marks: readonly string[];
}

/** The clauses that this side fired more often than the other, leaving out those that fire for nearly every order. */
export function surplus(steps: readonly PairedStep[], side: PairSide): string[] {
  const excess = new Map<string, number>();
  for (const step of steps) {
    for (const id of step[side].clauses) addTo(excess, id);
    for (const id of step[otherSide(side)].clauses) addTo(excess, id, -1);
  }
  return [...excess].filter(([id, count]) => count > 0 && !ROUTINE.has(id)).map(([id]) => id);
}

const concerns = (report: Report, ids: readonly string[]): boolean => idsIn(report).some((id) => ids.includes(id));

/** The sides took different paths, and not just one path under two names. */
function pathsFork(step: PairedStep, pair: Pair): boolean {
  const own = both((side) => surplus([step], side));
  const isRenamed = (side: PairSide): boolean =>
    own[side].length > 0 && own[side].every((id) => pair[side].ownClauses.includes(id));
  return PAIR_SIDES.some((side) => own[side].length > 0) && !PAIR_SIDES.every(isRenamed);
}

/** An order can rest alike under both, with another timer or by another clause. That is where they parted. */
function partingOf(steps: readonly PairedStep[], ids: readonly string[], pair: Pair): number {
  // An id may have belonged to an earlier order.
  const arrivals = ids.map((id) =>
    steps.findLastIndex(({ left: { event } }) => event.type === "order" && event.id === id),
  );
  const parts = (step: PairedStep, at: number): boolean => {
    const arrived = ids.filter((_, index) => (arrivals[index] as number) <= at);
    const { reports } = step.left;
    const isConcerned =
      (reports.length > 0 && reports.every((report) => concerns(report, arrived))) ||
      lastClause(step, "left", arrived) !== lastClause(step, "right", arrived);
    return arrived.some((id) => step.retimed.includes(id)) || (isConcerned && pathsFork(step, pair));
  };
  const at = steps.findIndex(parts);
  return at < 0 ? steps.length - 1 : at;
}

function lastClause(step: PairedStep, side: PairSide, ids: readonly string[]): string | undefined {
  const last = step[side].reports.findLast((report) => concerns(report, ids));
  return last && isOrderReport(last) ? last.rule : undefined;
}

const tagged = (idsOf: (side: PairSide) => readonly (string | undefined)[]): string[] =>
  PAIR_SIDES.flatMap((side) => idsOf(side).flatMap((id) => (id === undefined ? [] : `${side} ${id}`))).sort();

/** `steps` end with the first that differs. */
export function causeOf(steps: readonly PairedStep[], pair: Pair): Cause {
  const { differing } = steps.at(-1) as PairedStep;
  const at = partingOf(steps, differing, pair);
  const parting = steps[at] as PairedStep;
  const clauses = both((side) => surplus([parting], side));
  const refusal = both((side) => {
    const rule = rejectionIn(parting[side])?.rule;
    return rule && REFUSED_AFTER_TIMER.has(rule) ? undefined : rule;
  });
  const own = both((side) => clauses[side].filter((id) => pair[side].ownClauses.includes(id)));
  const leading = both((side) => {
    const last = lastClause(parting, side, differing);
    return own[side][0] ?? (last && clauses[side].includes(last) ? last : (clauses[side][0] ?? last));
  });
  const found = { at, clauses, leading };
  // What one side does with an order that the other rejects is no part of the cause.
  if (refusal.left !== refusal.right) return { ...found, kind: "rejects", marks: tagged((side) => [refusal[side]]) };
  if (PAIR_SIDES.some((side) => own[side].length > 0))
    return { ...found, kind: "own", marks: tagged((side) => own[side]) };
  const marks = tagged((side) => clauses[side]);
  return { ...found, kind: "shared", marks: marks.length > 0 ? marks : [`both ${leading.left ?? leading.right}`] };
}

export const keyOf = ({ kind, marks }: Cause): string => `${kind} ${marks}`;

/** `part` has no clause that `cause` lacks. */
export const includes = (cause: Cause, part: Cause): boolean =>
  PAIR_SIDES.every((side) => part.clauses[side].every((id) => cause.clauses[side].includes(id)));

/** `cause` is `part` met together with another way of differing, or with a side effect. */
export const extendsCause = (cause: Cause, part: Cause): boolean =>
  cause.kind === part.kind && part.marks.every((mark) => cause.marks.includes(mark));

/** The cause, to be named after one of its marks. */
export function ledBy(mark: string, cause: Cause): Cause {
  const marked = (side: PairSide): string | undefined => cause.clauses[side].find((id) => `${side} ${id}` === mark);
  return { ...cause, leading: both((side) => marked(side) ?? cause.leading[side]) };
}
