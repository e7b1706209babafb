import type { Step, Subject } from "../../properties/subject.js";
import type { MarketEvent, Sequence, StartEvent } from "../../spec/model/events.js";
import type { Book } from "../../spec/model/reports.js";
import { openReference } from "../engine/reference.js";

/** `book` is there if the engine is to be asked for its own. */
export interface Expected extends Step {
  readonly book?: Book | undefined;
}

/** A sequence, and what the reference does with it. */
export interface Script<Steps extends Iterable<Expected> = Iterable<Expected>> extends Sequence {
  /** The engine's `start`. It is not the reference's while a neighbour is tried. */
  readonly sent: StartEvent;
  readonly steps: Steps;
}

/** A reference whose steps also carry the book. */
export function openWithBooks(start: StartEvent): Subject {
  const reference = openReference(start);
  return {
    get now() {
      return reference.now;
    },
    apply(event: MarketEvent): Expected {
      const { reports, clauses } = reference.apply(event);
      return { event, reports, clauses, book: reference.book() };
    },
    book: () => reference.book(),
    live: () => reference.live(),
    nextTimer: () => reference.nextTimer(),
  };
}

/** Its steps are played as they are read, so that a long file is never in memory with all its books. */
export function scriptOf({ start, events }: Sequence, books: boolean, sent: StartEvent = start): Script {
  function* play(): Iterator<Expected> {
    const reference = (books ? openWithBooks : openReference)(start);
    for (const event of events) yield reference.apply(event);
  }
  return { start, events, sent, steps: { [Symbol.iterator]: play } };
}

/** The book after each event, asked for in rising order, from a second reference that plays only when it must. */
export function booksOnDemand({ start, events }: Sequence): (at: number) => Book {
  let reference: Subject | undefined;
  let played = 0;
  return (at) => {
    reference ??= openReference(start);
    while (played <= at) reference.apply(events[played++] as MarketEvent);
    return reference.book();
  };
}
