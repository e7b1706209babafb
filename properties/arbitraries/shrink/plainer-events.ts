import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { idsIn, mapId } from "../ids-in.js";
import { omit, withEvent, withEvents } from "./edits.js";

const ESSENTIAL = ["type", "t", "id", "side", "qty", "price", "expireAt"];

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

function* plainer(event: MarketEvent): Iterable<MarketEvent> {
  const instructions = instructionsOf(event);
  if (instructions.length > 1) yield instructions.reduce(lacking, event);
  for (const instruction of instructions) yield lacking(event, instruction);
  if (event.type === "order" && event.dLimit !== undefined) yield { ...event, dLimit: "stay" };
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
    for (const each of plainer(event)) yield withEvent(sequence, at, each);
  }
}

/** a to z, then a1 to z1, and so on. */
const plainId = (serial: number): string =>
  `${String.fromCharCode(97 + (serial % 26))}${Math.floor(serial / 26) || ""}`;

/** Gives an order that has an earlier order's id, and the requests that follow it, an id of its own. */
export function* separateIds(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const ids = idsIn(events);
  for (const [at, order] of events.entries()) {
    if (order.type !== "order" || !idsIn(events.slice(0, at)).includes(order.id)) continue;
    let serial = 0;
    while (ids.includes(plainId(serial))) serial++;
    const renamed = (id: string): string => (id === order.id ? plainId(serial) : id);
    yield withEvents(
      sequence,
      events.map((event, place) => (place < at ? event : mapId(event, renamed))),
    );
  }
}

export function* renameIds(sequence: Sequence): Iterable<Sequence> {
  const ids = idsIn(sequence.events);
  yield withEvents(
    sequence,
    sequence.events.map((event) => mapId(event, (id) => plainId(ids.indexOf(id)))),
  );
}
