import type { Book, BookRow } from "../../../spec/model/reports.js";
import { opposite } from "../../../spec/model/side.js";
import type { LedgerChecks } from "./checks.js";
import { byRank, byTime, type Ledger } from "./ledger.js";
import type { Order, Row, Shown } from "./order.js";

/** The ledger's row that a book row continues. Two children are told apart by their size, and then by their rank. */
function continued(order: Order, listed: BookRow): Row | undefined {
  if (!order.isReserveOrder) return order.rows[0];
  if (order.ambiguous) return undefined;
  if (listed.displayPrice === null) return order.reserve;
  return order.rows
    .filter((row) => !row.isReserve && row.qty === listed.qty && !order.shown.some(({ was }) => was === row))
    .sort((a, b) => byRank(a, b) || byTime(a, b))[0];
}

function show(order: Order, listed: BookRow, ledger: Ledger): Shown {
  const { qty, price, displayPrice } = listed;
  const was = continued(order, listed);
  const isReserve = order.isReserveOrder && displayPrice === null;
  const kept = was && (was.price === price || !order.isReserveOrder);
  const time = kept ? was.time : was ? Math.max(ledger.began, was.time) : order.receipt;
  // The rows of an ALO can step back and return within one event, which gives them a new time at the old price.
  const mayHaveReturned = order.isAlo && order.isReserveOrder && order.statements.length > 1;
  const latest = kept && !mayHaveReturned ? was.latest : ledger.moment + 1;
  return { order, isReserve, qty, price, displayPrice, time, latest, origin: listed, was };
}

const carried = ({ order, isReserve, qty, price, displayPrice, time, latest, origin }: Shown): Row => ({
  order,
  isReserve,
  qty,
  price,
  displayPrice,
  time,
  latest,
  origin,
});

/** Whether an order is listed as it was, and nothing that its price hangs on has changed. Most are, and need no second look. */
function isQuiet(order: Order, { qty, price, displayPrice }: BookRow, ledger: Ledger): boolean {
  if (order.opened.length !== 1) return false;
  const last = order.opened[0] as BookRow;
  return (
    last.price === price &&
    last.displayPrice === displayPrice &&
    order.rows.length === 1 &&
    order.open === qty &&
    !(order.reported || order.isReserveOrder || (order.isAlo && ledger.changed[opposite(order.side)])) &&
    ledger.market === ledger.before
  );
}

function list(order: Order, listed: BookRow, ledger: Ledger): Row | undefined {
  const isFirst = order.listedAt !== ledger.began;
  order.listedAt = ledger.began;
  order.quiet = isFirst && isQuiet(order, listed, ledger);
  if (order.quiet) return order.rows[0];
  if (isFirst) order.shown = [];
  const row = show(order, listed, ledger);
  order.shown.push(row);
  return row;
}

/** Lays the book that ends an event beside the ledger, and takes from it what reports cannot tell of reserve orders. */
export function reconcile(book: Book, ledger: Ledger, checks: LedgerChecks): void {
  for (const side of [book.bids, book.asks]) {
    let ahead: Row | undefined;
    for (const listed of side) {
      const order = ledger.get(listed.id);
      const row = order && list(order, listed, ledger);
      if (ahead && row && byRank(ahead, row) === 0) checks.queued(ahead, row);
      ahead = row;
    }
  }
  const changed = ledger.orders.filter((order) => !order.quiet || order.listedAt !== ledger.began);
  for (const order of changed) if (order.listedAt !== ledger.began) order.shown = [];
  for (const order of changed) checks.shown(order, order.shown, ledger);
  for (const order of changed) {
    order.opened = order.shown.map(({ origin }) => origin);
    if (order.isReserveOrder && !ledger.model.unlistedClause(order)) order.rows = order.shown.map(carried);
    order.statement = null;
    order.statements = [];
    order.ambiguous = false;
  }
}
