import { breach, EVERYTHING, type Invariant } from "../invariant.js";
import type { Round } from "../ledger/checks.js";
import { print } from "../wording.js";

const totalOf = ({ sizes }: Round): bigint => sizes.reduce((sum, size) => sum + BigInt(size), 0n);

/** Each row's share, in the round's own order. */
function sharesOf(round: Round): number[] {
  const total = totalOf(round);
  const entries = round.sizes.map((size) => ({ size, exact: BigInt(round.qty) * BigInt(size), share: 0 }));
  const largestFirst = entries.toSorted((a, b) => b.size - a.size);
  let left = round.qty;
  for (const entry of largestFirst) {
    entry.share = Math.min(left, Number((2n * entry.exact + total) / (2n * total)));
    left -= entry.share;
  }
  for (const entry of largestFirst.filter(({ share, exact }) => BigInt(share) * total < exact).slice(0, left))
    entry.share++;
  return entries.map(({ share }) => share);
}

export const PRO_RATA_INVARIANTS: readonly Invariant[] = [
  {
    name: "proRataSharesAreFair",
    claim: "Pro-rata shares add up, exceed no order's size, and are never a whole contract above exact.",
    clauses: ["common.pro-rata"],
    needs: EVERYTHING,
    ledger: {
      take({ trade, turn: { round }, row }) {
        const size = row && round?.sizes[round.rows.indexOf(row)];
        if (!round || !size || !Number.isInteger(trade.qty)) return undefined;
        const isFair = trade.qty <= size && BigInt(trade.qty - 1) * totalOf(round) < BigInt(round.qty) * BigInt(size);
        return isFair
          ? undefined
          : breach("common.pro-rata", `${print(trade)}, too much of ${round.qty} for a size of ${size}`);
      },
      stopped: ({ order, round }) =>
        round
          ? breach("common.pro-rata", `the shares of ${order.id} fall ${round.left} short of ${round.qty}`)
          : undefined,
    },
  },
  {
    name: "proRataSharesAreRoundedByTheRule",
    claim: "Each order of the best rank gets exactly its rounded share, and the trades come in time order.",
    clauses: ["common.pro-rata"],
    needs: EVERYTHING,
    ledger: {
      take({ trade, turn: { round }, row }) {
        if (!round || !Number.isInteger(round.qty)) return undefined;
        const shares = round.rows.length === 1 ? [round.qty] : sharesOf(round);
        const next = round.rows.map((due, at) => ({ due, qty: shares[at] })).filter(({ qty }) => qty)[round.prints];
        if (!next || (next.due === row && next.qty === trade.qty)) return undefined;
        return breach("common.pro-rata", `${print(trade)}, and the next share is ${next.qty} for ${next.due.order.id}`);
      },
    },
  },
];
