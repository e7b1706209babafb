import type { Finding } from "../verdict/verdict.js";
import type { Blame } from "./blame.js";
import { type Evidence, type Explanation, experiment } from "./experiments/experiment.js";
import { evidenceOf, type FailedRun, symptomOf } from "./failed-run.js";
import { ingredientsOf } from "./ingredients.js";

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

export function causeOf({ script, failure }: FailedRun, blame: Blame | undefined): Cause {
  const changes = blame?.explanations.map(({ name }) => name) ?? [];
  return {
    symptom: symptomOf(failure),
    clause: blame?.clause.id,
    needs: ingredientsOf(script),
    length: script.steps.length,
    changes: changes.slice(0, blame?.params ? 1 : MOST_CHANGES),
    isConvention: !!blame?.params,
  };
}

export const signatureOf = ({ clause, symptom, needs }: Cause): string =>
  [clause, symptom, needs.join(", ") || "plain orders"].filter(Boolean).join(" / ");

export const isExplainedBy = (evidence: Evidence | undefined, changes: readonly string[]): boolean =>
  !!evidence &&
  changes.length > 0 &&
  experiment(evidence, { only: (name) => changes.includes(name), first: true }).explanations.length > 0;

export const includesAll = (all: readonly string[], some: readonly string[]): boolean =>
  some.every((each) => all.includes(each));

/** A fault that needs a long queue is not the one that needs two orders, however alike they look. */
const areAsLong = (one: number, other: number): boolean => Math.max(one, other) <= 2 * Math.min(one, other) + 1;

/**
 * Whether a shrunk failure comes from a cause that is known. It must need all that the known one does, and the known
 * one's change to the reference must explain it. Where experiments find no such change, it must look the same.
 */
export function comesFrom(known: Cause, found: Cause, evidence: Evidence | undefined): boolean {
  if (known.isConvention) return isExplainedBy(evidence, known.changes);
  if (found.isConvention || !includesAll(found.needs, known.needs) || !areAsLong(known.length, found.length))
    return false;
  const looksTheSame = known.clause === found.clause && known.symptom === found.symptom;
  if (looksTheSame && includesAll(known.needs, found.needs)) return true;
  return isExplainedBy(evidence, known.changes) || (looksTheSame && !!evidence && known.changes.length === 0);
}

/** The slips that explain almost anything say nothing of whether two failures are one. */
const isSharp = ({ kind }: Explanation): boolean => kind !== "event";

const conventionsIn = (explanations: readonly Explanation[]): string[] =>
  explanations.filter(({ kind }) => kind === "convention").map(({ name }) => name);

/** Tests whether a smaller failure still has the cause of this one. */
export function keepsCauseOf(evidence: Evidence): (smaller: Evidence) => boolean {
  const { explanations } = experiment(evidence);
  const conventions = conventionsIn(explanations);
  const changes = conventions.length > 0 ? conventions : explanations.filter(isSharp).map(({ name }) => name);
  const becomesConvention = (smaller: Evidence): boolean =>
    experiment(smaller, { only: (_, kind) => kind === "convention", first: true }).explanations.length > 0;
  return (smaller) =>
    (changes.length === 0 || isExplainedBy(smaller, changes)) &&
    (conventions.length > 0 || !becomesConvention(smaller));
}

/** Whether a failure, and the smaller one that free shrinking made of it, are two forms of one. */
export function areOneFailure(larger: FailedRun, smaller: FailedRun): boolean {
  const [before, after] = [evidenceOf(larger), evidenceOf(smaller)];
  if (!before || !after) return true;
  const [ours, theirs] = [experiment(before).explanations, experiment(after).explanations];
  const shares = (these: readonly string[], those: readonly string[]): boolean =>
    these.some((each) => those.includes(each));
  const sharp = (explanations: readonly Explanation[]): string[] =>
    explanations.filter(isSharp).map(({ name }) => name);
  const [wasConvention, isConvention] = [conventionsIn(ours), conventionsIn(theirs)];
  if (wasConvention.length > 0 && shares(wasConvention, isConvention)) return true;
  if (isConvention.length > 0) return false;
  return (
    shares(sharp(ours), sharp(theirs)) ||
    includesAll(ingredientsOf(smaller.script), ingredientsOf(larger.script)) ||
    (sharp(ours).length === 0 && symptomOf(larger.failure) === symptomOf(smaller.failure))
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
