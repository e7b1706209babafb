import { BOOK, breach, EVERYTHING, type Invariant, type MaybeBreach } from "../../../invariants/invariant.js";
import type { Order, Row, Shown } from "../../../invariants/ledger/order.js";

const sizesOf = (rows: readonly Row[]): string => {
  const children = rows.filter((row) => !row.isReserve).map((row) => row.qty);
  return `children of ${children.sort((a, b) => a - b).join(" and ") || 0}`;
};

function wrongChildren(clause: string, order: Order, rows: readonly Shown[]): MaybeBreach {
  if (!order.isReserveOrder || order.ambiguous) return undefined;
  if (rows.length === order.rows.length && rows.every(({ was }) => was)) return undefined;
  return breach(clause, `${order.id} has ${sizesOf(rows)}, and is due ${sizesOf(order.rows)}`);
}

export const RESERVE_INVARIANTS: readonly Invariant[] = [
  {
    name: "neverHasMoreThanTwoChildren",
    claim: "A reserve order has at most two children, each of at most its display size, and one reserve.",
    clauses: ["nyse.rejoin", "nyse.reserve"],
    needs: BOOK,
    history: {
      listed(order, rows) {
        const size = order.terms.displayQty;
        if (!size) return undefined;
        const children = rows.filter((row) => row.displayPrice !== null);
        if (children.length <= 2 && rows.length - children.length <= 1 && children.every(({ qty }) => qty <= size))
          return undefined;
        const message = `${order.id} displays ${children.map(({ qty }) => qty).join(" and ")}, with a display size of ${size}`;
        return breach("nyse.rejoin", message, order);
      },
    },
  },
  {
    name: "roundLotIsDisplayedWhileReserveRemains",
    claim: "While a reserve order has a reserve, it displays at least a round lot.",
    clauses: ["nyse.replenish"],
    needs: BOOK,
    history: {
      listed(order, rows, { rules }) {
        if (!order.terms.displayQty || rows.every((row) => row.displayPrice !== null)) return undefined;
        const displayed = rows.reduce((sum, row) => sum + (row.displayPrice === null ? 0 : row.qty), 0);
        return displayed < rules.roundLot
          ? breach("nyse.replenish", `${order.id} has a reserve, and displays only ${displayed}`, order)
          : undefined;
      },
    },
  },
  {
    name: "reductionTakesTheReserveFirst",
    claim: "A reduction takes from the reserve, and then from the latest child.",
    clauses: ["nyse.reduce-reserve-first"],
    needs: EVERYTHING,
    ledger: {
      shown: (order, rows, { event }) =>
        event?.type === "replace" && event.id === order.id
          ? wrongChildren("nyse.reduce-reserve-first", order, rows)
          : undefined,
    },
  },
  {
    name: "childIsCutExactlyWhenDisplayRunsLow",
    claim:
      "A child of the display size is cut when less than a round lot is displayed, after the later of two has rejoined the reserve, and at no other time.",
    clauses: ["nyse.replenish", "nyse.rejoin", "nyse.reserve", "nyse.whole-display", "nyse.replenish-order"],
    needs: EVERYTHING,
    ledger: { shown: (order, rows) => wrongChildren("nyse.replenish", order, rows) },
  },
  {
    name: "reserveKeepsItsTime",
    claim: "A reserve keeps its place among the non-displayed through a replenishment.",
    clauses: ["nyse.replenish"],
    needs: EVERYTHING,
    ledger: {
      queued: (ahead, behind) =>
        behind.isReserve && behind.latest < ahead.time
          ? breach("nyse.replenish", `${ahead.order.id} is listed ahead of ${behind.order.id}, which was there first`)
          : undefined,
    },
  },
];
