import { common } from "../../spec/common/clauses.prose.js";
import type { Sequence } from "../../spec/model/events.js";
import type { Finding } from "../verdict/verdict.js";
import type { Blame } from "./blame.js";
import { type Explanation, experiment, paramsNamed } from "./experiments/experiment.js";
import { type Evidence, type Exchange, replay } from "./experiments/replay.js";
import { evidenceOf, type FailedRun, symptomOf } from "./failed-run.js";
import { ingredientsOf, KINDS_OF_REPLACE, traitsOfSteps } from "./ingredients.js";
import { scriptOf } from "./script.js";

/** What tells one shrunk failure from another. Plain data, for it crosses to the workers. */
export interface Cause {
  readonly symptom: string;
  /** The clause to blame. Only a difference has one. */
  readonly clause: string | undefined;
  /** The ingredients of its counterexample, and the number of its events. */
  readonly needs: readonly string[];
  readonly length: number;
  /** The traits of each sort of event in it, the latest first. */
  readonly steps: readonly (readonly string[])[];
  /** The names of the changes to that clause with which the reference does the same, the likeliest first. */
  readonly changes: readonly string[];
  /** The first of them is a convention, which says exactly where the engine differs and how. */
  readonly isConvention: boolean;
}

const MOST_CHANGES = 3;
/** These only set the scene for a fault, or show it, and other events could do as much. */
const INCIDENTAL: readonly string[] = ["trade", "market", "away"];
const essential = (needs: readonly string[]): string[] => needs.filter((name) => !INCIDENTAL.includes(name));
/** The likeliest slips come first, so a few events go a long way. */
const QUICK_EXPERIMENT = 1500;

export function causeOf({ script, failure }: FailedRun, blame: Blame | undefined): Cause {
  const changes = blame?.explanations.map(({ name }) => name) ?? [];
  // An instruction that a replace loses is lost whatever the replace changes.
  const anyReplace = blame?.clause.id === common.replaceInstructions.id;
  return {
    symptom: symptomOf(failure),
    clause: blame?.clause.id,
    needs: ingredientsOf(script).filter((name) => !(anyReplace && KINDS_OF_REPLACE.includes(name))),
    length: script.steps.length,
    steps: [
      ...new Map(
        traitsOfSteps(script)
          .reverse()
          .map((traits) => [traits.join(), traits]),
      ).values(),
    ],
    changes: changes.slice(0, blame?.params ? 1 : MOST_CHANGES),
    isConvention: !!blame?.params,
  };
}

export const signatureOf = ({ clause, symptom, needs }: Cause): string =>
  [clause, symptom, needs.join(", ") || "plain orders"].filter(Boolean).join(" / ");

export function isExplainedBy(
  evidence: Evidence | undefined,
  changes: readonly string[],
  mostEvents?: number,
): boolean {
  if (!evidence || changes.length === 0) return false;
  const slips = changes.filter((name) => !paramsNamed(name));
  return (
    changes.some((name) => paramsNamed(name) && replay(evidence, { params: paramsNamed(name) }).agrees) ||
    (slips.length > 0 &&
      experiment(evidence, { only: (name) => slips.includes(name), first: true, mostEvents }).explanations.length > 0)
  );
}

export const includesAll = (all: readonly string[], some: readonly string[]): boolean =>
  some.every((each) => all.includes(each));

/** A fault that needs a long queue is not the one that needs two orders, however alike they look. */
const areAsLong = (one: number, other: number, slack = 1): boolean =>
  Math.max(one, other) <= 2 * Math.min(one, other) + slack;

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

const OUT_OF_TURN: readonly string[] = ["queue order", "price order", "trade parties", "allocation"];
/** A fault that garbles one of these may show in any way. */
const GARBLED: readonly string[] = ["unusual id", "large size"];

const showsAlike = (known: Cause, found: Cause): boolean =>
  known.symptom === found.symptom ||
  includesAll(OUT_OF_TURN, [known.symptom, found.symptom]) ||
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

/**
 * Whether a shrunk failure comes from a cause that is known. It must need what the known one does, and nothing more that
 * matters. The known one's change to the reference must explain it. Where experiments find none, it must look alike.
 */
