import { common } from "../../spec/common/clauses.prose.js";
import type { Finding } from "../verdict/verdict.js";
import type { Blame } from "./blame.js";
import { type Explanation, experiment, paramsNamed } from "./experiments/experiment.js";
import { type Evidence, type Exchange, replay } from "./experiments/replay.js";
import { evidenceOf, type FailedRun, symptomOf } from "./failed-run.js";
import { ingredientsOf, KINDS_OF_REPLACE } from "./ingredients.js";

/** What tells one shrunk failure from another. Plain data, for it crosses to the workers. */
export interface Cause {
  readonly symptom: string;
  /** The clause to blame. Only a difference has one. */
  readonly clause: string | undefined;
  /** The ingredients of its counterexample, and the number of its events. */
  readonly needs: readonly string[];
  readonly length: number;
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
    changes: changes.slice(0, blame?.params ? 1 : MOST_CHANGES),
    isConvention: !!blame?.params,
  };
}

export const signatureOf = ({ clause, symptom, needs }: Cause): string =>
  [clause, symptom, needs.join(", ") || "plain orders"].filter(Boolean).join(" / ");

export function isExplainedBy(evidence: Evidence | undefined, changes: readonly string[]): boolean {
  if (!evidence || changes.length === 0) return false;
  const slips = changes.filter((name) => !paramsNamed(name));
  return (
    changes.some((name) => paramsNamed(name) && replay(evidence, { params: paramsNamed(name) }).agrees) ||
    (slips.length > 0 &&
      experiment(evidence, { only: (name) => slips.includes(name), first: true }).explanations.length > 0)
  );
}

export const includesAll = (all: readonly string[], some: readonly string[]): boolean =>
  some.every((each) => all.includes(each));

/** A fault that needs a long queue is not the one that needs two orders, however alike they look. */
const areAsLong = (one: number, other: number, slack = 1): boolean =>
  Math.max(one, other) <= 2 * Math.min(one, other) + slack;

/**
 * Whether a shrunk failure comes from a cause that is known. It must need all that the known one does, and the known
 * one's change to the reference must explain it. Where experiments find no such change, it must look the same.
 */
export function comesFrom(known: Cause, found: Cause, evidence: Evidence | undefined): boolean {
  if (known.isConvention) return isExplainedBy(evidence, known.changes);
  // Each further instruction may take an event or two to set up.
  const more = found.needs.filter((name) => !known.needs.includes(name)).length;
  if (!areAsLong(known.length, found.length, 1 + 2 * more)) return false;
  const hasItsNeeds = includesAll(found.needs, known.needs);
  const looksTheSame = known.clause === found.clause && known.symptom === found.symptom;
  if (looksTheSame && hasItsNeeds && (more === 0 || (known.changes.length === 0 && !!evidence))) return true;
  const mayBeIt = hasItsNeeds || (known.clause === found.clause && includesAll(found.needs, essential(known.needs)));
  return mayBeIt && !found.isConvention && isExplainedBy(evidence, known.changes);
}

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
