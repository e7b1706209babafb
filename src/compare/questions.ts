import type { Step } from "../../properties/subject.js";
import type { MarketEvent } from "../../spec/model/events.js";
import { encodeEvent } from "../protocol/encode.js";
import type { WireRequest } from "../transports/connection.js";
import type { GreetedConnection } from "../transports/link.js";
import type { Script } from "./script.js";

/** One request, with the step that it belongs to. The `start` has none. */
export interface Question {
  readonly request: WireRequest;
  readonly at: number;
  readonly step?: Step;
}

export const asksForView = (request: WireRequest): request is WireRequest & MarketEvent & { type: "book" | "depth" } =>
  request.type === "book" || request.type === "depth";

export function* questionsOf(script: Script, { showsBook, showsDepth }: GreetedConnection): Generator<Question> {
  yield { request: encodeEvent(script.sent), at: -1 };
  let at = 0;
  for (const step of script.steps) {
    const { t, symbol } = step.event;
    const view = (type: "book" | "depth"): WireRequest => (symbol === undefined ? { type, t } : { type, t, symbol });
    yield { request: encodeEvent(step.event, script.start.params.quantityStep), at, step };
    if (showsBook && step.book) yield { request: view("book"), at, step };
    if (showsDepth && (step.book || (!showsBook && at === script.events.length - 1)))
      yield { request: view("depth"), at, step };
    at++;
  }
}

export const inAnswerTo = (request: WireRequest, what: string): string =>
  asksForView(request) ? `${what} when asked for its ${request.type}` : what;
