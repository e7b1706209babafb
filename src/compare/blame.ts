import type { Step } from "../../properties/subject.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Clause } from "../../spec/model/clause.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import type { Params } from "../../spec/model/settings.js";
import { encodeParams } from "../protocol/encode.js";
import { findRulebook } from "../registry.js";
import { type BrokenInvariant, brokenInvariants } from "./broken-invariant.js";
import type { Difference } from "./difference.js";
import { type Evidence, type Experiment, type Explanation, experiment } from "./experiments/experiment.js";
import { scoreClauses, strengthOf } from "./experiments/scores.js";
import { ignoring } from "./experiments/slips.js";
import { clausesFollowed, GENERAL, partingOf, plainClauseOf } from "./experiments/suspects.js";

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

/** A clause with this share of the best score is named beside it. */
const CLOSE = 0.8;
const MOST_OTHERS = 2;
/** What a broken invariant adds to the score of its clause, unless that is a definition, which it settles. */
const BROKEN = 2;

const clausesOf = ({ clauses }: RulebookInfo, ids: Iterable<string | undefined>): Clause[] =>
  [...new Set(ids)].flatMap((id) => clauses.find((clause) => clause.id === id) ?? []);

/** From the reference's own steps alone, for a history that cannot be played again. */
export function blameSteps(rulebook: RulebookInfo, steps: readonly Step[], difference: Difference): Blame {
  const isPlain = difference.symptom === "impossible number" || difference.saysRefused;
  const followed = isPlain ? [] : clausesFollowed(steps, difference);
  const [clause] = clausesOf(rulebook, [...followed, plainClauseOf(difference), ...GENERAL]) as [Clause];
  return { clause, otherClauses: [], explanations: [], notes: [], changesTo: () => [] };
}

function clausesChanged({ clause, steps }: Explanation, { reference }: Experiment): (string | undefined)[] {
  if (clause) return [clause];
  const { left, taken } = partingOf(reference.steps, steps);
  return [left, taken];
}

export function describeParams(params: Params): string {
  const pairs = Object.entries(encodeParams(params));
  return pairs.map(([name, value]) => `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`).join(" ");
}

function notesOn(explanations: readonly Explanation[]): string[] {
  const [convention, version] = (["convention", "version"] as const).map((kind) =>
    explanations.find((each) => each.kind === kind && each.spoils === 0),
  );
  if (convention) return [`With ${describeParams(convention.variant.params ?? {})}, the reference does the same.`];
  return version ? [`Under ${version.name}, the reference does the same.`] : [];
}

const isTheConvention = ({ kind, spoils }: Explanation): boolean => kind === "convention" && spoils === 0;

function rank(
  evidence: Evidence,
  done: Experiment,
  difference: Difference,
  broken: readonly BrokenInvariant[],
): Clause[] {
  const rulebook = findRulebook(evidence.start.rulebook);
  // Every invariant holds under every convention, so one that fits all the evidence settles it.
  const conventions = done.explanations.filter(isTheConvention);
  const chosen = clausesOf(
    rulebook,
    conventions.map((each) => clausesChanged(each, done).find(Boolean)),
  );
  if (chosen.length > 0) return chosen;

  const scores = scoreClauses(evidence, done, difference);
  const scoreOf = ({ id }: Clause): number => scores.get(id) ?? 0;
  const byScore = (one: Clause, other: Clause): number => scoreOf(other) - scoreOf(one);
  const cited = clausesOf(
    rulebook,
    broken.map(({ clause }) => clause),
  );
  const definitions = cited.filter(({ mark }) => mark === "definition");
  // An engine need not say that it has refused a request, and one that has done so has lost no quantity.
  const mayHaveRefused = done.explanations.some(
    ({ clause, name }) => clause === common.accept.id || name === ignoring("replace"),
  );
  if (definitions.length > 0 && !mayHaveRefused) return definitions.sort(byScore).slice(0, 1);
  for (const clause of cited) scores.set(clause.id, scoreOf(clause) + (GENERAL.has(clause.id) ? BROKEN / 10 : BROKEN));
  const ranked = clausesOf(rulebook, scores.keys()).sort(byScore);
  return ranked.filter((clause) => scoreOf(clause) >= CLOSE * scoreOf(ranked[0] as Clause));
}

/**
 * The clause whose change would explain what the engine did. It gives the reference each other value of each parameter,
 * and each likely slip, and sees which makes it answer as the engine did.
 */
export function findBlame(evidence: Evidence, difference: Difference): Blame {
  const rulebook = findRulebook(evidence.start.rulebook);
  const done = experiment(evidence);
  if (done.reference.steps.length < evidence.events.length || !done.reference.difference)
    return blameSteps(rulebook, done.reference.steps, difference);
  const broken = brokenInvariants(evidence, difference);
  const named = rank(evidence, done, difference, broken).slice(0, 1 + MOST_OTHERS);
  const [clause = blameSteps(rulebook, done.reference.steps, difference).clause, ...otherClauses] = named;
  const likeliestFirst = done.explanations.toSorted(
    (one, other) => strengthOf(other, evidence) - strengthOf(one, evidence),
  );
  const changing = (ids: readonly string[]): Explanation[] =>
    likeliestFirst.filter((each) => clausesChanged(each, done).some((id) => id !== undefined && ids.includes(id)));
  const conventions = likeliestFirst.filter(isTheConvention);
  const explanations = conventions.length > 0 ? conventions : changing(named.map(({ id }) => id));
  const changesTo = (id: string): string[] => changing([id]).map(({ name }) => name);
  const params = conventions[0]?.variant.params;
  const violation = params ? undefined : broken.find((each) => named.some(({ id }) => id === each.clause));
  const invariant = violation && { name: violation.invariant, claim: violation.claim, message: violation.message };
  return { clause, otherClauses, invariant, params, explanations, notes: notesOn(explanations), changesTo };
}

/** The waived clause that accounts for a difference, if one does. */
export const waiverOf = ({ clause, otherClauses }: Blame, waive: readonly string[]): string | undefined =>
  [clause, ...otherClauses].find(({ id }) => waive.includes(id))?.id;

export const isWaived = (blame: Blame, waive: readonly string[]): boolean => waiverOf(blame, waive) !== undefined;
