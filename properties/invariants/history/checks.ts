import type { Book, BookRow, TradeReport } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import type { MaybeBreach } from "../invariant.js";
import type { History } from "./history.js";
import type { KnownOrder } from "./known-order.js";

/** The questions that can be put to any engine's history. None is asked about an order whose terms are in doubt. */
export interface HistoryChecks {
  trade(trade: TradeReport, history: History): MaybeBreach;
  /** A trade or a book names an id that is not live on that side. */
  notLive(id: string, side: Side, history: History): MaybeBreach;
  /** One party to a trade, before the trade is counted. */
  fill(order: KnownOrder, trade: TradeReport, history: History): MaybeBreach;
  /** An order that traded, once the event is over. */
  traded(order: KnownOrder, history: History): MaybeBreach;
  row(order: KnownOrder, row: BookRow, history: History): MaybeBreach;
  /** An order that the book lists, with all its rows. */
  listed(order: KnownOrder, rows: readonly BookRow[], history: History): MaybeBreach;
  book(book: Book, history: History): MaybeBreach;
}

export const HISTORY_QUESTIONS: readonly (keyof HistoryChecks)[] = [
  "trade",
  "notLive",
  "fill",
  "traded",
  "row",
  "listed",
  "book",
];
