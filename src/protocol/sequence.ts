import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { findRulebook } from "../registry.js";
import { decodeRequest } from "./wire.js";

/** Reads a sequence as a verdict holds it: a list of requests. */
export function decodeSequence([first, ...rest]: readonly unknown[]): Sequence {
  const start = decodeRequest(first, 0);
  if (start.type !== "start") throw new InputError("expected a counterexample that opens with a start");
  let now = 0;
  const events = rest.map((json): MarketEvent => {
    const event = decodeRequest(json, now, start.params.quantityStep);
    if (event.type === "start" || event.type === "hello") throw new InputError(`expected events, got a ${event.type}`);
    now = event.t;
    return event;
  });
  return { start: { ...start, rulebook: findRulebook(start.rulebook).id }, events };
}
