import type { Step } from "../../../properties/subject.js";
import { common } from "../../../spec/common/clauses.prose.js";
import { findRulebook } from "../../registry.js";
import type { BrokenInvariant } from "../broken-invariant.js";
import type { Difference } from "../difference.js";
import type { Experiment, Explanation } from "./experiment.js";
import { type Evidence, replay } from "./replay.js";
import { clausesFollowed, isCharted, isTelling, partingOf, plainClauseOf, ruleOf } from "./suspects.js";

/** A clue's score is the product of the weights that apply to it. They were set on the fault zoo, in tests/zoo. */
export const WEIGHTS = {
  // Each kind of explanation. Much is explained by an event that is ignored, and little by a check that is skipped.
  check: 12,
  convention: 2,
  request: 3,
  timer: 0.8,
  setting: 1.4,
  version: 2,
  instruction: 0.8,
  priority: 1,
  fact: 1.4,
  action: 0.3,
  event: 0.5,
  price: 0.4,
  /** It spoils no passing exchange. */
  exact: 1.5,
  byChance: 0.1,
  /** The reference comes to the clause only after another that the variant leaves. */
  later: 0.6,
  /** The clause is one that the variant follows, and the reference never did. */
  unfired: 0.8,
  /** The clause is one that every order meets, and the slip is not in that clause itself. */
  general: 0.2,
  /** The engine says that it rejected the order, and the variant does not. */
  otherWords: 0.05,
  /** Every explanation but a clause's best. */
  lesser: 0.05,

  /** The clause fired, in the last event or else an earlier one that the engine's book showed to be right. */
  fired: 1.5,
  earlier: 0.7,
  unshrunk: 0.1,
  /** A venue's own code noted it without a report, which it does only where the clause makes a difference. */
  silent: 1,
  /** It was varied by name, which explained nothing. */
  cleared: 0.6,
  /** A definition is not broken for having been at work. */
  definition: 0.2,

  /** The reference followed it for the orders that differ, made the report that differs, or refused the request under it. */
  followed: 0.2,
  contradicted: 0.6,
  refused: 2,
  broken: 2,
  plain: 0.15,
};

type Weight = keyof typeof WEIGHTS;

export interface Clue {
  readonly clause: string;
  readonly weights: readonly (Weight | false | undefined)[];
  readonly share?: number;
  readonly explains?: boolean;
}

const scoreOf = ({ weights, share = 1 }: Omit<Clue, "clause">): number =>
  weights.reduce((score, weight) => (weight ? score * WEIGHTS[weight] : score), share);

export function totalsOf(clues: readonly Clue[]): Map<string, number> {
  const totals = new Map<string, number>();
  const explained = new Set<string>();
  for (const clue of clues.toSorted((one, other) => scoreOf(other) - scoreOf(one))) {
    const isLesser = clue.explains && explained.has(clue.clause);
    if (clue.explains) explained.add(clue.clause);
    totals.set(clue.clause, (totals.get(clue.clause) ?? 0) + scoreOf(clue) * (isLesser ? WEIGHTS.lesser : 1));
  }
  return totals;
}

/** An explanation is the stronger the fewer passing exchanges its change would spoil. */
const weighed = ({ kind, spoils, isByChance }: Explanation, { passing = [] }: Evidence): Omit<Clue, "clause"> => ({
  weights: [kind, spoils === 0 && "exact", isByChance && "byChance"],
  share: Math.sqrt(1 - spoils / (passing.length + 1)) / (1 + spoils) ** 0.3,
});

export const strengthOf = (explanation: Explanation, evidence: Evidence): number =>
  scoreOf(weighed(explanation, evidence));

const showsBook = ({ answers }: Evidence): boolean => !!answers.at(-2)?.some(({ type }) => type === "book");

const rejects = (step: Step | undefined): boolean => !!step?.reports.some(({ type }) => type === "rejected");

