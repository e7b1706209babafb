import type { Step } from "../../properties/subject.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Clause } from "../../spec/model/clause.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import type { Params } from "../../spec/model/settings.js";
import { encodeParams } from "../protocol/encode.js";
import { findRulebook } from "../registry.js";
import { type BrokenInvariant, brokenInvariants } from "./broken-invariant.js";
import type { Difference } from "./difference.js";
import { cluesOf, strengthOf, totalsOf } from "./experiments/clues.js";
import { leavingOut } from "./experiments/engine-slips.js";
import { MISREADINGS } from "./experiments/event-slips.js";
import { type Experiment, type Explanation, experiment, type Kind } from "./experiments/experiment.js";
import type { Evidence } from "./experiments/replay.js";
import { clausesFollowed, GENERAL, type Parting, partingOf, plainClauseOf } from "./experiments/suspects.js";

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
const CLOSE = 0.85;
const MOST_NAMED = 3;

const clausesOf = ({ clauses }: RulebookInfo, ids: Iterable<string | undefined>): Clause[] =>
  [...new Set(ids)].flatMap((id) => clauses.find((clause) => clause.id === id) ?? []);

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

const isExact = ({ spoils, isByChance }: Explanation): boolean => spoils === 0 && !isByChance;
const changes = ({ left, taken }: Parting, id: string): boolean => taken === id || left.includes(id);
const isReading = ({ mark }: Clause): boolean => mark === "reading";

/** The clauses to name, the likeliest first. */
function rank(
  evidence: Evidence,
  done: Experiment,
  difference: Difference,
  broken: readonly BrokenInvariant[],
): Clause[] {
  const rulebook = findRulebook(evidence.start.rulebook);
  // The books are compared first, so the engine's own totals have lost quantity that its orders have.
  if (difference.symptom === "level size" && evidence.answers.at(-1)?.some(({ type }) => type === "book"))
    return clausesOf(rulebook, [plainClauseOf(difference)]);
  const scores = totalsOf(cluesOf(evidence, done, difference, broken));
  const scoreOf = (clause: Clause | undefined): number => scores.get(clause?.id ?? "") ?? 0;
  const ranked = (ids: Iterable<string | undefined>): Clause[] =>
    clausesOf(rulebook, ids).sort((one, other) => scoreOf(other) - scoreOf(one));
  const exactly = (kind: Kind): Clause[] =>
    ranked(done.explanations.filter((each) => each.kind === kind && isExact(each)).map(({ clause }) => clause));
  const all = ranked(scores.keys());
  const close = all.filter((clause) => scoreOf(clause) >= CLOSE * scoreOf(all[0]));

  // Every invariant holds under every convention, so one that fits all the evidence comes before any of them.
  const conventions = exactly("convention");
  if (conventions.length > 0) return [...new Set([...conventions, ...close.filter(isReading)])];
  const [definition] = ranked(broken.map(({ clause }) => clause)).filter(({ mark }) => mark === "definition");
  // Orders that meet trade unless a clause keeps them apart, which the other view of a reading may do.
  const isKeptApart =
    definition?.id === common.tradeMatch.id &&
    exactly("check").some(
      (clause) => isReading(clause) && done.explanations.some(({ name }) => name === leavingOut(clause)),
    );
  if (definition && !isKeptApart && !done.explanations.some(({ name }) => MISREADINGS.includes(name))) {
    // A rule of the venue may be how the engine came to break it. A reading of ours is never named beside it.
    const [first] = close as [Clause];
    return isReading(first) || first === definition ? [definition] : [first, definition];
  }
  // A reading goes first if a change to it alone fits all the evidence.
  const fitting = done.explanations.filter(isExact).map((each) => partingOf(each, done).left[0]);
  const readings = [...close.filter(({ id }) => fitting.includes(id)), ...exactly("check")].filter(isReading);
  // The headline says so whenever a convention would explain what is shown, be it only by chance.
  const byChance = ranked(
    done.explanations.flatMap(({ kind, spoils, clause }) => (kind === "convention" && spoils === 0 ? clause : [])),
  );
  return [...new Set([...readings, ...close.slice(0, MOST_NAMED - 1), ...close.filter(isReading), ...byChance])];
}

/**
 * The clause whose change would explain what the engine did. It gives the reference each other value of each parameter,
 * and each likely slip, and sees which makes it answer as the engine did.
 */
export function findBlame(evidence: Evidence, difference: Difference): Blame {
  const done = experiment(evidence);
  const { steps } = done.reference;
  const plainly = blameSteps(findRulebook(evidence.start.rulebook), steps, difference);
  if (steps.length < evidence.events.length || !done.reference.difference) return plainly;
  const broken = brokenInvariants(evidence, difference);
  const named = rank(evidence, done, difference, broken).slice(0, MOST_NAMED);
  const [clause = plainly.clause, ...otherClauses] = named;

  const likeliestFirst = done.explanations.toSorted(
    (one, other) => strengthOf(other, evidence) - strengthOf(one, evidence),
  );
  const changing = (ids: readonly string[]): Explanation[] =>
    likeliestFirst.filter((each) => ids.some((id) => changes(partingOf(each, done), id)));
  const conventions = named
    .flatMap(({ id }) => changing([id]))
    .filter((each) => each.kind === "convention" && isExact(each));
  const explanations = conventions.length > 0 ? conventions : changing(named.map(({ id }) => id));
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
