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

function countFills(filled: Map<string, number>, { reports }: Step): void {
  for (const report of reports) {
    if (report.type !== "trade") continue;
    for (const id of [report.buy, report.sell]) filled.set(id, (filled.get(id) ?? 0) + report.qty);
  }
}

/** One book of an engine, to which only what a scope allows may be sent. */
export class ScopedBook extends Lookup {
  readonly admission: Admission;
  readonly capacity: Capacity;
  /** By id, where a replace has to state it. A reused id keeps its count, which errs on the safe side. */
  private readonly filled: Map<string, number> | undefined;

  constructor(
    readonly scope: Scope,
    start: StartEvent,
    subject: Subject,
    books: number,
  ) {
    super(subject);
    this.admission = new Admission(scope, start, this);
    this.capacity = new Capacity(scope.limits ?? {}, books, this);
    if (scope.limits?.replaceAddsFills) this.filled = new Map();
  }

  admits(event: MarketEvent): boolean {
    return this.admission.admits(event) && this.capacity.hasRoomFor(event) && this.totalFits(event);
  }

  /** Plays an event that was admitted. If what came of it is out of scope, gives nothing, and the engine is spoilt. */
  play(event: MarketEvent): Step | undefined {
    const step = this.apply(event);
    if (isUnsettled(step, this.scope) || !this.capacity.stillFits(step) || this.needsClock()) return undefined;
    this.admission.note(event);
    if (this.filled) countFills(this.filled, step);
    return step;
  }

  private totalFits(event: MarketEvent): boolean {
    if (!this.filled || event.type !== "replace" || event.qty === undefined) return true;
    const mayYetFill = event.t >= (this.nextTimer() ?? event.t + 1) ? (this.liveOrder(event.id)?.open ?? 0) : 0;
    return event.qty + (this.filled.get(event.id) ?? 0) + mayYetFill <= this.admission.maxQty;
  }

  private needsClock(): boolean {
    return (
      !!this.scope.limits?.stoppedClock && this.nextTimer() !== null && this.live().some(({ timer }) => timer !== null)
    );
  }
}
