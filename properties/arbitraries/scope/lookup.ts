import type { MarketEvent } from "../../../spec/model/events.js";
import type { Book, BookRow } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import type { LiveOrder, Step, Subject } from "../../subject.js";

/** Asks an engine about its state in the cheapest way that it offers, and copies its book at most once for each event. */
export class Lookup {
  private seenLive: LiveOrder[] | undefined;
  private seenBook: Book | undefined;

  constructor(private subject: Subject) {}

  apply(event: MarketEvent): Step {
    const step = this.subject.apply(event);
    this.seenLive = undefined;
    this.seenBook = step.book;
    return step;
  }

  /** Goes on with another engine, which has been sent nothing yet. */
  restart(subject: Subject): void {
    this.subject = subject;
    this.seenLive = this.seenBook = undefined;
  }

  get now(): number {
    return this.subject.now;
  }

  get liveCount(): number {
    return this.subject.liveCount ?? this.live().length;
  }

  nextTimer(): number | null {
    return this.subject.nextTimer();
  }

  /** In order of receipt. */
  live(): LiveOrder[] {
    this.seenLive ??= this.subject.live();
    return this.seenLive;
  }

  liveOrder(id: string): LiveOrder | undefined {
    return this.subject.liveOrder ? this.subject.liveOrder(id) : this.live().find((order) => order.terms.id === id);
  }

  rows(side: Side): readonly BookRow[] {
    this.seenBook ??= this.subject.book();
    return side === "buy" ? this.seenBook.bids : this.seenBook.asks;
  }

  /** The first in priority. */
  best(side: Side): BookRow | undefined {
    return this.subject.best && !this.seenBook ? this.subject.best(side) : this.rows(side)[0];
  }
}
