import type { Step } from "../../properties/subject.js";
import type { MarketEvent } from "../../spec/model/events.js";
import { featuresOf } from "../../spec/model/features.js";
import { findRulebook, type Rulebook } from "../registry.js";
import { isTelling } from "./experiments/suspects.js";
import { Ledger } from "./ledger.js";
import type { PlayedScript } from "./script.js";

const LARGE_QTY = 10_000;
/** Shrinking renames an order to one letter, unless its id plays a part. */
const PLAIN_ID = /^[a-z]\d*$|^(0|[1-9]\d{0,2})$/i;

export const KINDS_OF_REPLACE: readonly string[] = ["new price", "reduce", "increase"];

function ofRequest(event: MarketEvent, rulebook: Rulebook, ledger: Ledger, used: ReadonlySet<string>): string[] {
  if (event.type === "clock") return [];
  if (event.type === "order") {
    const ids = [used.has(event.id) && "same id", !PLAIN_ID.test(event.id) && "unusual id"];
    return [...featuresOf(event, rulebook), ...ids.filter((name) => name !== false)];
  }
  const order = event.type === "replace" && ledger.get(event.id);
  if (!order) return [event.type];
  if (event.price !== undefined && event.price !== order.limit) return ["replace", "new price"];
  return ["replace", (event.qty ?? order.open) < order.open ? "reduce" : "increase"];
}

const ofOutcome = ({ event, reports }: Step): string[] => [
  ...(reports.some(({ type }) => type === "trade") ? ["trade"] : []),
  ...("qty" in event && (event.qty ?? 0) >= LARGE_QTY ? ["large size"] : []),
  ...(event.symbol === undefined ? [] : ["symbols"]),
];

/** For each step, what it has beyond a small plain order that rests: instructions, a kind of event, a trade. */
export function ingredientsOfSteps({ start, steps }: PlayedScript): string[][] {
  const rulebook = findRulebook(start.rulebook);
  const ledger = new Ledger();
  const used = new Set<string>();
  return steps.map((step) => {
    const { event, reports } = step;
    const ingredients = [...ofRequest(event, rulebook, ledger, used), ...ofOutcome(step)];
    if (event.type === "order") used.add(event.id);
    ledger.follow(event, reports);
    return ingredients;
  });
}

/** After shrinking, the fault needs every one. */
export const ingredientsOf = (script: PlayedScript): string[] => [...new Set(ingredientsOfSteps(script).flat())].sort();

/** For each step, its ingredients and the telling clauses that the reference followed in it, once or more. */
export const traitsOfSteps = (script: PlayedScript): string[][] =>
  ingredientsOfSteps(script).map((names, at) => {
    const clauses = script.steps[at]?.clauses.filter(isTelling) ?? [];
    return [...new Set([...names, ...clauses.map((id, place) => (clauses.indexOf(id) < place ? `${id} again` : id))])];
  });