export function comesFrom(known: Cause, found: Cause, evidence: Evidence | undefined): boolean {
  if (known.isConvention) return isExplainedBy(evidence, known.changes);
  // Each further instruction may take an event or two to set up.
  const further = found.needs.filter((name) => !known.needs.includes(name));
  if (!areAsLong(known.length, found.length, 1 + 2 * further.length)) return false;
  const [hasKey, isBlamedAlike] = [hasKeyOf(known, found.steps), known.clause === found.clause];
  const hasItsNeeds = includesAll(found.needs, known.needs);
  const hasItsScene =
    (isBlamedAlike || (hasKey && keyOf(known).length > 0)) && includesAll(found.needs, essential(known.needs));
  if (!evidence)
    return hasItsNeeds && isBlamedAlike && known.symptom === found.symptom && (hasKey || further.length === 0);
  const hasItsChange = known.changes.length > 0 && known.changes[0] === found.changes[0];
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

/** The slips that explain almost anything say nothing of whether two failures are one. */
const isSharp = ({ kind }: Explanation): boolean => kind !== "event";

const isConvention = ({ kind }: Explanation): boolean => kind === "convention";

/** Tests whether a smaller failure still has the cause of this one. */
export function keepsCauseOf(evidence: Evidence): (smaller: Evidence) => boolean {
  const { explanations } = experiment(evidence, { mostEvents: QUICK_EXPERIMENT });
  const conventions = explanations.filter(isConvention);
  const changes = (conventions.length > 0 ? conventions : explanations.filter(isSharp)).map(({ name }) => name);
  const becomesConvention = (smaller: Evidence): boolean =>
    experiment(smaller, { only: (_, kind) => kind === "convention", first: true }).explanations.length > 0;
  return (smaller) =>
    (changes.length === 0 || isExplainedBy(smaller, changes)) &&
    (conventions.length > 0 || !becomesConvention(smaller));
}

/**
 * Whether a failure, and the smaller one that free shrinking made of it, are two forms of one. `passing` is near the
 * smaller, and rules out a convention that explains it only by chance.
 */
export function areOneFailure(larger: FailedRun, smaller: FailedRun, passing?: readonly Exchange[]): boolean {
  const [before, after] = [evidenceOf(larger), evidenceOf(smaller)];
  if (!before || !after) return true;
  const [ours, theirs] = [before, { ...after, passing }].map((each) =>
    experiment(each, { mostEvents: QUICK_EXPERIMENT }).explanations.filter(
      (found) => !isConvention(found) || found.spoils === 0,
    ),
  );
  const shared = (theirs ?? []).filter(({ name }) => ours?.some((each) => each.name === name));
  if (theirs?.some(isConvention)) return shared.some(isConvention);
  const needsNoMore = includesAll(ingredientsOf(smaller.script), essential(ingredientsOf(larger.script)));
  const looksTheSame = symptomOf(larger.failure) === symptomOf(smaller.failure);
  return (
    needsNoMore ||
    shared.some(isSharp) ||
    (shared.length > 0 && !ours?.some(isConvention)) ||
    (looksTheSame && !ours?.some(isSharp))
  );
}

/** What one worker, going through the runs in order, would have reported. */
export function firstOfEachKind<Item>(
  items: readonly Item[],
  findingOf: (item: Item) => Finding,
  keepGoing: boolean,
  isAlike = (one: Item, other: Item): boolean => lookAlike(findingOf(one), findingOf(other)),
): Item[] {
  const runOf = (item: Item): number => findingOf(item).run ?? 0;
  const kept: Item[] = [];
  for (const item of items.toSorted((one, other) => runOf(one) - runOf(other))) {
    const isDue = keepGoing || kept.every((earlier) => runOf(earlier) === runOf(item));
    if (isDue && !kept.some((earlier) => isAlike(earlier, item))) kept.push(item);
  }
  return kept;
}

const lookAlike = (one: Finding, other: Finding): boolean =>
  one.signature === other.signature && areAsLong(one.counterexample.length - 1, other.counterexample.length - 1);
