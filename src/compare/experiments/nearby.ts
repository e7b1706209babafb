import { idsIn } from "../../../properties/arbitraries/ids-in.js";
import { mapPrices, pricesIn } from "../../../properties/arbitraries/prices-in.js";
import type { Random } from "../../../properties/arbitraries/random.js";
import type { Grid } from "../../../properties/arbitraries/scope/grid.js";
import { omit, withEvent, withEvents, without } from "../../../properties/arbitraries/shrink/edits.js";
import { dropDetails, dropParams, unusedId } from "../../../properties/arbitraries/shrink/plainer-events.js";
import { cents, MILLISECOND } from "../../../properties/arbitraries/units.js";
import type { MarketEvent, OrderEvent, Sequence } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES } from "../../../spec/model/side.js";
import { KEYWORDS } from "../../protocol/request-schema.js";
import { isInstruction } from "./event-slips.js";

// A shrunk failure has no event to spare, but it lies on every threshold and meets many clauses by chance. The sequences
// one edit away show which of those matter.

type Edit = (sequence: Sequence, grid: Grid) => Iterable<Sequence>;

const mapEvents = (sequence: Sequence, change: (event: MarketEvent, at: number) => MarketEvent): Sequence =>
  withEvents(sequence, sequence.events.map(change));

function* dropEach(sequence: Sequence): Iterable<Sequence> {
  for (let at = sequence.events.length - 1; at >= 0; at--) yield without(sequence, at);
}

function* movePrices(sequence: Sequence, grid: Grid): Iterable<Sequence> {
  for (const ticks of [1, -1, 4, -4, 30, -30]) {
    for (const [at, event] of sequence.events.entries()) {
      for (const place of pricesIn(event).keys()) {
        let seen = 0;
        const moved = mapPrices(event, (price) => (seen++ === place ? grid.near(price, ticks) : price));
        yield withEvent(sequence, at, moved);
      }
    }
  }
}

/** Opens a gap under each price, which keeps their order. */
function* spreadPrices(sequence: Sequence, grid: Grid): Iterable<Sequence> {
  for (const from of new Set(sequence.events.flatMap(pricesIn))) {
    const spread = (price: Price): Price => (price >= from ? grid.near(price, 2) : price);
    yield mapEvents(sequence, (event) => mapPrices(event, spread));
  }
}

function* resize(sequence: Sequence): Iterable<Sequence> {
  for (const change of [(qty: number) => qty + 1, (qty: number) => qty - 1, (qty: number) => qty + 100, () => 1]) {
    for (const [at, event] of sequence.events.entries()) {
      for (const field of ["qty", "minQty", "displayQty"]) {
        const qty = (event as unknown as Record<string, number | undefined>)[field];
        if (qty && change(qty) > 0) yield withEvent(sequence, at, { ...event, [field]: change(qty) });
      }
    }
  }
}

/** Each wait a little and then much longer or shorter. What follows moves with it. */
function* retime(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  for (let from = events.length - 1; from >= 0; from--) {
    const wait = (events[from] as MarketEvent).t - (events[from - 1]?.t ?? 0);
    for (const by of wait > 0 ? [1, -1, MILLISECOND, Math.ceil(wait / 2), wait] : [MILLISECOND])
      yield mapEvents(sequence, (event, at) => (at >= from ? { ...event, t: event.t + by } : event));
  }
}

function* swap(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  for (const [at, late] of events.entries()) {
    const early = events[at - 1];
    if (early)
      yield withEvents(sequence, events.toSpliced(at - 1, 2, { ...late, t: early.t }, { ...early, t: late.t }));
  }
}

function* otherTerms(order: OrderEvent, limit: Price): Iterable<OrderEvent> {
  for (const [field, values] of Object.entries<readonly string[]>(KEYWORDS)) {
    if (!(field in order) || field === "side") continue;
    const rest = field === "tif" ? omit(order, "expireAt") : order;
    for (const value of values) if (value !== "gtd") yield { ...rest, [field]: value };
  }
  if (!order.tif) yield { ...order, tif: "ioc" };
  if (order.displayQty === undefined) yield { ...order, displayQty: 0 };
  yield order.price ? omit(order, "price") : { ...order, price: limit };
  if (!order.short) yield { ...order, side: opposite(order.side) };
}

