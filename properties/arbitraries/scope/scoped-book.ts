import type { MarketEvent, StartEvent } from "../../../spec/model/events.js";
import { clauseIdsOf } from "../../clause-ids.js";
import type { Step, Subject } from "../../subject.js";
import { Admission } from "./admission.js";
import { Capacity } from "./capacity.js";
import { Lookup } from "./lookup.js";
import type { Scope } from "./scope.js";

/** A clause fired whose outcome the scope does not let us hold an engine to. */
export function isUnsettled(step: Step, scope: Scope): boolean {
  if (!scope.settledOnly) return false;
  const ids = clauseIdsOf(scope.rulebook).unsettled;
  return step.clauses.some((id) => ids.has(id));
}

/** One book of an engine, to which only what a scope allows may be sent. */
export class ScopedBook extends Lookup {
  readonly admission: Admission;
  readonly capacity: Capacity;

  constructor(
    readonly scope: Scope,
    start: StartEvent,
    subject: Subject,
    books: number,
  ) {
    super(subject);
    this.admission = new Admission(scope, start, this);
    this.capacity = new Capacity(scope.limits ?? {}, books, this);
  }

  admits(event: MarketEvent): boolean {
    return this.admission.admits(event) && this.capacity.hasRoomFor(event);
  }

  /** Plays an event that was admitted. If what came of it is out of scope, gives nothing, and the engine is spoilt. */
  play(event: MarketEvent): Step | undefined {
    const step = this.apply(event);
    if (isUnsettled(step, this.scope) || !this.capacity.stillFits(step) || this.needsClock()) return undefined;
    this.admission.note(event);
    return step;
  }

  private needsClock(): boolean {
    return (
      !!this.scope.limits?.stoppedClock && this.nextTimer() !== null && this.live().some(({ timer }) => timer !== null)
    );
  }
}