function fromExplanations(evidence: Evidence, done: Experiment, difference: Difference): Clue[] {
  const fired = new Set(done.reference.steps.flatMap(({ clauses }) => clauses));
  return done.explanations.flatMap((explanation) => {
    const { weights, share } = weighed(explanation, evidence);
    const { left, taken } = partingOf(explanation, done);
    const otherWords = difference.saysRefused && !rejects(explanation.steps.at(-1)) && "otherWords";
    const clueOf = (clause: string): Clue => ({
      clause,
      weights: [
        ...weights,
        otherWords,
        left.indexOf(clause) > 0 && "later",
        clause === taken && !fired.has(clause) && "unfired",
        !isTelling(clause) && (!explanation.clause || explanation.kind === "event") && "general",
      ],
      share,
      explains: true,
    });
    return [...left, taken].filter((id) => id !== undefined).map(clueOf);
  });
}

/** An engine that rejects an order never gets to what the reference did after accepting it. */
function clausesAtWork(
  steps: readonly Step[],
  difference: Difference,
): { last: readonly string[]; followed: string[] } {
  const last = steps.at(-1)?.clauses ?? [];
  if (!difference.saysRefused) return { last, followed: clausesFollowed(steps, difference) };
  const checks = last.slice(0, Math.max(0, last.lastIndexOf(common.accept.id)));
  return { last: checks, followed: checks.filter(isTelling) };
}

/** A clause is the more suspect the fewer passing exchanges fire it. */
function fromFirings(
  evidence: Evidence,
  { reference: { steps }, varied, explanations }: Experiment,
  difference: Difference,
): Clue[] {
  const { last, followed } = clausesAtWork(steps, difference);
  const { clauses, id: rulebook } = findRulebook(evidence.start.rulebook);
  const passing = evidence.passing?.map((each) => replay(each, {}).steps.flatMap((step) => step.clauses));
  const reported = new Set(steps.flatMap(({ reports }) => reports.map(ruleOf)));
  const doubts = (id: string): Clue["weights"] => [
    varied.has(id) && !reported.has(id) && !explanations.some(({ clause }) => clause === id) && "cleared",
    id !== difference.rule && clauses.some((each) => each.id === id && each.mark === "definition") && "definition",
  ];
  // Every event of a shrunk failure plays a part. Of other events, most have nothing to do with it.
  const fired = passing && !difference.saysRefused ? steps.flatMap((step) => step.clauses) : followed;
  const suspects = [...new Set(fired.filter(isTelling))];
  const isSilent = (id: string): boolean =>
    last.includes(id) && !reported.has(id) && !varied.has(id) && !id.startsWith("common.") && !isCharted(rulebook, id);
  return [
    ...suspects.map(
      (clause): Clue => ({
        clause,
        weights: [
          "fired",
          !passing && "unshrunk",
          showsBook(evidence) && !last.includes(clause) && "earlier",
          ...doubts(clause),
        ],
        share: 1 / Math.sqrt(1 + (passing?.filter((each) => each.includes(clause)).length ?? 0)),
      }),
    ),
    ...suspects.filter(isSilent).map((clause): Clue => ({ clause, weights: ["silent"] })),
    ...followed.map(
      (clause, index): Clue => ({ clause, weights: ["followed", ...doubts(clause)], share: 1 / (index + 1) }),
    ),
  ];
}

/** All that points at one clause or another. */
export function cluesOf(
  evidence: Evidence,
  done: Experiment,
  difference: Difference,
  broken: readonly BrokenInvariant[],
): Clue[] {
  const refusal = done.reference.steps.at(-1)?.reports.find(({ type }) => type === "rejected");
  const refused = !evidence.answers.at(-1)?.some(({ type }) => type === "rejected") && refusal && ruleOf(refusal);
  // With nothing else on the book, an order that is missing was never taken in.
  const isUnheard = evidence.events.length === 1 && difference.symptom === "missing order";
  return [
    ...fromExplanations(evidence, done, difference),
    ...fromFirings(evidence, done, difference),
    ...(isTelling(difference.rule) && !difference.saysRefused
      ? [{ clause: difference.rule, weights: ["contradicted" as const] }]
      : []),
    ...(refused ? [{ clause: refused, weights: ["refused" as const] }] : []),
    ...[...new Set(broken.map(({ clause }) => clause))].map(
      (clause): Clue => ({ clause, weights: ["broken", !isTelling(clause) && "general"] }),
    ),
    { clause: isUnheard ? common.accept.id : plainClauseOf(difference), weights: ["plain"] },
  ];
}
