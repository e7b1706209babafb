import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { idsIn, mapId } from "../ids-in.js";
import { FEW_EVENTS, omit, withEvent, withEvents } from "./edits.js";

const ESSENTIAL = ["type", "t", "symbol", "id", "side", "qty", "price", "expireAt"];

const instructionsOf = (event: MarketEvent): string[] =>
  event.type === "order" ? Object.keys(event).filter((key) => !ESSENTIAL.includes(key)) : [];

const lacking = (event: MarketEvent, instruction: string): MarketEvent =>
  omit(event, instruction, ...(instruction === "tif" ? ["expireAt"] : []));

export function* dropParams(sequence: Sequence): Iterable<Sequence> {
  const { start, events } = sequence;
  for (const name of Object.keys(start.params)) yield { start: { ...start, params: omit(start.params, name) }, events };
}

export function* dropInstructionsEverywhere(sequence: Sequence): Iterable<Sequence> {
  for (const instruction of new Set(sequence.events.flatMap(instructionsOf))) {
    yield withEvents(
      sequence,
      sequence.events.map((event) => (event.type === "order" ? lacking(event, instruction) : event)),
    );
  }
}

/** Prices and sizes have passes of their own. This is for counts of ticks, and a venue's own numbers. */
function* nearerZero(event: MarketEvent, instruction: string): Iterable<MarketEvent> {
  const value: unknown = event[instruction as keyof MarketEvent];
  if (typeof value !== "number" || instruction === "stopPrice" || instruction === "displayQty") return;
  for (const nearer of [Math.sign(value), Math.trunc(value / 2), value - Math.sign(value)]) {
    if (nearer !== 0 && nearer !== value) yield { ...event, [instruction]: nearer };
  }
}

function* plainer(event: MarketEvent): Iterable<MarketEvent> {
  const instructions = instructionsOf(event);
  if (instructions.length > 1) yield instructions.reduce(lacking, event);
  for (const instruction of instructions) yield lacking(event, instruction);
  if (event.type === "order" && event.dLimit !== undefined) yield { ...event, dLimit: "stay" };
  for (const instruction of instructions) yield* nearerZero(event, instruction);
  if (event.type === "replace" && event.qty !== undefined && event.price !== undefined) {
    yield* [omit(event, "qty"), omit(event, "price")];
  }
  if (event.type === "away")
    yield* [
      { ...event, bid: null },
      { ...event, ask: null },
    ];
  if (event.type === "session") yield omit(event, "closeAt");
}

export function* dropDetails(sequence: Sequence): Iterable<Sequence> {
  for (const [at, event] of sequence.events.entries()) {
    const { type, t, symbol } = event;
    // It may be there only for the timers that its time sets off.
    if (type !== "clock" && t > (sequence.events[at - 1]?.t ?? t))
      yield withEvent(sequence, at, { type: "clock", t, ...(symbol !== undefined && { symbol }) });
    for (const each of plainer(event)) yield withEvent(sequence, at, each);
  }
}

/** a to z, then a1 to z1, and so on. */
const plainId = (serial: number): string =>
  `${String.fromCharCode(97 + (serial % 26))}${Math.floor(serial / 26) || ""}`;

export function unusedId(ids: readonly string[]): string {
  let serial = 0;
  while (ids.includes(plainId(serial))) serial++;
  return plainId(serial);
}

/** Gives an order that has an earlier order's id, and the requests that follow it, an id of its own. */
export function* separateIds(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const ids = idsIn(events);
  for (const [at, order] of events.entries()) {
    if (order.type !== "order" || !idsIn(events.slice(0, at)).includes(order.id)) continue;
    const renamed = (id: string): string => (id === order.id ? unusedId(ids) : id);
    yield withEvents(
      sequence,
      events.map((event, place) => (place < at ? event : mapId(event, renamed))),
    );
  }
}

const withIds = (sequence: Sequence, change: (id: string) => string): Sequence =>
  withEvents(
    sequence,
    sequence.events.map((event) => mapId(event, change)),
  );

export function* renameIds(sequence: Sequence): Iterable<Sequence> {
  const plain = new Map(idsIn(sequence.events).map((id, serial) => [id, plainId(serial)]));
  yield withIds(sequence, (id) => plain.get(id) as string);
}

const isPlain = (id: string): boolean => /^[a-z]\d?$/.test(id);

/** Where the ids matter, leaves as they are only those that do. */
export function* renameEachId(sequence: Sequence): Iterable<Sequence> {
  const ids = idsIn(sequence.events);
  if (ids.length > FEW_EVENTS) return;
  for (const old of ids.filter((id) => !isPlain(id)))
    yield withIds(sequence, (id) => (id === old ? unusedId(ids) : id));
}

export function* renameAccounts(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const accounts = [...new Set(events.flatMap((event) => (event.type === "order" ? (event.account ?? []) : [])))];
  yield withEvents(
    sequence,
    events.map((event) =>
      event.type === "order" && event.account !== undefined
        ? { ...event, account: plainId(accounts.indexOf(event.account)).toUpperCase() }
        : event,
    ),
  );
}
