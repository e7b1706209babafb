import type { Book, BookRow } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import type { HistoryChecks } from "./checks.js";
import type { History } from "./history.js";
import type { KnownOrder } from "./known-order.js";

/** Whether this is an order's only row, and has been judged as it is and in this market. Most have. */
function isJudged({ rows, judgedIn }: KnownOrder, { qty, price, displayPrice }: BookRow, { market }: History): boolean {
  if (judgedIn !== market || rows.length !== 1) return false;
  const last = rows[0] as BookRow;
  return last.qty === qty && last.price === price && last.displayPrice === displayPrice;
}

function readSide(rows: readonly BookRow[], side: Side, history: History, checks: HistoryChecks): void {
  const changed: KnownOrder[] = [];
  for (const row of rows) {
    const order = history.known(row.id, side, checks);
    if (!order) continue;
    const isFirst = order.listedIn !== history.count;
    order.listedIn = history.count;
    if (isFirst && isJudged(order, row, history)) continue;
    checks.row(order, row, history);
    if (isFirst || order.judgedIn) changed.push(order);
    order.rows = isFirst ? [row] : [...order.rows, row];
    order.judgedIn = null;
  }
  for (const order of changed) {
    checks.listed(order, order.rows, history);
    order.judgedIn = history.market;
  }
}

export function readBook(book: Book, history: History, checks: HistoryChecks): void {
  readSide(book.bids, "buy", history, checks);
  readSide(book.asks, "sell", history, checks);
  checks.book(book, history);
}