function* changeTerms(sequence: Sequence, grid: Grid): Iterable<Sequence> {
  const price = sequence.events.flatMap(pricesIn).at(-1) ?? cents(1000);
  for (const [at, event] of sequence.events.entries()) {
    if (event.type !== "order") continue;
    for (const ticks of event.price ? [0] : [0, 12, -12])
      for (const order of otherTerms(event, grid.near(price, ticks))) yield withEvent(sequence, at, order);
  }
}

/** The orders that a market update is meant for. An engine may apply it to others. */
const MEANT_FOR: Partial<Record<MarketEvent["type"], Partial<OrderEvent>>> = {
  ssr: { short: true },
  cqi: { dLimit: "stay" },
};

/** Gives one order an instruction that another has, or that an update is meant for. */
function* copyTerms(sequence: Sequence): Iterable<Sequence> {
  const orders = sequence.events.filter((event) => event.type === "order");
  const given = [...sequence.events.map(({ type }) => MEANT_FOR[type] ?? {}), ...orders];
  const terms = new Map(given.flatMap((each) => Object.entries(each).filter(([field]) => isInstruction(field))));
  if (terms.get("tif") === "gtd") terms.delete("tif");
  for (const [field, value] of terms) {
    for (const order of orders.filter((each) => !(field in each)))
      yield withEvent(sequence, sequence.events.indexOf(order), { ...order, [field]: value });
  }
}

/** A second order like one that is there, or a plain one that meets it. */
function* addOrders(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const id = unusedId(idsIn(events));
  for (const [at, event] of events.entries()) {
    if (event.type !== "order") continue;
    const { type, t, symbol, side, qty, price } = event;
    const contra = { type, t, id, side: opposite(side), qty, ...(price && { price }), ...(symbol && { symbol }) };
    for (const added of [{ ...event, id }, contra]) yield withEvents(sequence, events.toSpliced(at, 0, added));
  }
}

/** A shrunk failure mostly opens with no quote and no last trade, each of which has clauses of its own. */
function* addHistory(sequence: Sequence, grid: Grid): Iterable<Sequence> {
  const { events } = sequence;
  const prices = events.flatMap(pricesIn);
  const [first] = events;
  if (!first || prices.length === 0) return;
  const at = { t: first.t, ...(first.symbol && { symbol: first.symbol }) };
  for (const ticks of [1, 8]) {
    const [bid, ask] = [grid.near(Math.min(...prices), -ticks), grid.near(Math.max(...prices), ticks)];
    yield withEvents(sequence, [{ type: "away", ...at, bid, ask }, ...events]);
    yield mapEvents(sequence, (each) =>
      each.type === "away" ? { ...each, bid: each.bid ?? bid, ask: each.ask ?? ask } : each,
    );
    for (const price of [bid, ask]) {
      const pair = SIDES.map(
        (side): OrderEvent => ({ type: "order", ...at, id: side.toUpperCase().charAt(0), side, qty: 1, price }),
      );
      yield withEvents(sequence, [...pair, ...events]);
    }
  }
}

const EDITS: readonly Edit[] = [
  dropEach,
  dropDetails,
  dropParams,
  retime,
  movePrices,
  spreadPrices,
  resize,
  swap,
  changeTerms,
  copyTerms,
  addOrders,
  addHistory,
];

/** All that are one edit away. The kinds of edit take turns, so that the first few are of all kinds. */
export function* sequencesNear(sequence: Sequence, grid: Grid): Generator<Sequence> {
  const edits = new Set(EDITS.map((edit) => edit(sequence, grid)[Symbol.iterator]()));
  while (edits.size > 0) {
    for (const edit of edits) {
      const next = edit.next();
      if (next.done) edits.delete(edit);
      else yield next.value;
    }
  }
}

/** One of them, if the edit that is drawn applies. */
export const sequenceNear = (sequence: Sequence, grid: Grid, random: Random): Sequence | undefined =>
  random.pick([...random.pick([...EDITS, movePrices, movePrices, resize])(sequence, grid)]);
