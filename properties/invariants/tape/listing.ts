import type { Book, BookRow } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import type { TapeChecks } from "./checks.js";
import type { Tape } from "./tape.js";
import type { Ticket } from "./ticket.js";

/** Whether this is an order's only row, and has been judged as it is and in this market. Most have. */
function isJudged({ rows, judgedIn }: Ticket, { qty, price, displayPrice }: BookRow, { market }: Tape): boolean {
  if (judgedIn !== market || rows.length !== 1) return false;
  const last = rows[0] as BookRow;
  return last.qty === qty && last.price === price && last.displayPrice === displayPrice;
}

function readSide(rows: readonly BookRow[], side: Side, tape: Tape, checks: TapeChecks): void {
  const changed: Ticket[] = [];
  for (const row of rows) {
    const ticket = tape.known(row.id, side, checks);
    if (!ticket) continue;
    const isFirst = ticket.listedIn !== tape.count;
    ticket.listedIn = tape.count;
    if (isFirst && isJudged(ticket, row, tape)) continue;
    checks.row(ticket, row, tape);
    if (isFirst || ticket.judgedIn) changed.push(ticket);
    ticket.rows = isFirst ? [row] : [...ticket.rows, row];
    ticket.judgedIn = null;
  }
  for (const ticket of changed) {
    checks.listed(ticket, ticket.rows, tape);
    ticket.judgedIn = tape.market;
  }
}

export function readBook(book: Book, tape: Tape, checks: TapeChecks): void {
  readSide(book.bids, "buy", tape, checks);
  readSide(book.asks, "sell", tape, checks);
  checks.book(book, tape);
}
