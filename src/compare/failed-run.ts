import { pricesIn } from "../../properties/arbitraries/prices-in.js";
import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import { SIDES } from "../../spec/model/side.js";
import type { Answers } from "../verdict/finding.js";
import type { Evidence } from "./experiments/replay.js";
import type { PlayedScript } from "./script.js";
import type { Failure } from "./trial.js";

export interface FailedRun {
  readonly script: PlayedScript;
  readonly failure: Failure;
  /** What the engine said to each event, if that was kept. */
  readonly answers?: Answers | undefined;
}

/** Cuts the script after the event at which the engine failed. */
export function upToFailure(script: PlayedScript, failure: Failure, answers?: Answers): FailedRun {
  const end = failure.at + 1;
  const cut = { ...script, events: script.events.slice(0, end), steps: script.steps.slice(0, end) };
  return { script: cut, failure, answers: answers?.slice(0, end) };
}

/** Only a difference whose answers were kept can be experimented on. */
export const evidenceOf = ({ script: { start, events }, failure, answers }: FailedRun): Evidence | undefined =>
  answers && failure.kind === "difference" ? { start, events, answers } : undefined;

export const symptomOf = (failure: Failure): string =>
  failure.kind === "difference" ? failure.difference.symptom : failure.kind;

/** The orders that the failure is about, the most telling first. */
export function ordersOf({ script, failure }: FailedRun): string[] {
  const event = script.events[failure.at];
  return [
    ...(failure.kind === "difference" ? failure.difference.ids : []),
    ...(event && "id" in event ? [event.id] : []),
  ];
}

/** Guesses that skip most of the shrinking: only those orders, without the market's updates and then with them. */
export function* aboutItsOrders(failed: FailedRun): Iterable<Sequence> {
  const { start, events } = failed.script;
  const ids = ordersOf(failed);
  for (const withUpdates of [false, true]) {
    const kept = events.filter((event, at) =>
      "id" in event ? ids.includes(event.id) : withUpdates || at === events.length - 1,
    );
    if (kept.length < events.length) yield { start, events: kept };
  }
}

/** The same with a limit for a market order, or with a plain order to show the fault, so that one fault has one form. */
export function* plainerForms({ script: { start, events } }: FailedRun): Iterable<Sequence> {
  const prices = [...new Set(events.flatMap(pricesIn))];
  const furthest = { buy: Math.max(...prices) as Price, sell: Math.min(...prices) as Price };
  const last = events.at(-1);
  if (!last || prices.length === 0) return;
  for (const [at, event] of events.entries()) {
    if (event.type !== "order" || event.price !== undefined) continue;
    yield { start, events: events.with(at, { ...event, price: furthest[event.side] }) };
  }
  if (last.type !== "replace" || last.symbol !== undefined) return;
  const qty = events.reduce((sum, event) => sum + (event.type === "order" ? event.qty : 0), 1);
  for (const side of SIDES) {
    const order: MarketEvent = { type: "order", t: last.t, id: "sweep", side, qty, price: furthest[side] };
    yield { start, events: events.with(-1, order) };
  }
}
