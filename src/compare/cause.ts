import { common } from "../../spec/common/clauses.prose.js";
import type { Finding } from "../verdict/verdict.js";
import type { Blame } from "./blame.js";
import { type Explanation, experiment, paramsNamed } from "./experiments/experiment.js";
import { type Evidence, replay } from "./experiments/replay.js";
import { type FailedRun, symptomOf } from "./failed-run.js";
import { ingredientsOf, KINDS_OF_REPLACE, traitsOfSteps } from "./ingredients.js";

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
  /** Those of all its changes that, made everywhere, also agree with the engine on the sequences nearby that it passes. */
  readonly models: readonly string[];
  /** Its first change is a convention, which says exactly where the engine differs and how. */
  readonly isConvention: boolean;
}

const MOST_CHANGES = 3;
/** These only set the scene for a fault, or show it, and other events could do as much. */
export const INCIDENTAL: readonly string[] = ["trade", "market", "away"];
export const essential = (needs: readonly string[]): string[] => needs.filter((name) => !INCIDENTAL.includes(name));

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
    models:
      blame?.explanations.flatMap((each) =>
        isSharp(each) && each.spoils === 0 && !each.isByChance ? each.name : [],
      ) ?? [],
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
export const areAsLong = (one: number, other: number, slack = 1): boolean =>
  Math.max(one, other) <= 2 * Math.min(one, other) + slack;

/** The slips that explain almost anything say nothing of whether two failures are one. */
export const isSharp = ({ kind }: Explanation): boolean => kind !== "event";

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
