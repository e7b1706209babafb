import type { Dialect } from "../../../spec/model/dialect.js";
import type { Side } from "../../../spec/model/side.js";
import { groupedBy } from "../../collections.js";
import { TRADE_MATCH_ID } from "../dialects/plain.js";
import { type Amount, lesser } from "../values.js";
import type { Outcome } from "./effects.js";
import type { Fill } from "./order.js";

/** One side of a trade, as its own report gives it. */
export interface Half {
  readonly side: Side;
  readonly qty: Amount;
  readonly price: Amount;
  readonly matchId: string | undefined;
  /** Its place among the reports. */
  readonly at: number;
}

/** The outcome has a fill. */
export const halfOf = ({ order, report: { message }, fill }: Outcome, dialect: Dialect, at: number): Half => ({
  side: order.side ?? "buy",
  qty: (fill as Fill).qty,
  price: (fill as Fill).price,
  matchId: message.get(dialect.matchId ?? TRADE_MATCH_ID) ?? message.get(TRADE_MATCH_ID),
  at,
});

/** A side is missing if no report of it was found. */
export interface Pair<Each> {
  readonly buy: Each | undefined;
  readonly sell: Each | undefined;
  readonly qty: Amount;
  readonly price: Amount;
}

/** The n-th buy fill goes with the n-th sell fill. One report may stand for several fills at its price. */
function pairInOrder<Each extends Half>(halves: readonly Each[]): Pair<Each>[] {
  const pairs: Pair<Each>[] = [];
  const queues = new Map<Amount, { half: Each; left: Amount }[]>();
  for (const half of halves) {
    const waiting = queues.get(half.price) ?? [];
    queues.set(half.price, waiting);
    let left = half.qty;
    for (let first = waiting[0]; first && first.half.side !== half.side && left > 0n; first = waiting[0]) {
      const qty = lesser(left, first.left);
      const [buy, sell] = half.side === "buy" ? [half, first.half] : [first.half, half];
      pairs.push({ buy, sell, qty, price: half.price });
      left -= qty;
      first.left -= qty;
      if (first.left <= 0n) waiting.shift();
    }
    if (left !== 0n) waiting.push({ half, left });
  }
  for (const waiting of queues.values()) for (const { half, left } of waiting) pairs.push(alone(half, left));
  return pairs;
}

export const alone = <Each extends Half>(half: Each, qty = half.qty): Pair<Each> => ({
  buy: half.side === "buy" ? half : undefined,
  sell: half.side === "sell" ? half : undefined,
  qty,
  price: half.price,
});

/**
 * Makes trades of one symbol's fills, in no set order: by match id where the two sides under one id agree, and the
 * rest in the order in which they were reported.
 */
export function pairFills<Each extends Half>(halves: readonly Each[]): Pair<Each>[] {
  const numbered = halves.filter(({ matchId }) => matchId !== undefined);
  if (numbered.length === 0) return pairInOrder(halves);
  const groups = groupedBy(numbered, ({ price, matchId }) => `${price} ${matchId}`);
  const balance = (group: readonly Each[]): Amount =>
    group.reduce((sum, { side, qty }) => (side === "buy" ? sum + qty : sum - qty), 0n);
  const matched = groups.filter((group) => balance(group) === 0n);
  const taken = new Set(matched.flat());
  return [...matched, halves.filter((half) => !taken.has(half))].flatMap(pairInOrder);
}

/** Each trade is placed where the first of its two reports is. */
export function inReportedOrder<Each extends Half>(pairs: readonly Pair<Each>[]): (Pair<Each> & { at: number })[] {
  const placed = pairs.map(({ buy, sell, qty, price }) => {
    const [one, other] = [(buy ?? (sell as Each)).at, (sell ?? (buy as Each)).at];
    return { buy, sell, qty, price, at: Math.min(one, other), last: Math.max(one, other) };
  });
  return placed.sort((a, b) => a.at - b.at || a.last - b.last);
}
