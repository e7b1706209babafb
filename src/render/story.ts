import type { LiveOrder } from "../../properties/subject.js";
import type { MarketEvent, MarketUpdate, StartEvent } from "../../spec/model/events.js";
import type { BookRow, OrderReport } from "../../spec/model/reports.js";
import type { Rulebook } from "../registry.js";

/** What went wrong at one event, or how two rulebooks part there. */
export interface FrameFinding {
  /** Plain words. Line breaks are kept. */
  readonly message: string;
  /** The id of the clause at stake. */
  readonly clause?: string | undefined;
  /** Beside a second rulebook: the id of its clause. */
  readonly otherClause?: string | undefined;
}

export interface PlacedRow extends BookRow {
  /** Its place in the queue of its side, from 1. */
  readonly place: number;
}

/** The rows of one side of a book that are worth showing, out of `total`. */
export interface SideExcerpt {
  readonly rows: readonly PlacedRow[];
  readonly total: number;
}

export interface BookExcerpt {
  readonly bids: SideExcerpt;
  readonly asks: SideExcerpt;
}

/** What one party made of an event. Only the reference knows its clauses and its orders' states. */
export interface Outcome {
  readonly reports: readonly OrderReport[];
  /** How many more there were, after the first few. */
  readonly reportsLeftOut: number;
  readonly book?: BookExcerpt | undefined;
  readonly clauses: readonly string[];
  /** The live orders among those that the story names. */
  readonly orders: readonly LiveOrder[];
}

export interface Frame {
  readonly event: MarketEvent;
  /** Its place in the stream, from 1. */
  readonly number: number;
  readonly line?: number | undefined;
  /** Absent once a log has left the reference's path. */
  readonly expected?: Outcome | undefined;
  readonly actual?: Outcome | undefined;
  readonly findings: readonly FrameFinding[];
}

/** A reference engine that takes part in a story. */
export interface Party {
  readonly start: StartEvent;
  readonly rulebook: Rulebook;
}

/** Consecutive events and what came of each. */
export interface Story {
  readonly title?: string | undefined;
  /** A shell command that plays it again, already quoted. */
  readonly replay?: string | undefined;
  readonly reference: Party;
  /** The name of the engine or log whose reports stand beside the reference's, or a second rulebook. */
  readonly beside?: string | Party | undefined;
  /** The last update of each kind before the first frame. */
  readonly updates: readonly MarketUpdate[];
  /** The book and orders before the first frame. */
  readonly opening?: Outcome | undefined;
  readonly frames: readonly Frame[];
  /** The number of events in the whole stream. */
  readonly streamLength: number;
}

/** A page shows no more. */
export const MAX_STORIES = 20;
