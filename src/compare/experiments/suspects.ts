import type { Step } from "../../../properties/subject.js";
import { common, TRADE_DEFINITIONS } from "../../../spec/common/clauses.prose.js";
import { isOrderReport, type Report } from "../../../spec/model/reports.js";
import { findRulebook } from "../../registry.js";
import type { Difference, Symptom } from "../difference.js";
import type { Experiment, Explanation } from "./experiment.js";
import type { TracedStep } from "./variant.js";

/** These fire for nearly every order, so any other clause says more. */
export const GENERAL: ReadonlySet<string> = new Set(
  [...TRADE_DEFINITIONS, common.trade, common.priority, common.rest, common.accept].map(({ id }) => id),
);

export const isTelling = (id: string | undefined): id is string => id !== undefined && !GENERAL.has(id);

/** The id of a clause that was split off begins with that of the whole. */
export const isPartOf = (id: string | undefined, whole: string): boolean => !!id?.startsWith(`${whole}-`);

const charts = new WeakMap<object, string>();

/** Whether a transition of the rulebook's chart names the clause. */
export function isCharted(rulebook: string, id: string): boolean {
  const { chart } = findRulebook(rulebook);
  if (!charts.has(chart)) charts.set(chart, JSON.stringify(chart.config));
  return !!charts.get(chart)?.includes(`"${id}"`);
}

export const ruleOf = (report: Report): string | undefined => (isOrderReport(report) ? report.rule : undefined);

export const refusalIn = (step: Step | undefined): string | undefined =>
  step?.reports.flatMap((report) => (report.type === "rejected" ? report.rule : []))[0];

/** A step's clauses in order, each with the report that it made. Those in `passedOver` count only if they made one. */
function traceOf({ clauses, reports, reportedAfter }: TracedStep, passedOver: ReadonlySet<string>): [string, string][] {
  const trace = clauses.map((id): [string, string] => [id, ""]);
  for (const [index, report] of reports.entries()) {
    const entry = trace[(reportedAfter[index] as number) - 1];
    if (entry && isOrderReport(report)) entry[1] = JSON.stringify(report);
  }
  return trace.filter(([id, report]) => report || !passedOver.has(id));
}

/** Where a variant first parts from the reference. */
export interface Parting {
  /** The clauses that only the reference follows in that event, in order. */
  readonly left: readonly string[];
  /** The first that only the variant follows, or the first of those under which it reports. */
  readonly taken?: string | undefined;
}

export const changes = ({ left, taken }: Parting, id: string): boolean => taken === id || left.includes(id);

export function partingOf({ name, clause, steps }: Explanation, { reference, varied, occasions }: Experiment): Parting {
  if (clause) return { left: [clause] };
  for (const [at, step] of reference.steps.entries()) {
    const [trace, otherTrace] = [traceOf(step, varied), traceOf(steps[at] as TracedStep, varied)];
    let index = 0;
    while (index < trace.length && trace[index]?.join() === otherTrace[index]?.join()) index++;
    if (index === trace.length && index === otherTrace.length) continue;
    const [ours = [], theirs = []] = [trace, otherTrace].map((each) => each.slice(index).map(([id]) => id));
    if (ours[0] === theirs[0]) return { left: ours.slice(0, 1) };
    const left = [...new Set(ours.filter((id) => isTelling(id) && !theirs.includes(id)))];
    const added = otherTrace.slice(index).filter(([id]) => isTelling(id) && !ours.includes(id));
    const [taken] = added.find(([, report]) => report) ?? added[0] ?? [];
    if (!isTelling(ours[0]) && added[0] === otherTrace[index] && taken) return { left: [], taken };
    const isOnlyPutOff = taken !== undefined && (!isTelling(ours[0]) || theirs.includes(ours[0]));
    return { left: left.length > 0 || isOnlyPutOff ? left : ours.slice(0, 1), taken };
  }
  // The two differ only in their queues, so it is the clause that was at work when the slip was made.
  const { at = 0, after = 0 } = occasions.findLast(({ slip }) => slip === name) ?? {};
  return { left: reference.steps[at]?.clauses.slice(0, after).filter(isTelling).slice(-1) ?? [] };
}

function isAbout(report: Report, id: string): boolean {
  return report.type === "trade" ? id === report.buy || id === report.sell : "id" in report && id === report.id;
}

/** The clauses, other than general ones, that the reference followed for the orders that differ, the latest first. */
export function clausesFollowed(steps: readonly Step[], { ids, rule }: Difference): string[] {
  const involves = ({ event, reports }: Step, at: number): boolean =>
    at === steps.length - 1 ||
    ids.some((id) => ("id" in event && event.id === id) || reports.some((report) => isAbout(report, id)));
  const followed = steps
    .filter(involves)
    .reverse()
    .flatMap(({ reports, clauses }) => [
      ...ids.flatMap((id) =>
        reports
          .filter((report) => isAbout(report, id))
          .map(ruleOf)
          .reverse(),
      ),
      ...clauses.toReversed(),
    ]);
  return [...new Set([rule, ...followed])].filter(isTelling);
}

const BY_SYMPTOM: Partial<Record<Symptom, { readonly id: string }>> = {
  "impossible number": common.tradeQuantity,
  "missing trade": common.tradeMatch,
  "extra trade": common.tradeQuantity,
  "trade parties": common.priority,
  "trade level": common.priorityPrice,
  "trade price": common.trade,
  "trade size": common.tradeQuantity,
  allocation: common.priority,
  "queue order": common.priority,
  "price order": common.priorityPrice,
  "level size": common.tradeQuantity,
  "order size": common.tradeQuantity,
};

/** The clause that such a difference breaks if nothing but plain orders has a part in it. */
export function plainClauseOf({ symptom, saysRefused, got, rule }: Difference): string {
  if (saysRefused) return common.accept.id;
  if (symptom === "impossible number" && got.includes("a price of")) return rule ?? common.offTick.id;
  return (BY_SYMPTOM[symptom] ?? common.rest).id;
}
