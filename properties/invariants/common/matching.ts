import { usesDiscretion } from "../discretion/matches.js";
import { type Breach, breach, EVERYTHING, type Invariant } from "../invariant.js";
import { byRank } from "../ledger/ledger.js";
import type { Match } from "../ledger/model.js";
import type { Order, Row } from "../ledger/order.js";
import { money, print } from "../wording.js";

function outranking(first: Row, row: Row): string {
  if (first.price !== row.price) return "common.priority-price";
  return byRank(first, row) === 0 ? "common.priority" : "common.priority-display";
}

export const stopsShort = ({ id, open }: Order, { row, price }: Match, clause: string): Breach =>
  breach(clause, `${id} stops with ${open} open, and could take ${row.order.id} at ${money(price)}`);

export const MATCHING_INVARIANTS: readonly Invariant[] = [
  {
    name: "tradesAtTheRestingPrice",
    claim: "A trade is at the working price of the order that was resting.",
    clauses: ["common.trade"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, maker, row }) =>
        row ? undefined : breach("common.trade", `${print(trade)}, and ${maker.id} rests at ${money(maker.price)}`),
      cross: (trade, { model }) =>
        model.crossClause ? undefined : breach("common.trade", `${print(trade)}, and neither is on the book`),
    },
  },
  {
    name: "honoursPriority",
    claim:
      "An aggressor trades all that it can with the first row by price, display and time before it meets the next.",
    clauses: ["common.priority", "common.priority-price", "common.priority-display"],
    needs: EVERYTHING,
    ledger: {
      take({ trade, turn, taker, row }, ledger) {
        if (!row || !turn.clear || turn.round || usesDiscretion(row, trade.price)) return undefined;
        const best = ledger.bestFacing(taker.side, taker);
        const first = best.find((other) => other.latest < row.time) ?? (best.includes(row) ? row : best[0]);
        if (first && first !== row)
          return breach(outranking(first, row), `${print(trade)}, and ${first.order.id} was ahead`);
        const most = Math.min(row.qty, taker.open);
        return trade.qty === most ? undefined : breach("common.priority", `${print(trade)}, and ${most} were due`);
      },
      queued: (ahead, behind) =>
        behind.latest < ahead.time
          ? breach("common.priority", `${ahead.order.id} is listed ahead of ${behind.order.id}, which was there first`)
          : undefined,
    },
  },
  {
    name: "takesAllThatItCan",
    claim: "An aggressor stops only when nothing is left within its reach, and a FOK that can fill does.",
    clauses: ["common.trade-match", "common.fok", "common.iso"],
    needs: EVERYTHING,
    ledger: {
      stopped({ order, clear }, ledger) {
        const next = clear && !order.cancelDue ? ledger.model.nextMatch(order) : undefined;
        return next && stopsShort(order, next, order.terms.tif === "fok" ? "common.fok" : "common.trade-match");
      },
    },
  },
  {
    name: "nothingTradesBeforeAllAreRepriced",
    claim:
      "An order that must move is off the book before anything matches, and those that move re-enter in time order.",
    clauses: ["common.reenter"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, maker }) =>
        maker.lifted ? breach("common.reenter", `${print(trade)}, before ${maker.id} has been re-priced`) : undefined,
      overtaken: (order, by, { model }) =>
        !model.mustMove(order)
          ? undefined
          : breach("common.reenter", `${by.id} re-enters before ${order.id}, which was earlier in time`),
    },
  },
];
