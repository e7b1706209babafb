import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import type { Book, BookReport } from "../../spec/model/reports.js";
import type { LiveOrder, OpenSubject, Step, Subject } from "../subject.js";

/** A step, and the answer to a `book` request straight after it. */
export interface WatchedStep extends Step {
  readonly book: BookReport;
}

/** Asks an engine for its book after every event, and keeps what it saw. */
export class Watched implements Subject {
  /** Noted before the engine sees them, so that one which makes it throw is not lost. */
  readonly events: MarketEvent[] = [];
  readonly steps: WatchedStep[] = [];

  readonly liveOrder: Subject["liveOrder"];

  constructor(private readonly subject: Subject) {
    this.liveOrder = subject.liveOrder?.bind(subject);
  }

  get liveCount(): number | undefined {
    return this.subject.liveCount;
  }

  get now(): number {
    return this.subject.now;
  }

  apply(event: MarketEvent): WatchedStep {
    this.events.push(event);
    const { reports, clauses } = this.subject.apply(event);
    const book = this.subject.apply({ type: "book", t: event.t }).reports[0] as BookReport;
    const step = { event, reports, clauses, book };
    this.steps.push(step);
    return step;
  }

  book(): Book {
    return this.steps.at(-1)?.book ?? this.subject.book();
  }

  live(): LiveOrder[] {
    return this.subject.live();
  }

  nextTimer(): number | null {
    return this.subject.nextTimer();
  }
}

export function watch({ start, events }: Sequence, open: OpenSubject): WatchedStep[] {
  const watched = new Watched(open(start));
  return events.map((event) => watched.apply(event));
}
