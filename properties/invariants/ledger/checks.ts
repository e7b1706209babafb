import type { CancelEvent, OrderEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { CancelledReport, OrderReport, RestingReport, TradeReport } from "../../../spec/model/reports.js";
import type { MaybeBreach } from "../invariant.js";
import type { Ledger } from "./ledger.js";
import type { Due } from "./model.js";
import type { Order, Row, Shown } from "./order.js";

export interface Answer {
  readonly request: OrderEvent | CancelEvent | ReplaceEvent;
  /** The order that would arrive, if one would. */
  readonly terms: OrderEvent | null;
  /** The clauses that refuse it. */
  readonly refusals: readonly string[];
  readonly rejected: boolean;
}

/** One order's time as the aggressor: on arrival, on release from a hold, or on re-entry at a new price. */
export interface Turn {
  readonly order: Order;
  /** Whether the ledger knows exactly which rows are on the book for it. */
  readonly clear: boolean;
  round: Round | null;
}

/** A quantity that is being shared among the rows of one rank, which are in time order with their sizes at the start. */
export interface Round {
  readonly qty: number;
  readonly rows: readonly Row[];
  readonly sizes: readonly number[];
  left: number;
  prints: number;
}

export interface Take {
  readonly trade: TradeReport;
  readonly turn: Turn;
  readonly taker: Order;
  readonly maker: Order;
  /** The maker's best row at the trade's price. */
  readonly row: Row | undefined;
}

/** The questions that need complete reports and every book. Each is asked before the ledger takes in the answer. */
export interface LedgerChecks {
  answer(answer: Answer, ledger: Ledger): MaybeBreach;
  report(report: OrderReport, ledger: Ledger): MaybeBreach;
  /** A held order acts. */
  released(order: Order, ledger: Ledger): MaybeBreach;
  /** A lifted order is left behind by one that was later in time. */
  overtaken(order: Order, by: Order, ledger: Ledger): MaybeBreach;
  take(take: Take, ledger: Ledger): MaybeBreach;
  /** Two orders trade, and neither is the aggressor. */
  cross(trade: TradeReport, ledger: Ledger): MaybeBreach;
  /** An aggressor stops with something left. */
  stopped(turn: Turn, ledger: Ledger): MaybeBreach;
  /** An order is posted at a price that it is not due, or is left at one when everything has settled. */
  mispriced(order: Order, price: Price, due: Due): MaybeBreach;
  /** An order is about to rest. */
  posting(order: Order, ledger: Ledger): MaybeBreach;
  /** The ledger has taken in a resting report. */
  stated(order: Order, report: RestingReport, ledger: Ledger): MaybeBreach;
  cancelled(order: Order, report: CancelledReport, ledger: Ledger): MaybeBreach;
  /** Each live order that is not simply resting, when an event or a timer has run its course. */
  waiting(order: Order, ledger: Ledger): MaybeBreach;
  /** An event or a timer has run its course. */
  settled(ledger: Ledger): MaybeBreach;
  /** Each live order that may have changed, with its rows in the book that ends the event. */
  shown(order: Order, rows: readonly Shown[], ledger: Ledger): MaybeBreach;
  /** Two rows of one rank that are neighbours in that book. */
  queued(ahead: Row, behind: Row): MaybeBreach;
}

export const LEDGER_QUESTIONS: readonly (keyof LedgerChecks)[] = [
  "answer",
  "report",
  "released",
  "overtaken",
  "take",
  "cross",
  "stopped",
  "mispriced",
  "posting",
  "stated",
  "cancelled",
  "waiting",
  "settled",
  "shown",
  "queued",
];
