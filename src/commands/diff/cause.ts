import { common, TRADE_DEFINITIONS } from "../../../spec/common/clauses.prose.js";
import type { Report } from "../../../spec/model/reports.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import { rejectionIn, type Turn } from "./lockstep.js";
import { type Both, both, HANDS, type Hand, otherHand, type Pair } from "./pair.js";

/** These refusals only show that a timer in the same event has ended the order on one side. */
const AFTERMATH: ReadonlySet<string> = new Set([common.unknownOrder.id, common.duplicateId.id]);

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
  /** The most telling of each side's, or else the one behind its last word on the orders that differ. */
  readonly leading: Both<string | undefined>;
  /** One side rejects, or one fires a clause that the other's rulebook lacks, or the two use shared clauses differently. */
  readonly kind: "rejects" | "own" | "shared";
  /** The clauses, each with its side, that tell this way of differing from others of its kind. */
  readonly marks: readonly string[];
}

/** The clauses that this side fired more often than the other, leaving out those that fire for nearly every order. */
export function surplus(turns: readonly Turn[], hand: Hand): string[] {
  const lead = new Map<string, number>();
  for (const turn of turns) {
    for (const id of turn[hand].clauses) lead.set(id, (lead.get(id) ?? 0) + 1);
    for (const id of turn[otherHand(hand)].clauses) lead.set(id, (lead.get(id) ?? 0) - 1);
  }
  return [...lead].filter(([id, count]) => count > 0 && !ROUTINE.has(id)).map(([id]) => id);
}

function concerns(report: Report, ids: readonly string[]): boolean {
  if (!isOrderReport(report)) return false;
  return report.type === "trade" ? ids.includes(report.buy) || ids.includes(report.sell) : ids.includes(report.id);
}

/** The sides took different paths, and not just one path under two names. */
function pathsFork(turn: Turn, pair: Pair): boolean {
  const own = both((hand) => surplus([turn], hand));
  const isRenamed = (hand: Hand): boolean =>
    own[hand].length > 0 && own[hand].every((id) => pair[hand].ownClauses.includes(id));
  return HANDS.some((hand) => own[hand].length > 0) && !HANDS.every(isRenamed);
}

/** An order can rest alike under both, with another timer or by another clause. That is where they parted. */
function partingOf(turns: readonly Turn[], ids: readonly string[], pair: Pair): number {
  // An id may have belonged to an earlier order.
  const arrivals = ids.map((id) =>
    turns.findLastIndex(({ left: { event } }) => event.type === "order" && event.id === id),
  );
  const parts = (turn: Turn, at: number): boolean => {
    const arrived = ids.filter((_, index) => (arrivals[index] as number) <= at);
    const { reports } = turn.left;
    const isConcerned =
      (reports.length > 0 && reports.every((report) => concerns(report, arrived))) ||
      lastWord(turn, "left", arrived) !== lastWord(turn, "right", arrived);
    return arrived.some((id) => turn.retimed.includes(id)) || (isConcerned && pathsFork(turn, pair));
  };
  const at = turns.findIndex(parts);
  return at < 0 ? turns.length - 1 : at;
}

function lastWord(turn: Turn, hand: Hand, ids: readonly string[]): string | undefined {
  const last = turn[hand].reports.findLast((report) => concerns(report, ids));
  return last && isOrderReport(last) ? last.rule : undefined;
}

const tagged = (idsOf: (hand: Hand) => readonly (string | undefined)[]): string[] =>
  HANDS.flatMap((hand) => idsOf(hand).flatMap((id) => (id === undefined ? [] : `${hand} ${id}`))).sort();

/** `turns` end with the first that differs. */
export function causeOf(turns: readonly Turn[], pair: Pair): Cause {
  const { differing } = turns.at(-1) as Turn;
  const at = partingOf(turns, differing, pair);
  const parting = turns[at] as Turn;
  const clauses = both((hand) => surplus([parting], hand));
  const refusal = both((hand) => {
    const rule = rejectionIn(parting[hand])?.rule;
    return rule && AFTERMATH.has(rule) ? undefined : rule;
  });
  const own = both((hand) => clauses[hand].filter((id) => pair[hand].ownClauses.includes(id)));
  const leading = both((hand) => {
    const last = lastWord(parting, hand, differing);
    return own[hand][0] ?? (last && clauses[hand].includes(last) ? last : (clauses[hand][0] ?? last));
  });
  const found = { at, clauses, leading };
  // What one side does with an order that the other rejects is no part of the cause.
  if (refusal.left !== refusal.right) return { ...found, kind: "rejects", marks: tagged((hand) => [refusal[hand]]) };
  if (HANDS.some((hand) => own[hand].length > 0)) return { ...found, kind: "own", marks: tagged((hand) => own[hand]) };
  const marks = tagged((hand) => clauses[hand]);
  return { ...found, kind: "shared", marks: marks.length > 0 ? marks : [`both ${leading.left ?? leading.right}`] };
}

export const keyOf = ({ kind, marks }: Cause): string => `${kind} ${marks}`;

/** `part` has no clause that `cause` lacks. */
export const includes = (cause: Cause, part: Cause): boolean =>
  HANDS.every((hand) => part.clauses[hand].every((id) => cause.clauses[hand].includes(id)));

/** `cause` is `part` met together with another way of differing, or with a side effect. */
export const extendsCause = (cause: Cause, part: Cause): boolean =>
  cause.kind === part.kind && part.marks.every((mark) => cause.marks.includes(mark));

/** The cause, to be named after one of its marks. */
export function ledBy(mark: string, cause: Cause): Cause {
  const marked = (hand: Hand): string | undefined => cause.clauses[hand].find((id) => `${hand} ${id}` === mark);
  return { ...cause, leading: both((hand) => marked(hand) ?? cause.leading[hand]) };
}
