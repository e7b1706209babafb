import type { Book, BookRow } from "../../../spec/model/reports.js";
import { beyond, type Side } from "../../../spec/model/side.js";
import type { History } from "../history/history.js";
import { BOOK, breach, type Invariant, type MaybeBreach } from "../invariant.js";
import { isHidden, isLit, meets } from "../market.js";
import { money } from "../wording.js";

function disorder(rows: readonly BookRow[], side: Side, { orders, rules }: History): MaybeBreach {
  for (let at = 1; at < rows.length; at++) {
    const ahead = rows[at - 1] as BookRow;
    const behind = rows[at] as BookRow;
    const byDisplay =
      behind.price === ahead.price && isLit(behind) && !isLit(ahead) && rules.traits.ranksByDisplay(rules);
    if (!byDisplay && !beyond(side, behind.price, ahead.price)) continue;
    const clause = byDisplay ? "common.priority-display" : "common.priority-price";
    return breach(clause, `${behind.id} outranks ${ahead.id}, and is listed after it`, orders.get(behind.id));
  }
  return undefined;
}

/** The first bid and offer that had to trade with each other. */
function marketablePair({ bids, asks }: Book, history: History): [BookRow, BookRow] | undefined {
  const mayRest = (row: BookRow, other: BookRow): boolean =>
    (row.price === other.price && history.orders.get(row.id)?.doubtful !== false) ||
    history.rules.traits.mayRestAgainst(row, other, history);
  for (const buy of bids) {
    if (!asks[0] || buy.price < asks[0].price) break;
    for (const sell of asks) {
      if (buy.price < sell.price) break;
      if (!mayRest(buy, sell) && !mayRest(sell, buy)) return [buy, sell];
    }
  }
  return undefined;
}

export const BOOK_INVARIANTS: readonly Invariant[] = [
  {
    name: "bookIsSortedByPriceAndDisplay",
    claim: "The book lists better prices first, and at one price the displayed before the rest.",
    clauses: ["common.priority-price", "common.priority-display"],
    needs: BOOK,
    history: { book: ({ bids, asks }, history) => disorder(bids, "buy", history) ?? disorder(asks, "sell", history) },
  },
  {
    name: "nothingMarketableRests",
    claim: "The book is locked or crossed only by an order whose instructions keep it from trading.",
    clauses: ["common.trade-match"],
    needs: BOOK,
    history: {
      book(book, history) {
        const [buy, sell] = marketablePair(book, history) ?? [];
        if (!buy || !sell) return undefined;
        const message = `${buy.id} bids ${money(buy.price)} and ${sell.id} offers ${money(sell.price)}, and they do not trade`;
        return breach("common.trade-match", message, history.orders.get(buy.id) ?? history);
      },
    },
  },
  {
    name: "quantityIsConserved",
    claim: "An order's rows, children and reserve included, add up to what it has not traded or had reduced.",
    clauses: ["common.trade-quantity", "common.reduce"],
    needs: BOOK,
    history: {
      listed(order, rows, { decrementing }) {
        let listed = 0;
        for (const { qty } of rows) {
          if (!(qty > 0)) return breach("common.trade-quantity", `${order.id} has a row of quantity ${qty}`, order);
          listed += qty;
        }
        const isExact = order.exact && !decrementing.has(order.terms.account);
        if (isExact ? listed === order.open : listed <= order.open) return undefined;
        return breach(
          "common.trade-quantity",
          `the book lists ${listed} of ${order.id}, which has ${order.open} open`,
          order,
        );
      },
    },
    ledger: {
      shown({ id, open }, rows) {
        const listed = rows.reduce((sum, row) => sum + row.qty, 0);
        return rows.length === 0 || listed === open
          ? undefined
          : breach("common.trade-quantity", `the book lists ${listed} of ${id}, which has ${open} open`);
      },
      cancelled: ({ id, open }, { qty }) =>
        qty === open
          ? undefined
          : breach("common.trade-quantity", `${qty} of ${id} is cancelled, and ${open} was open`),
      stated: ({ id, open }, { qty }) =>
        qty === open
          ? undefined
          : breach("common.trade-quantity", `${qty} of ${id} is said to rest, and ${open} is open`),
    },
  },
  {
    name: "hiddenOrderIsNeverDisplayed",
    claim: "A non-displayed order has no display price.",
    clauses: ["common.hidden"],
    needs: BOOK,
    history: {
      row: (order, { id, displayPrice }) =>
        isHidden(order.terms) && displayPrice !== null
          ? breach("common.hidden", `the non-displayed order ${id} is displayed at ${money(displayPrice)}`, order)
          : undefined,
    },
  },
  {
    name: "neverNewlyLocksProtectedQuote",
    claim: "A buy is displayed at or above the away offer only if it was there before that offer.",
    clauses: ["common.stand-ground"],
    needs: BOOK,
    history: {
      row(order, { id, displayPrice }, { market, rules }) {
        if (displayPrice === null || order.market?.away !== market.away) return undefined;
        if (!meets(order.side, displayPrice, market.away[order.side])) return undefined;
        return breach(
          rules.traits.slideClause,
          `${id} is displayed at ${money(displayPrice)}, which locks or crosses the away quote`,
          order,
        );
      },
    },
  },
  {
    name: "orderMarkedToCancelIsNeverDisplayedAwayFromItsLimit",
    claim: "An order marked to cancel if re-priced is displayed at its limit or not at all.",
    clauses: ["common.cancel-if-repriced"],
    needs: BOOK,
    history: {
      row: (order, { id, displayPrice }) =>
        order.terms.cancelIfRepriced &&
        order.exact &&
        order.limit !== null &&
        displayPrice !== null &&
        displayPrice !== order.limit
          ? breach("common.cancel-if-repriced", `${id} is displayed at ${money(displayPrice)}, not at its limit`, order)
          : undefined,
    },
  },
];
