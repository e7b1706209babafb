import { pricesIn } from "../../properties/arbitraries/prices-in.js";
import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import { SIDES } from "../../spec/model/side.js";
import type { PlayedScript } from "../runner/check/examiner.js";
import type { Failure } from "./trial.js";

export interface Lead {
  readonly script: PlayedScript;
  readonly failure: Failure;
}

/** Cuts the script after the event at which the engine failed. */
export function leadOf(script: PlayedScript, failure: Failure): Lead {
  const end = failure.at + 1;
  return { script: { ...script, events: script.events.slice(0, end), steps: script.steps.slice(0, end) }, failure };
}

/** The orders that the failure is about, the most telling first. */
export function ordersOf({ script, failure }: Lead): string[] {
  const event = script.events[failure.at];
  return [
    ...(failure.kind === "difference" ? failure.difference.ids : []),
    ...(event && "id" in event ? [event.id] : []),
  ];
}

/** Guesses that skip most of the shrinking: only those orders, without the update and then with it. */
export function* aboutItsOrders(lead: Lead): Iterable<Sequence> {
  const { start, events } = lead.script;
  const ids = ordersOf(lead);
  for (const withNews of [false, true]) {
    const kept = events.filter((event, at) =>
      "id" in event ? ids.includes(event.id) : withNews || at === events.length - 1,
    );
    if (kept.length < events.length) yield { start, events: kept };
  }
}

/** The same with a limit for a market order, or with a plain order to show the fault, so that one fault has one form. */
export function* plainerForms({ script: { start, events } }: Lead): Iterable<Sequence> {
  const prices = events.flatMap(pricesIn);
  const furthest = { buy: Math.max(...prices) as Price, sell: Math.min(...prices) as Price };
  const last = events.at(-1);
  if (!last || prices.length === 0) return;
  for (const [at, event] of events.entries()) {
    if (event.type !== "order" || event.price !== undefined) continue;
    yield { start, events: events.with(at, { ...event, price: furthest[event.side] }) };
  }
  if (last.type !== "replace") return;
  const qty = events.reduce((sum, event) => sum + (event.type === "order" ? event.qty : 0), 1);
  for (const side of SIDES) {
    const order: MarketEvent = { type: "order", t: last.t, id: "sweep", side, qty, price: furthest[side] };
    yield { start, events: events.with(-1, order) };
  }
}

/** The whole run without what set the failure off, so that the rest of it can still be judged. */
export function withoutItsCause(lead: Lead): Sequence {
  const { start, events } = lead.script;
  const [culprit] = ordersOf(lead);
  const isAboutIt = (event: MarketEvent): boolean => "id" in event && event.id === culprit;
  return {
    start,
    events: events.some(isAboutIt) ? events.filter((event) => !isAboutIt(event)) : events.toSpliced(lead.failure.at, 1),
  };
}
