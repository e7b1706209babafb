import type { Sequence } from "../../spec/model/events.js";
import { clauseIdsOf } from "../clause-ids.js";
import type { OpenSubject, Step } from "../subject.js";
import { Admission } from "./admission.js";
import type { Scope } from "./scope.js";

/** A clause fired whose outcome the scope does not let us hold an engine to. */
export function isUnsettled(step: Step, scope: Scope): boolean {
  if (!scope.settledOnly) return false;
  const ids = clauseIdsOf(scope.rulebook).unsettled;
  return step.clauses.some((id) => ids.has(id));
}

/** The start has the scope's own parameters, and no other unless it may be varied. */
function startFits({ start }: Sequence, { params, varyParams = [] }: Scope): boolean {
  const given: Record<string, unknown> = start.params;
  const mayBeGiven: readonly string[] = [...Object.keys(params), ...varyParams];
  return (
    Object.entries(params).every(([name, value]) => JSON.stringify(given[name]) === JSON.stringify(value)) &&
    Object.keys(given).every((name) => mayBeGiven.includes(name))
  );
}

/** Whether the generators would be allowed to send this sequence. */
export function inScope(sequence: Sequence, scope: Scope, open: OpenSubject): boolean {
  if (!startFits(sequence, scope)) return false;
  try {
    const subject = open(sequence.start);
    const admission = new Admission(scope, sequence.start, subject);
    return sequence.events.every((event) => {
      if (!admission.admits(event) || isUnsettled(subject.apply(event), scope)) return false;
      admission.note(event);
      return true;
    });
  } catch (error) {
    if (error instanceof Error && error.name === "InputError") return false;
    throw error;
  }
}
