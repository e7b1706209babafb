import type { Step } from "../../properties/subject.js";
import type { MarketEvent } from "../../spec/model/events.js";
import { featuresOf } from "../../spec/model/features.js";
import type { Finding } from "../verdict/verdict.js";
import { blameCounterexample } from "./blame.js";
import { Ledger } from "./ledger.js";
import type { Failure } from "./trial.js";

const LARGE_QTY = 10_000;

function ingredientsOfEvent(event: MarketEvent, ledger: Ledger, used: ReadonlySet<string>): string[] {
  if (event.type === "clock") return [];
  if (event.type === "cancel") return ["cancel"];
  if (event.type === "order") return [...featuresOf(event), ...(used.has(event.id) ? ["same id"] : [])];
  if (event.type !== "replace") return [event.type];
  const order = ledger.get(event.id);
  if (!order) return ["replace"];
  if (event.price !== undefined && event.price !== order.limit) return ["new price"];
  return [(event.qty ?? order.open) < order.open ? "reduce" : "increase"];
}

/** The instructions and kinds of event in a sequence. After shrinking, the fault needs every one. */
export function ingredientsOf(steps: readonly Step[]): Set<string> {
  const ledger = new Ledger();
  const used = new Set<string>();
  const ingredients = new Set<string>();
  for (const { event, reports } of steps) {
    for (const name of ingredientsOfEvent(event, ledger, used)) ingredients.add(name);
    if (event.type === "order") used.add(event.id);
    ledger.follow(event, reports);
  }
  return ingredients;
}

export const symptomOf = (failure: Failure): string =>
  failure.kind === "difference" ? failure.difference.symptom : failure.kind;

/** What tells one shrunk failure from another. `steps` end with the one that failed. */
export function signatureOf(steps: readonly Step[], failure: Failure, booksAgreed: boolean): string {
  const needs = [...ingredientsOf(steps)];
  if (steps.slice(0, -1).some(({ reports }) => reports.some(({ type }) => type === "trade")))
    needs.push("earlier trade");
  if (steps.some(({ event }) => "qty" in event && (event.qty ?? 0) >= LARGE_QTY)) needs.push("large size");
  const clause = failure.kind === "difference" ? [blameCounterexample(steps, failure.difference, booksAgreed)] : [];
  return [...clause, symptomOf(failure), needs.sort().join(", ") || "plain orders"].join(" / ");
}

/** A failure that has been met before, or is on the list of known ones. */
export interface Familiar {
  readonly signature: string;
  /** The events in its counterexample. */
  readonly length: number;
}

/** A fault that needs a long queue is not the one that needs two orders, however alike they look. */
export const isAlike = (a: Familiar, b: Familiar): boolean =>
  a.signature === b.signature && Math.max(a.length, b.length) <= 2 * Math.min(a.length, b.length) + 1;

export const familiarOfFinding = ({ signature, counterexample }: Finding): Familiar => ({
  signature,
  length: counterexample.length - 1,
});

/** What one worker, going through the runs in order, would have reported. */
export function firstOfEachKind<Item>(
  items: readonly Item[],
  findingOf: (item: Item) => Finding,
  keepGoing: boolean,
): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted((a, b) => (findingOf(a).run ?? 0) - (findingOf(b).run ?? 0))) {
    const familiar = familiarOfFinding(findingOf(item));
    if (!kept.some((other) => isAlike(familiarOfFinding(findingOf(other)), familiar))) kept.push(item);
  }
  return keepGoing ? kept : kept.slice(0, 1);
}
