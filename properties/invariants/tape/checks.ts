import type { Book, BookRow, TradeReport } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import type { Finding } from "../invariant.js";
import type { Tape } from "./tape.js";
import type { Ticket } from "./ticket.js";

/** The questions that can be put to any engine's history. None is asked about an order whose terms are in doubt. */
export interface TapeChecks {
  trade(trade: TradeReport, tape: Tape): Finding;
  /** A trade or a book names an id that is not live on that side. */
  stranger(id: string, side: Side, tape: Tape): Finding;
  /** One party to a trade, before the trade is counted. */
  fill(ticket: Ticket, trade: TradeReport, tape: Tape): Finding;
  /** An order that traded, once the event is over. */
  traded(ticket: Ticket, tape: Tape): Finding;
  row(ticket: Ticket, row: BookRow, tape: Tape): Finding;
  /** An order that the book lists, with all its rows. */
  listed(ticket: Ticket, rows: readonly BookRow[], tape: Tape): Finding;
  book(book: Book, tape: Tape): Finding;
}

export const TAPE_QUESTIONS: readonly (keyof TapeChecks)[] = [
  "trade",
  "stranger",
  "fill",
  "traded",
  "row",
  "listed",
  "book",
];
