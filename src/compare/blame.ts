import type { Step } from "../../properties/subject.js";
import type { Clause } from "../../spec/model/clause.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import type { Params } from "../../spec/model/settings.js";
import { encodeParams } from "../protocol/encode.js";
import { findRulebook } from "../registry.js";
import { brokenInvariants } from "./broken-invariant.js";
import type { Difference } from "./difference.js";
import { type Explanation, experiment } from "./experiments/experiment.js";
import { clausesOf, isExact, Ranking, WELL } from "./experiments/ranking.js";
import type { Evidence } from "./experiments/replay.js";
import { changes, clausesFollowed, GENERAL, partingOf, plainClauseOf } from "./experiments/suspects.js";
import { fitOf, scoreOf, weighed } from "./experiments/weights.js";

export type { Evidence };
export { GENERAL };

export interface Blame {
  readonly clause: Clause;
  /** Those that the evidence cannot tell from it. */
  readonly otherClauses: readonly Clause[];
  readonly invariant?: { readonly name: string; readonly claim: string; readonly message: string } | undefined;
  /** A convention under which the reference does what the engine did. */
  readonly params?: Params | undefined;
  /** The changes to those clauses with which the reference does what the engine did. */
  readonly explanations: readonly Explanation[];
  readonly notes: readonly string[];
  /** The names of the changes to any one clause that explain it. */
  changesTo(id: string): string[];
}

/** A failure that shrinks no further than this comes of a count, which no change to a clause would explain. */
export const LONGEST_STUDIED = 300;

/** From the reference's own steps alone, for a history that cannot be played again. */
export function blameSteps(rulebook: RulebookInfo, steps: readonly Step[], difference: Difference): Blame {
  const isPlain = difference.symptom === "impossible number" || difference.saysRefused;
  const followed = isPlain ? [] : clausesFollowed(steps, difference);
  const [clause] = clausesOf(rulebook, [...followed, plainClauseOf(difference), ...GENERAL]) as [Clause];
  return { clause, otherClauses: [], explanations: [], notes: [], changesTo: () => [] };
}

function describeParams(params: Params): string {
  const pairs = Object.entries(encodeParams(params));
  return pairs.map(([name, value]) => `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`).join(" ");
}

function notesOn(explanations: readonly Explanation[]): string[] {
  const { params, rulebook } = explanations.find((each) => isExact(each) && each.isUsual)?.variant ?? {};
  if (params) return [`With ${describeParams(params)}, the reference does the same.`];
  return rulebook ? [`Under ${rulebook}, the reference does the same.`] : [];
}

/**
 * The clause whose change would explain what the engine did. It gives the reference each other value of each parameter,
 * and each likely slip, and sees which makes it answer as the engine did.
 */
export function findBlame(given: Evidence, difference: Difference): Blame {
  const isOfACount = !!given.passing && given.events.length > LONGEST_STUDIED;
  const evidence = isOfACount ? { ...given, passing: [], failing: [] } : given;
  const done = experiment(evidence, isOfACount ? { only: () => false } : undefined);
  const { steps } = done.reference;
  const plainly = blameSteps(findRulebook(evidence.start.rulebook), steps, difference);
  if (steps.length < evidence.events.length || !done.reference.difference) return plainly;
  const broken = brokenInvariants(evidence, difference);
  const named = new Ranking(evidence, done, difference, broken).named();
  const [clause = plainly.clause, ...otherClauses] = named;

  const likeliestFirst = done.explanations.toSorted(
    (one, other) => scoreOf(weighed(other, evidence)) - scoreOf(weighed(one, evidence)),
  );
  const changing = (ids: readonly string[]): Explanation[] =>
    likeliestFirst.filter((each) => ids.some((id) => changes(partingOf(each, done), id)));
  const conventions = named
    .flatMap(({ id }) => changing([id]))
    .filter((each) => each.kind === "convention" && isExact(each));
  const fitting = evidence.failing ? likeliestFirst.filter((each) => fitOf(each, evidence) > WELL) : [];
  const explanations = [conventions, changing(named.map(({ id }) => id))].find(({ length }) => length > 0) ?? fitting;
  const params = conventions[0]?.variant.params;
  const violation = params ? undefined : broken.find((each) => named.some(({ id }) => id === each.clause));
  return {
    clause,
    otherClauses,
    invariant: violation && { name: violation.invariant, claim: violation.claim, message: violation.message },
    params,
    explanations,
    notes: notesOn(explanations),
    changesTo: (id) => changing([id]).map(({ name }) => name),
  };
}

/** The waived clause that accounts for a difference, if one does. */
export const waiverOf = ({ clause, otherClauses }: Blame, waive: readonly string[]): string | undefined =>
  [clause, ...otherClauses].find(({ id }) => waive.includes(id))?.id;

export const isWaived = (blame: Blame, waive: readonly string[]): boolean => waiverOf(blame, waive) !== undefined;
