import type { OpenSubject, Step, Subject } from "../../properties/subject.js";
import type { MarketEvent, Sequence, StartEvent } from "../../spec/model/events.js";
import type { Book } from "../../spec/model/reports.js";
import { openReference } from "../engine/reference.js";

/** A sequence, and what the reference does with it. An engine is asked for its book after each step that has one. */
export interface Script<Steps extends Iterable<Step> = Iterable<Step>> extends Sequence {
  /** The engine's `start`. It is not the reference's under a profile. */
  readonly sent: StartEvent;
  readonly steps: Steps;
  /** The reference, if it is not the rulebook's own. */
  readonly open?: OpenSubject | undefined;
}

export type PlayedScript = Script<readonly Step[]>;

/** Its steps are played as they are read, so that a long file is never in memory with all its books. */
export function scriptOf({ start, events }: Sequence, books: boolean, sent = start, open?: OpenSubject): Script {
  function* play(): Iterator<Step> {
    const reference = (open ?? openReference)(start);
    for (const event of events) {
      const step = reference.apply(event);
      yield books ? { ...step, book: reference.book() } : step;
    }
  }
  return { start, events, sent, open, steps: { [Symbol.iterator]: play } };
}

/** The book after each event, asked for in rising order, from a second reference that plays only when it must. */
export function booksOnDemand({
  start,
  events,
  open = openReference,
}: Omit<Script, "sent" | "steps">): (at: number) => Book {
  let reference: Subject | undefined;
  let played = 0;
  return (at) => {
    reference ??= open(start);
    while (played <= at) reference.apply(events[played++] as MarketEvent);
    return reference.book();
  };
}

/** After every event of any usual run, and now and then in one that is very long or holds very many orders. */
export const isBookDue = (at: number, liveCount: number): boolean =>
  (at < 1000 && liveCount <= 400) || at % (liveCount > 2000 ? 2000 : 100) === 0;
