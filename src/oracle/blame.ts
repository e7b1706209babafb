import type { Step } from "../../properties/subject.js";
import { featuresOf } from "../../spec/market/features.js";
import type { Report } from "../../spec/market/reports.js";
import type { Difference, Symptom } from "./difference.js";

/** These fire for nearly every order, so any other clause says more. */
export const GENERAL: ReadonlySet<string> = new Set(["common.trade", "common.priority", "common.rest"]);

const BY_SYMPTOM: Partial<Record<Symptom, string>> = {
  "queue order": "common.priority",
  "price order": "common.priority",
  "trade parties": "common.priority",
  "trade level": "common.priority",
  "missing order": "common.rest",
  "order price": "common.rest",
};

const concerns = (report: Report, id: string): boolean => "id" in report && report.id === id;
const ruleOf = (report: Report): string | undefined => ("rule" in report ? report.rule : undefined);
const telling = (ids: readonly (string | undefined)[]): string[] =>
  ids.filter((id): id is string => id !== undefined && !GENERAL.has(id));

/** A venue's own clause before a common one, and otherwise the first. */
const mostSpecific = (ids: readonly string[]): string | undefined =>
  ids.find((id) => !id.startsWith("common.")) ?? ids[0];

/** The clauses behind the step's reports of these orders, the latest first. */
const rulesFor = (step: Step, ids: readonly string[]): string[] =>
  telling(
    ids.flatMap((id) =>
      step.reports
        .filter((report) => concerns(report, id))
        .reverse()
        .map(ruleOf),
    ),
  );

function blameInStep(step: Step, ids: readonly string[]): string | undefined {
  const isAbout = "id" in step.event && ids.includes(step.event.id);
  return rulesFor(step, ids)[0] ?? (isAbout ? mostSpecific(telling(step.clauses.toReversed())) : undefined);
}

function firstOf<Item>(items: readonly Item[], pick: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const picked = pick(item);
    if (picked) return picked;
  }
  return undefined;
}

/**
 * The clause that is most specific to a difference in the last of the steps. If only trades are compared, a plain order
 * merely reveals what went wrong before it, so the history of the orders that it met comes first.
 */
export function blame(steps: readonly Step[], difference: Difference, booksAgreed = false): string {
  const { symptom, ids, rule } = difference;
  const [last, ...earlier] = steps.toReversed();
  const general = BY_SYMPTOM[symptom] ?? rule ?? "common.trade";
  if (!last || symptom === "impossible number") return rule ?? general;
  const inLast = (): string | undefined =>
    telling([rule])[0] ?? blameInStep(last, ids) ?? mostSpecific(telling(last.clauses.toReversed()));
  const inHistory = (): string | undefined => firstOf(earlier, (step) => blameInStep(step, ids));
  const reveals = !booksAgreed && last.event.type === "order" && featuresOf(last.event).length === 0;
  const isAboutTrades = symptom.includes("trade");
  return (reveals && isAboutTrades ? (inHistory() ?? inLast()) : (inLast() ?? inHistory())) ?? general;
}
