import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { decodeRequest, encodeEvent, type WireEvent } from "../../protocol/wire.js";

// A verdict holds a sequence as a list of protocol requests, so that it can be merged on another machine.

export const onTheWire = ({ start, events }: Sequence): WireEvent[] =>
  [start, ...events].map((each) => encodeEvent(each));

export function offTheWire(lines: readonly unknown[]): Sequence {
  const [start, ...rest] = lines.map((line) => decodeRequest(line, 0));
  const events = rest.filter((each): each is MarketEvent => each.type !== "start" && each.type !== "hello");
  if (start?.type !== "start" || events.length < rest.length) throw new InputError("expected a start and then events");
  return { start, events };
}
