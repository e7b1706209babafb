import { common } from "../../../spec/common/clauses.prose.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import type { Difference } from "../difference.js";
import { type Firings, sharesOf, type Traced } from "./firings.js";
import { type Exchange, replay } from "./replay.js";
import { isTelling } from "./suspects.js";
import type { Clue } from "./weights.js";

// An engine may apply a clause that the reference never comes to, so that neither a trace nor a report names it.

const fieldsOf = ({ events }: Exchange, id: string | undefined): string =>
  JSON.stringify(events.flatMap((event) => ("id" in event && event.id === id ? Object.keys(event).sort() : [])));

const lastWordOn = ({ last }: Traced, ids: readonly string[]) =>
  last.reports.filter(isOrderReport).findLast((each) => "id" in each && ids.includes(each.id));

/** A threshold is a little off: the engine ends an order as a clause ends one with slightly other values. */
export function fromEndings({ passing, counterexample }: Firings, difference: Difference): Clue[] {
  const { saysEnded, saysRefused, symptom, ids } = difference;
  const isSaid = saysEnded || saysRefused;
  if (!isSaid && symptom !== "missing order") return [];
  const endings = isSaid ? [saysRefused ? "rejected" : "cancelled"] : ["rejected", "cancelled"];
  const fields = fieldsOf(counterexample.exchange, ids[0]);
  const rules = passing
    .filter(({ exchange }) => fieldsOf(exchange, ids[0]) === fields)
    .flatMap((each) => lastWordOn(each, ids) ?? [])
    .flatMap(({ type, rule }) => (endings.includes(type) && rule?.startsWith("common.") === false ? rule : []));
  return sharesOf(rules).map(([clause, share]) => ({ clause, weights: ["nearMiss", !isSaid && "unsaid"], share }));
}

/** The engine rests an order just where a clause would, were the events a little different. */
export function fromPlacings({ passing, counterexample }: Firings, { symptom, ids }: Difference): Clue[] {
  const placingIn = ({ exchange }: Traced): string | undefined =>
    JSON.stringify(exchange.answers.at(-1)?.findLast((each) => each.type === "resting" && ids.includes(each.id)));
  const placing = placingIn(counterexample);
  if (!placing || (symptom !== "false report" && symptom !== "missing trade")) return [];
  const rules = passing
    .filter((each) => placingIn(each) === placing)
    .map((each) => lastWordOn(each, ids)?.rule)
    .filter((id) => isTelling(id) && !counterexample.last.clauses.includes(id));
  return sharesOf(rules).map(([clause, share]) => ({ clause, weights: ["placedAlike"], share }));
}

/** The clause to blame if the engine mixes up its symbols, and does what the reference would with them in one book. */
export function appliedInOneBook({ exchange, last }: Traced, { saysRefused }: Difference): string | undefined {
  if (new Set(exchange.events.map(({ symbol }) => symbol)).size < 2) return undefined;
  const events = exchange.events.map((event) => ({ ...event, symbol: undefined }));
  const answers = exchange.answers.map((answer) => answer.filter(({ type }) => type !== "book" && type !== "depth"));
  const { agrees, steps } = replay({ start: exchange.start, events, answers }, {});
  if (!agrees) return undefined;
  if (saysRefused) return common.accept.id;
  return steps.at(-1)?.clauses.findLast((id) => isTelling(id) && !last.clauses.includes(id));
}
