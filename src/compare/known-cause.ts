import type { Sequence } from "../../spec/model/events.js";
import { areAsLong, type Cause, essential, INCIDENTAL, includesAll, isExplainedBy } from "./cause.js";
import { paramsNamed } from "./experiments/experiment.js";
import { type Evidence, replay } from "./experiments/replay.js";
import { KINDS_OF_REPLACE, traitsOfSteps } from "./ingredients.js";
import { scriptOf } from "./script.js";

/** The traits of the last event that does more than trade. That is where the engine went wrong, if anything tells. */
const keyOf = ({ steps }: Cause): readonly string[] => steps.map(essential).find(({ length }) => length > 0) ?? [];

const hasKeyOf = (known: Cause, steps: Cause["steps"]): boolean =>
  steps.some((traits) => includesAll(traits, keyOf(known)));

/** Whether a failure that has not been blamed is one that has: it needs the same, and is explained in the same way. */
export function isFormOf(known: Cause, found: Cause, evidence: Evidence | undefined): boolean {
  const needed = found.needs.filter((name) => known.needs.includes(name) || !KINDS_OF_REPLACE.includes(name));
  if (needed.join() !== known.needs.join() || !hasKeyOf(known, found.steps)) return false;
  return known.changes.length > 0 ? isExplainedBy(evidence, known.changes) : areAsLong(known.length, found.length);
}

/** The ways in which one fault shows, on the book or in a trade: an order out of turn, or at a wrong price. */
const KINDRED: readonly (readonly string[])[] = [
  ["queue order", "price order", "trade parties", "allocation", "trade price"],
  ["order price", "price order", "trade level", "trade price"],
];
/** A fault that garbles one of these may show in any way. */
const GARBLED: readonly string[] = ["unusual id", "large size"];

const showsAlike = (known: Cause, found: Cause): boolean =>
  known.symptom === found.symptom ||
  KINDRED.some((symptoms) => includesAll(symptoms, [known.symptom, found.symptom])) ||
  known.needs.some((name) => GARBLED.includes(name));

/**
 * Whether the engine gets the known cause's own event right once one of the `further` ingredients is taken away. If so,
 * they are part of another fault. If not, they only set the scene for the known one.
 */
function holdsWithout(further: readonly string[], known: Cause, evidence: Evidence): boolean {
  const traitsOf = (sequence: Sequence): string[][] => {
    const script = scriptOf(sequence, false);
    return traitsOfSteps({ ...script, steps: [...script.steps] });
  };
  const uses = (steps: string[][], name: string): number => steps.filter((traits) => traits.includes(name)).length;
  const whole = traitsOf(evidence);
  const showsAtOnce = hasKeyOf(known, known.steps.slice(0, 1));
  return (evidence.passing ?? []).some((near) => {
    const steps = traitsOf(near);
    const isPlainer = further.some((name) => uses(steps, name) < (INCIDENTAL.includes(name) ? 1 : uses(whole, name)));
    if (!isPlainer || !includesAll(steps.flat(), known.needs)) return false;
    if (!showsAtOnce) return hasKeyOf(known, steps);
    const endsAlike = near.events.at(-1)?.type === evidence.events.at(-1)?.type;
    return endsAlike && steps.length >= known.length && hasKeyOf(known, steps.slice(-1));
  });
}

/** Before it failed, the engine did as the reference does where this convention would not. So it has no such convention. */
function refutes(evidence: Evidence | undefined, { changes: [name = ""] }: Cause): boolean {
  return !!evidence && replay(evidence, { params: paramsNamed(name) }).steps.length < evidence.events.length;
}

/**
 * Whether a shrunk failure comes from a cause that is known. Unless one change models both, it must need what the known
 * one does, and nothing more that matters. The known one's change to the reference must explain it. Where experiments
 * find none, it must look alike.
 */
export function comesFrom(known: Cause, found: Cause, evidence: Evidence | undefined): boolean {
  if (known.isConvention && !refutes(evidence, known)) return isExplainedBy(evidence, known.changes);
  if (isExplainedBy(evidence, known.models.filter(paramsNamed))) return true;
  // One slip may cover two faults, such as two instructions that a clause refuses, so their instructions must agree.
  const hasItsInstructions = includesAll([...found.needs, "session"], essential(known.needs));
  if (hasItsInstructions && known.models.some((name) => found.models.includes(name))) return true;
  // Each further instruction may take an event or two to set up.
  const further = found.needs.filter((name) => !known.needs.includes(name));
  if (!areAsLong(known.length, found.length, 1 + 2 * further.length)) return false;
  const [hasKey, isBlamedAlike] = [hasKeyOf(known, found.steps), known.clause === found.clause];
  const hasItsNeeds = includesAll(found.needs, known.needs);
  const hasItsChange = found.changes.some((name) => name === known.changes[0]);
  const hasItsScene =
    (isBlamedAlike && hasItsChange && hasItsInstructions) ||
    ((isBlamedAlike || (hasKey && keyOf(known).length > 0)) && includesAll(found.needs, essential(known.needs)));
  if (!evidence)
    return hasItsNeeds && isBlamedAlike && known.symptom === found.symptom && (hasKey || further.length === 0);
  if (!(hasItsNeeds || hasItsScene) || !(hasKey || isBlamedAlike || hasItsChange)) return false;
  if (known.symptom === found.symptom && isBlamedAlike && hasItsNeeds && further.length === 0) return true;
  if (found.isConvention || (further.length > 0 && holdsWithout(further, known, evidence))) return false;
  if (isExplainedBy(evidence, known.changes)) return true;
  const isTold = keyOf(known).length > 0 || (isBlamedAlike && hasItsNeeds);
  return hasKey && isTold && showsAlike(known, found) && (known.changes.length === 0 || found.changes.length === 0);
}

/**
 * Whether a failure that shrinks on to a known one is only what became of it. It has all that sets the known one off,
 * and no change to the reference gives it a cause of its own.
 */
export const followsFrom = (known: Cause, found: Cause): boolean =>
  !known.isConvention &&
  found.changes.length === 0 &&
  keyOf(known).length > 0 &&
  includesAll(found.needs, essential(known.needs)) &&
  hasKeyOf(known, found.steps);
