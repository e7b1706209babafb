import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Params } from "../../spec/model/settings.js";
import { oneOf, quoted, unknownWord } from "../text/complaints.js";
import { paramsSchema } from "./params-schema.js";
import { REQUEST_TYPES, type RequestType, requestSchemas } from "./request-schema.js";
import { decode } from "./schema-parts.js";

export { encodeEvent, encodeParams, encodeReport, toJsonLines } from "./encode.js";
export type { WireEvent, WireParams, WireReport } from "./wire-types.js";

export type Request = { readonly type: "hello" } | StartEvent | MarketEvent;

export const isObject = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json);

export const decodeParams = (json: unknown): Params => decode(paramsSchema(), json);

function typeOf(json: unknown): RequestType {
  if (!isObject(json)) throw new InputError(`expected a JSON object, got ${quoted(json)}`);
  const { type } = json;
  if (typeof type !== "string")
    throw new InputError(`field "type": expected ${oneOf(REQUEST_TYPES)}, got ${quoted(type)}`);
  if (!Object.hasOwn(requestSchemas(), type))
    throw new InputError(`field "type": ${unknownWord("type", type, REQUEST_TYPES)}`);
  return type as RequestType;
}

/** Reads one request of protocol 1, strictly. `now` is the time of the last event. */
export function decodeRequest(json: unknown, now: number, step?: QuantityStep): Request {
  const request = decode(requestSchemas(step)[typeOf(json)], json);
  if (request.type === "hello") return { type: "hello" };
  if (request.type === "start") return { type: "start", rulebook: request.rulebook, params: request.params ?? {} };
  request.t ??= now;
  const event = request as MarketEvent;
  if (event.t < now) {
    throw new InputError(`field "t": time runs backwards: expected ${now} or later, got ${event.t}`);
  }
  if (event.type === "session" && event.closeAt !== undefined && event.closeAt <= event.t) {
    throw new InputError(`field "closeAt": expected a time after ${event.t}, got ${event.closeAt}`);
  }
  return event;
}
