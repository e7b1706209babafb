import type { OrderEvent, Sequence } from "../../../spec/model/events.js";
import { idsIn } from "../ids-in.js";
import { FEW_EVENTS, omit, type Pass, pairsOf, withEvent, withEvents, without } from "./edits.js";

/** Works from the end, since what follows a failure is never needed. */
export const dropChunksOf = (size: number): Pass =>
  function* (sequence) {
    for (let end = sequence.events.length; end > 0; end -= size) {
      const from = Math.max(0, end - size);
      yield withEvents(sequence, sequence.events.toSpliced(from, end - from));
    }
  };

/** Tries a chunk at only a few places, which is enough where the events are all alike and only their number matters. */
export const dropSomeChunksOf = (size: number): Pass =>
  function* (sequence) {
    const spare = sequence.events.length - size - 1;
    for (const share of spare > 0 ? [0.5, 0.05, 0.95] : [])
      yield withEvents(sequence, sequence.events.toSpliced(Math.ceil(spare * share), size));
  };

/** Where the number of orders matters, what comes between them often does not. The last event stays. */
export function* dropRequestsByQuarter(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const last = events.length - 1;
  for (let quarter = 0; quarter < 4; quarter++) {
    const stays = (type: string, at: number): boolean => type === "order" || Math.floor((4 * at) / last) !== quarter;
    yield withEvents(
      sequence,
      events.filter(({ type }, at) => stays(type, at)),
    );
  }
}

/** A fault that comes late in a long run most often needs only the last few events, or those and the first few. */
export function* keepEnds(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  for (let kept = 8; kept < events.length / 4; kept *= 4) {
    yield withEvents(sequence, events.slice(-kept));
    yield withEvents(sequence, events.toSpliced(kept, events.length - 2 * kept));
  }
}

/** Each book alone and with no symbol, and then the run without each book. */
export function* dropSymbols(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const symbols = [...new Set(events.flatMap((event) => event.symbol ?? []))];
  const last = events.at(-1)?.symbol;
  for (const symbol of last === undefined ? [] : new Set([last, ...symbols.slice(0, FEW_EVENTS)])) {
    const own = events.filter((event) => event.symbol === symbol);
    yield withEvents(
      sequence,
      own.map((event) => omit(event, "symbol")),
    );
  }
  for (const symbol of symbols)
    yield withEvents(
      sequence,
      events.filter((event) => event.symbol !== symbol),
    );
}

export function* dropEachType(sequence: Sequence): Iterable<Sequence> {
  for (const type of new Set(sequence.events.map((event) => event.type))) {
    yield withEvents(
      sequence,
      sequence.events.filter((event) => event.type !== type),
    );
  }
}

/** An order together with every request about it. */
export function* dropEachId(sequence: Sequence): Iterable<Sequence> {
  if (sequence.events.length > FEW_EVENTS) return;
  for (const id of idsIn(sequence.events)) {
    yield withEvents(
      sequence,
      sequence.events.filter((event) => !("id" in event) || event.id !== id),
    );
  }
}

export function* dropPairs(sequence: Sequence): Iterable<Sequence> {
  for (const pair of pairsOf(sequence)) yield without(sequence, ...pair);
}

/** Sends the order as it was after the replace, either when it first came or when the replace did. */
export function* foldReplaces(sequence: Sequence): Iterable<Sequence> {
  for (const [at, event] of sequence.events.entries()) {
    if (event.type !== "replace") continue;
    const from = sequence.events.findLastIndex(
      (each, place) => place < at && each.type === "order" && each.id === event.id,
    );
    const order = sequence.events[from];
    if (order?.type !== "order") continue;
    const folded = { ...order, ...event, type: "order" } as const;
    yield without(withEvent(sequence, from, { ...folded, t: order.t }), at);
    yield without(withEvent(sequence, at, folded), from);
  }
}

const WORD_EDGES = [2 ** 31, 2 ** 32];

/** Drops one order, and lets another make up for its size or take its price. */
export function* mergeOrders(sequence: Sequence): Iterable<Sequence> {
  for (const pair of pairsOf(sequence)) {
    for (const [kept, dropped] of [pair, [pair[1], pair[0]]] as const) {
      const [order, other] = [sequence.events[kept], sequence.events[dropped]];
      if (order?.type !== "order" || other?.type !== "order") continue;
      const qty = order.side === other.side ? order.qty + other.qty : order.qty - other.qty;
      if (qty > 0) yield without(withEvent(sequence, kept, { ...order, qty }), dropped);
      // A sum that overflows may do so only because of where it wraps round to.
      for (const edge of WORD_EDGES.filter((each) => each < qty))
        yield without(withEvent(sequence, kept, { ...order, qty: edge }), dropped);
      if (order.side === other.side && other.price !== undefined) {
        yield without(withEvent(sequence, kept, { ...order, price: other.price }), dropped);
      }
    }
  }
}

/** A quote that comes after an order often only leads it to where it would have gone, had the quote come first. */
export function* hoistUpdates(sequence: Sequence): Iterable<Sequence> {
  for (const [first, second] of pairsOf(sequence)) {
    const [early, late] = [sequence.events[first], sequence.events[second]];
    if (early === undefined || early.type !== late?.type || "id" in early) continue;
    yield without(withEvent(sequence, first, { ...late, t: early.t }), second);
  }
}

/** The offers grow with the cube of the length. */
const FEW_TO_REORDER = 8;

/** One event is often there only to bring about what two others would by themselves, in the other order. */
export function* reorderAndDrop(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  if (events.length < 4 || events.length > FEW_TO_REORDER) return;
  for (const [to, from] of pairsOf(sequence)) {
    const [early, late] = [events[to], events[from]];
    if (!early || !late || ["cancel", "replace", "clock"].includes(late.type)) continue;
    const reordered = withEvents(sequence, events.toSpliced(from, 1).toSpliced(to, 0, { ...late, t: early.t }));
    for (const at of events.keys()) if (at !== to) yield without(reordered, at);
  }
}

const sameTerms = (one: OrderEvent, other: OrderEvent): boolean =>
  JSON.stringify({ ...one, id: "", qty: 0 }) === JSON.stringify({ ...other, id: "", qty: 0 });

/** Where only the sum of many like orders matters, none of them can go by itself. */
export function* mergeRepeats(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  for (let from = 0, to = 1; from < events.length; from = to++) {
    const first = events[from];
    if (first?.type !== "order") continue;
    let { qty } = first;
    for (let next = events[to]; next?.type === "order" && sameTerms(first, next); next = events[++to]) qty += next.qty;
    if (to - from > 2) yield withEvents(sequence, events.toSpliced(from, to - from, { ...first, qty }));
  }
}
