import type { Step } from "../../../properties/subject.js";
import { common } from "../../../spec/common/clauses.prose.js";
import { findRulebook } from "../../registry.js";
import type { Difference } from "../difference.js";
import { type Evidence, type Experiment, type Explanation, type Kind, replay } from "./experiment.js";
import { clausesFollowed, isTelling, partingOf, plainClauseOf, ruleOf } from "./suspects.js";

// Each piece of evidence adds to a clause's score. The weights were set on the fault zoo, in tests/zoo.

/** How surely each kind of explanation points at one clause. Much is explained by an event that is ignored. */
export const WEIGHTS: Record<Kind, number> & Record<string, number> = {
  check: 12,
  timer: 3,
  convention: 2,
  instruction: 1.5,
  version: 1,
  setting: 1,
  fact: 1,
  action: 1,
  event: 0.5,
  price: 0.2,
  // The share of an explanation that goes to a general clause, or to one that never fired.
  general: 0.1,
  unfired: 0.8,
  // The share that is left if the engine says that it rejected the order, and the variant does not.
  otherWords: 0.05,
  // Every explanation adds this share, beside the best one, which counts whole.
  each: 0.1,
  // A clause that fired in the failure, the more so the fewer passing exchanges fire it.
  fired: 1.5,
  unshrunk: 0.1,
  silent: 1,
  earlier: 0.5,
  followed: 0.2,
  plain: 0.15,
};

const weight = (name: string): number => WEIGHTS[name] as number;

class Scores extends Map<string, number> {
  add(id: string, score: number): void {
    this.set(id, (this.get(id) ?? 0) + score);
  }
}

/** An explanation is the stronger the fewer passing exchanges its change would spoil. */
export const strengthOf = ({ kind, spoils }: Explanation, { passing = [] }: Evidence): number =>
  (WEIGHTS[kind] * (1 - spoils / (passing.length + 1)) ** 0.75) / (1 + spoils) ** 0.3;

function byExplanation(evidence: Evidence, { reference, explanations }: Experiment, difference: Difference): Scores {
  const fired = new Set(reference.steps.flatMap(({ clauses }) => clauses));
  const [scores, best] = [new Scores(), new Scores()];
  for (const explanation of explanations) {
    const { clause, steps } = explanation;
    const { left, taken } = clause ? { left: clause, taken: undefined } : partingOf(reference.steps, steps);
    for (const id of [left, taken]) {
      if (id === undefined) continue;
      const share = isTelling(id) ? (id === taken && !fired.has(id) ? weight("unfired") : 1) : weight("general");
      const saysOtherwise = difference.saysRefused && !steps.at(-1)?.reports.some(({ type }) => type === "rejected");
      const score = strengthOf(explanation, evidence) * share * (saysOtherwise ? weight("otherWords") : 1);
      scores.add(id, score * weight("each"));
      best.set(id, Math.max(best.get(id) ?? 0, score));
    }
  }
  for (const [id, score] of best) scores.add(id, score);
  return scores;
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

/** The clauses that may be to blame, each with its score. */
export function scoreClauses(evidence: Evidence, done: Experiment, difference: Difference): Map<string, number> {
  const { steps } = done.reference;
  const scores = byExplanation(evidence, done, difference);
  const { last, followed } = clausesAtWork(steps, difference);
  const passing = evidence.passing?.map((each) => replay(each, {}).steps.flatMap(({ clauses }) => clauses));
  const chart = JSON.stringify(findRulebook(evidence.start.rulebook).chart.config);
  const reported = new Set(steps.flatMap(({ reports }) => reports.map(ruleOf)));
  // An engine that shows its book was seen to be right until the last event.
  const earlier = evidence.answers.at(-2)?.some(({ type }) => type === "book") ? weight("earlier") : 1;
  // Every event of a shrunk failure plays a part. Of other events, most have nothing to do with it.
  const fired = passing && !difference.saysRefused ? steps.flatMap(({ clauses }) => clauses) : followed;
  for (const id of new Set(fired.filter(isTelling))) {
    const rarity = passing
      ? 1 / Math.sqrt(1 + passing.filter((clauses) => clauses.includes(id)).length)
      : weight("unshrunk");
    // A venue's own code notes a clause only where it makes a difference.
    const decides = last.includes(id) && !reported.has(id) && !id.startsWith("common.") && !chart.includes(`"${id}"`);
    scores.add(id, weight("fired") * rarity * (last.includes(id) ? 1 : earlier) + (decides ? weight("silent") : 0));
  }
  for (const [index, id] of followed.entries()) scores.add(id, weight("followed") / (index + 1));
  scores.add(plainClauseOf(difference), weight("plain"));
  return scores;
}
