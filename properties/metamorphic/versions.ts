import type { Sequence } from "../../spec/model/events.js";
import type { Report } from "../../spec/model/reports.js";
import { isOrderReport } from "../../spec/model/reports.js";
import { clauseIdsOf } from "../clause-ids.js";
import type { Step } from "../subject.js";
import type { TestedRulebook } from "../venue.js";
import { outcomeOf, type Relation } from "./relation.js";
import { type WatchedStep, watch } from "./watched.js";

// One sequence under two rulebooks.

export function under(rulebook: TestedRulebook, { start, events }: Sequence): Sequence {
  const params = Object.fromEntries(Object.entries(start.params).filter(([name]) => name in rulebook.defaults));
  return { start: { type: "start", rulebook: rulebook.id, params }, events };
}

/** The number of steps before the first that fires a clause which only one of the two versions has. */
function stepsInCommon(steps: readonly Step[], other: TestedRulebook): number {
  const shared = clauseIdsOf(other).all;
  const first = steps.findIndex((step) => step.clauses.some((id) => !shared.has(id)));
  return first < 0 ? steps.length : first;
}

/** Two versions may reach the same effect by different clauses. */
function uncited(report: Report): Report {
  if (!isOrderReport(report)) return report;
  return "reason" in report ? { ...report, rule: undefined, reason: "" } : { ...report, rule: undefined };
}

export const filingChangesNothingElse: Relation = {
  name: "filingChangesNothingElse",
  claim: "The versions before and after a filing behave alike until a clause fires that only one of them has.",
  compare({ rulebook, rulebooks, sequence, steps, open }) {
    const version = rulebooks.find(({ id, change }) => id === rulebook.change?.from || change?.from === rulebook.id);
    if (version === undefined) return undefined;
    const other = under(version, { ...sequence, events: sequence.events.slice(0, stepsInCommon(steps, version)) });
    const otherSteps = watch(other, open);
    const length = stepsInCommon(otherSteps, rulebook);
    if (length === 0) return undefined;
    const effects = (all: readonly WatchedStep[]): Report[] => outcomeOf(all.slice(0, length)).map(uncited);
    return { other, expected: effects(steps), got: effects(otherSteps) };
  },
};
