import type { MarketEvent, OrderEvent, StartEvent } from "../spec/model/events.js";
import type { Book, BookRow, Report } from "../spec/model/reports.js";
import type { Side } from "../spec/model/side.js";

/** One event and what came of it. */
export interface Step {
  readonly event: MarketEvent;
  readonly reports: readonly Report[];
  /** The ids of the clauses that fired, in order and with repeats, those that decided that nothing happens included. */
  readonly clauses: readonly string[];
  /** The book after it, if the engine was opened to give that. */
  readonly book?: Book | undefined;
}

export interface LiveOrder {
  /** As it arrived, with any replace applied. */
  readonly terms: OrderEvent;
  readonly open: number;
  /** Accepted, but not on the book. */
  readonly held: boolean;
  /** The active leaf states of its chart, as paths such as "live.timerPending". */
  readonly states: readonly string[];
  /** When its own or its shared timer is next due. */
  readonly timer: number | null;
}

/** The engine that generators and between-run properties are handed. */
export interface Subject {
  readonly now: number;
  /** Throws an InputError, and changes nothing, for an event that is in the past or is not modelled. */
  apply(event: MarketEvent): Step;
  book(): Book;
  /** In order of receipt. */
  live(): LiveOrder[];
  nextTimer(): number | null;
  // An engine that can answer these without a copy of its book makes large runs much quicker to generate.
  readonly liveCount?: number;
  liveOrder?(id: string): LiveOrder | undefined;
  best?(side: Side): BookRow | undefined;
}

export type OpenSubject = (start: StartEvent) => Subject;
