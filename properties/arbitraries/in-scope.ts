import type { Sequence } from "../../spec/model/events.js";
import { clauseIdsOf } from "../clause-ids.js";
import type { OpenSubject, Step } from "../subject.js";
import { Admission } from "./admission.js";
import type { Played } from "./play.js";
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

/** Plays a sequence, unless the generators could not have sent it. With no scope, any that the engine takes will do. */
export function playInScope(sequence: Sequence, scope: Scope | undefined, open: OpenSubject): Played | undefined {
  if (scope && !startFits(sequence, scope)) return undefined;
  try {
    const subject = open(sequence.start);
    const admission = scope && new Admission(scope, sequence.start, subject);
    const steps: Step[] = [];
    for (const event of sequence.events) {
      if (admission?.admits(event) === false) return undefined;
      const step = subject.apply(event);
      if (scope && isUnsettled(step, scope)) return undefined;
      admission?.note(event);
      steps.push(step);
    }
    return { sequence, steps };
  } catch (error) {
    if (error instanceof Error && error.name === "InputError") return undefined;
    throw error;
  }
}

export const inScope = (sequence: Sequence, scope: Scope, open: OpenSubject): boolean =>
  playInScope(sequence, scope, open) !== undefined;
