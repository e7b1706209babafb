import type { Book, BookRow } from "../../../spec/market/reports.js";
import type { LedgerChecks } from "./checks.js";
import { byRank, type Ledger } from "./ledger.js";
import type { Order, Row, Shown } from "./order.js";

/** The ledger's row that a book row continues. Two children are told apart by their size, and then by their rank. */
function continued(order: Order, listed: BookRow): Row | undefined {
  if (!order.isReserveOrder) return order.rows[0];
  if (order.blurred) return undefined;
  if (listed.displayPrice === null) return order.reserve;
  return order.rows
    .filter((row) => !row.isReserve && row.qty === listed.qty && !order.shown.some(({ was }) => was === row))
    .sort((a, b) => byRank(a, b) || a.time - b.time)[0];
}

function show(order: Order, listed: BookRow, ledger: Ledger): Shown {
  const { qty, price, displayPrice } = listed;
  const was = continued(order, listed);
  const isReserve = order.isReserveOrder && displayPrice === null;
  const kept = was && (was.price === price || !order.isReserveOrder);
  const time = kept ? was.time : was ? Math.max(ledger.began, was.time) : order.receipt;
  const latest = kept ? was.latest : ledger.moment + 1;
  return { order, isReserve, qty, price, displayPrice, time, latest, origin: listed, was };
}

/** Lays the book that ends an event beside the ledger, and takes from it what reports cannot tell of reserve orders. */
export function reconcile(book: Book, ledger: Ledger, checks: LedgerChecks): void {
  for (const order of ledger.orders) order.shown = [];
  for (const side of [book.bids, book.asks]) {
    let ahead: Row | undefined;
    for (const listed of side) {
      const order = ledger.get(listed.id);
      if (!order) continue;
      const row = show(order, listed, ledger);
      order.shown.push(row);
      if (ahead && byRank(ahead, row) === 0) checks.queued(ahead, row);
      ahead = row;
    }
  }
  for (const order of ledger.orders) checks.shown(order, order.shown, ledger);
  for (const order of ledger.orders) {
    order.opened = order.shown.map(({ origin }) => origin);
    if (order.isReserveOrder) order.rows = order.shown.map((row) => ({ ...row, was: undefined }));
    order.statement = null;
    order.reported = false;
    order.blurred = false;
  }
}
