import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import { findRulebook } from "../registry.js";
import { decodeRequest } from "./wire.js";

/** Reads an event of the protocol that is neither `hello` nor `start`. */
export function decodeEvent(json: unknown, now: number, step: QuantityStep): MarketEvent {
  const request = decodeRequest(json, now, step);
  if (request.type !== "hello" && request.type !== "start") return request;
  throw new InputError(`field "type": expected an event of an open book, got "${request.type}"`);
}

/** Reads a sequence as a verdict holds it: a list of requests. */
export function decodeSequence([first, ...rest]: readonly unknown[]): Sequence {
  const start = decodeRequest(first, 0);
  if (start.type !== "start") throw new InputError("expected a counterexample that opens with a start");
  let now = 0;
  const events = rest.map((json): MarketEvent => {
    const event = decodeEvent(json, now, start.params.quantityStep);
    now = event.t;
    return event;
  });
  return { start: { ...start, rulebook: findRulebook(start.rulebook).id }, events };
}
