import type { Step } from "../../properties/subject.js";
import { featuresOf } from "../../spec/model/features.js";
import type { Report } from "../../spec/model/reports.js";
import type { Difference, Symptom } from "./difference.js";

/** These fire for nearly every order, so any other clause says more. */
export const GENERAL: ReadonlySet<string> = new Set(["common.trade", "common.priority", "common.rest"]);

/** These only lead up to, or round off, what another clause of the same step decides. */
const INCIDENTAL: ReadonlySet<string> = new Set([
  "common.replace",
  "common.hidden",
  "common.reenter",
  "iex.signal",
  "cboe.no-reference",
  "cboe.slide",
  "cboe.short-of-process",
  "cboe.fat-finger-exempt",
  "cboe.width-exempt",
]);

/** These fire once, and say what may become of the order later. */
const PROMISES: ReadonlySet<string> = new Set(["iex.timer", "iex.stay-adjusted"]);

/** If an order does nothing at all, the clause that should have let it in is the one that was missed. */
const LETS_IN = /\.(stop-elected|alo-reserve|whole-display|fat-finger|width)$|-exempt$/;

/** These make no report, but decide the outcome that another clause then reports. */
const DECIDES_IN_SILENCE = /^cboe\.(share-|join-at-limit|opening-cross)|^iex\.(no-quote|odd-lots)$|^nyse\.rejoin$/;

/** These stop an order from taking, whatever then becomes of its remainder. */
const BARRIERS: ReadonlySet<string> = new Set(["iex.short-sale", "iex.take-within-bands", "common.no-trade-through"]);

const BY_SYMPTOM: Partial<Record<Symptom, string>> = {
  "queue order": "common.priority",
  "price order": "common.priority",
  "trade parties": "common.priority",
  "trade level": "common.priority",
  "missing order": "common.rest",
  "order price": "common.rest",
};

type Candidates = readonly (string | undefined)[];

/** The first that is decisive, or else the first that is at least not general. */
function choose(candidates: Candidates): string | undefined {
  const telling = candidates.filter((id): id is string => id !== undefined && !GENERAL.has(id));
  return telling.find((id) => !INCIDENTAL.has(id)) ?? telling[0];
}

/** The clauses behind the reports of these orders, the latest first. */
const rulesFor = (reports: readonly Report[], ids: readonly string[]): Candidates =>
  ids.flatMap((id) => reports.flatMap((report) => ("id" in report && report.id === id ? [report.rule] : [])).reverse());

/** The latest first, and a venue's own before the common ones. */
function clausesOf({ clauses }: Step): Candidates {
  const latestFirst = clauses.toReversed();
  return [...latestFirst.filter((id) => !id.startsWith("common.")), ...latestFirst];
}

/** What last happened to these orders that is worth naming. */
function blameHistory(
  earlier: readonly Step[],
  ids: readonly string[],
  seemedRight: (step: Step) => boolean,
): string | undefined {
  for (const step of earlier) {
    const rules = rulesFor(step.reports, ids);
    if (rules.length === 0 && !("id" in step.event && ids.includes(step.event.id))) continue;
    const promises = seemedRight(step) ? step.clauses.filter((id) => PROMISES.has(id)) : [];
    const chosen = choose([...promises, ...rules, ...clausesOf(step)]);
    if (chosen) return chosen;
  }
  return undefined;
}

/** The clause that ended one of these orders, if that is the last that the steps say of it. */
function endingOf(steps: readonly Step[], ids: readonly string[]): string | undefined {
  const reports = steps.flatMap((step) => step.reports);
  const lastOf = (id: string): Report | undefined =>
    reports.findLast((report) =>
      report.type === "trade" ? [report.buy, report.sell].includes(id) : "id" in report && report.id === id,
    );
  return ids.map(lastOf).find((report) => report?.type === "cancelled" || report?.type === "rejected")?.rule;
}

/**
 * The clause that is most specific to a difference in the last of the steps. If only trades are compared, a plain order
 * merely reveals what went wrong before it, so the history of the orders that it met comes first.
 */
export function blame(steps: readonly Step[], difference: Difference, booksAgreed = false): string {
  const { symptom, ids, rule, expectedIndex } = difference;
  const [last, ...earlier] = steps.toReversed();
  const general = BY_SYMPTOM[symptom] ?? rule ?? "common.trade";
  if (!last || symptom === "impossible number") return general;
  const { event, reports } = last;
  const ending = symptom.startsWith("extra") ? choose([endingOf(steps, ids)]) : undefined;
  if (ending && !rulesFor(reports, ids).includes(ending)) return ending;
  const isLeftOut = symptom.startsWith("missing") || difference.saysEnded;
  const letIn = isLeftOut ? last.clauses.find((id) => LETS_IN.test(id)) : undefined;
  if (isLeftOut && !letIn && booksAgreed && event.type === "order" && event.tif === "fok" && ids.includes(event.id))
    return "common.fok";
  // What would have become of a plain order had it been let in is beside the point.
  if (difference.saysRefused && featuresOf(event).length === 0) return letIn ?? "common.rest";
  const behind = last.clauses.find(
    (id) => DECIDES_IN_SILENCE.test(id) || (id === "cboe.opening-tie" && symptom === "trade price"),
  );
  const barrier = symptom === "extra trade" ? last.clauses.find((id) => BARRIERS.has(id)) : undefined;
  const inLast = letIn ?? choose([behind, barrier, rule, ...rulesFor(reports, ids), ...clausesOf(last)]);
  // A wait that survives shrinking is part of the cause.
  const inHistory = blameHistory(earlier, ids, (step) => booksAgreed || step.event.t < event.t);
  const reveals = !booksAgreed && symptom.includes("trade") && event.type === "order" && featuresOf(event).length === 0;
  if (!reveals) return (inLast?.startsWith("common.") ? inLast : choose([inLast, inHistory])) ?? general;
  const met = ids.filter((id) => id !== event.id);
  return choose([...rulesFor(reports.slice(0, expectedIndex), met), inHistory, inLast]) ?? general;
}

export const FEW_STEPS = 12;

/** In a short counterexample every event plays a part, even one that the rules say does nothing to these orders. */
export function blameCounterexample(steps: readonly Step[], difference: Difference, booksAgreed: boolean): string {
  const blamed = blame(steps, difference, booksAgreed);
  if (!GENERAL.has(blamed) || steps.length > FEW_STEPS) return blamed;
  // The books have shown that earlier orders did no harm, but not what the engine made of earlier update.
  const suspects = steps.filter(({ event }) => !booksAgreed || !("id" in event));
  return choose(suspects.toReversed().flatMap(clausesOf)) ?? blamed;
}
