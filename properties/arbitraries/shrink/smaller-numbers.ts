import type { MarketEvent, Sequence, SessionEvent } from "../../../spec/model/events.js";
import { memoised } from "../../../spec/model/memoised.js";
import type { Price } from "../../../spec/model/price.js";
import { mapPrices, pricesIn } from "../prices-in.js";
import { isOpen } from "../scope/calendar.js";
import { cents, DAY, MILLISECOND, SECOND } from "../units.js";
import { FEW_EVENTS, withEvent, withEvents } from "./edits.js";

const sizesIn = (event: MarketEvent): number[] => ("qty" in event && event.qty !== undefined ? [event.qty] : []);

function mapSizes(event: MarketEvent, change: (qty: number) => number): MarketEvent {
  if (!("qty" in event) || event.qty === undefined) return event;
  const resized = { ...event, qty: change(event.qty) };
  if (resized.type !== "order") return resized;
  const { displayQty, minQty } = resized;
  return {
    ...resized,
    ...(displayQty && { displayQty: change(displayQty) }),
    ...(minQty && { minQty: change(minQty) }),
  };
}

/** All sizes together, which keeps most of how they compare. No size ever grows. */
export function* shrinkAllSizes(sequence: Sequence): Iterable<Sequence> {
  const sizes = [...new Set(sequence.events.flatMap(sizesIn))];
  const rank = memoised((qty: number): number => sizes.filter((size) => size < qty).length + 1);
  const changes: ((qty: number) => number)[] = [
    () => 1,
    rank,
    () => 100,
    (qty) => 100 * rank(qty),
    ...[1000, 100, 10, 2].map((divisor) => (qty: number) => Math.ceil(qty / divisor)),
  ];
  for (const change of changes) {
    yield withEvents(
      sequence,
      sequence.events.map((event) => mapSizes(event, (qty) => Math.min(qty, change(qty)))),
    );
  }
}

/** Round numbers and powers of two, so that a threshold shows in the result. */
function smallerThan(qty: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(qty));
  const power = 2 ** Math.floor(Math.log2(qty));
  const large = qty > 1000 ? [decade / 100, decade, power / 2, power, power + 1] : [];
  const sizes = [1, 2, 3, 5, 10, 50, 100, 200, ...large, qty - (qty % decade)];
  return sizes.filter((size) => size < qty);
}

export function* shrinkEachSize(sequence: Sequence): Iterable<Sequence> {
  if (sequence.events.length > FEW_EVENTS) return;
  for (const [at, event] of sequence.events.entries()) {
    if (event.type !== "order" && event.type !== "replace") continue;
    for (const qty of smallerThan(event.qty ?? 1)) yield withEvent(sequence, at, { ...event, qty });
    if (event.type !== "order" || !event.displayQty) continue;
    for (const displayQty of smallerThan(event.displayQty)) yield withEvent(sequence, at, { ...event, displayQty });
  }
}

function mapTimes(event: MarketEvent, change: (t: number) => number): MarketEvent {
  const moved = { ...event, t: change(event.t) };
  if (moved.type === "order" && moved.expireAt !== undefined) return { ...moved, expireAt: change(moved.expireAt) };
  if (moved.type === "session" && moved.closeAt !== undefined) return { ...moved, closeAt: change(moved.closeAt) };
  return moved;
}

const USUAL_CLOSE = 16 * 3600 * SECOND;

/** Neither an opening nor the wait before it can go alone, so they go together: what follows starts the first day. */
export function* dropEarlierSessions(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const last = events.findLastIndex((event) => event.type === "session" && isOpen(event.phase));
  const since = events[last]?.t;
  if (since === undefined) return;
  const kept = events.filter((event, at) => at > last || event.type !== "session");
  const earlier = (t: number): number => Math.max(0, t - since);
  // What came after that session's close has to come after the first day's.
  const { closeAt = Number.POSITIVE_INFINITY } = events[last] as SessionEvent;
  const closingAt = (close: number) => (t: number) => (t < closeAt ? earlier(t) : t - closeAt + close);
  for (const change of [earlier, closingAt(USUAL_CLOSE), closingAt(DAY)])
    yield withEvents(
      sequence,
      kept.map((event) => mapTimes(event, change)),
    );
}

/** Shortens each wait, moving what follows either with it or not at all. */
export function* shortenWaits(sequence: Sequence): Iterable<Sequence> {
  const { events } = sequence;
  const retimed = (change: (t: number) => number): Sequence =>
    withEvents(
      sequence,
      events.map((event) => mapTimes(event, change)),
    );
  yield withEvents(
    sequence,
    events.map((event) => ({ ...event, t: 0 })),
  );
  const instants = [...new Set([0, ...events.map((event) => event.t)])];
  for (const [place, to] of instants.slice(1, FEW_EVENTS).entries()) {
    const from = instants[place] as number;
    const wait = to - from;
    for (const kept of [
      0,
      MILLISECOND,
      10 * MILLISECOND,
      SECOND,
      wait - (wait % SECOND),
      wait - (wait % MILLISECOND),
    ]) {
      if (kept >= wait) continue;
      yield retimed((t) => (t >= to ? t - wait + kept : t));
      yield withEvents(
        sequence,
        events.map((event) => (event.t === to ? { ...event, t: from + kept } : event)),
      );
    }
  }
}

const repriced = (sequence: Sequence, change: (price: Price) => number): Sequence =>
  withEvents(
    sequence,
    sequence.events.map((event) => mapPrices(event, (price) => change(price) as Price)),
  );

const distinctPrices = ({ events }: Sequence): Price[] => [...new Set(events.flatMap(pricesIn))].sort((a, b) => a - b);

/** Makes two neighbouring prices one, which often leaves an event with nothing to do. */
export function* joinPrices(sequence: Sequence): Iterable<Sequence> {
  const prices = distinctPrices(sequence);
  if (prices.length > FEW_EVENTS) return;
  for (const [place, high] of prices.slice(1).entries()) {
    const low = prices[place] as Price;
    yield repriced(sequence, (price) => (price === high ? low : price));
    yield repriced(sequence, (price) => (price === low ? high : price));
  }
}

/** Moves the market to $10.00, so that a price elsewhere in the result is there because it matters. */
export function* centrePrices(sequence: Sequence): Iterable<Sequence> {
  const prices = distinctPrices(sequence);
  const home = cents(1000);
  const places = new Map(prices.map((price, place) => [price, place]));
  yield repriced(sequence, (price) => home + cents(places.get(price) as number));
  yield repriced(sequence, (price) => home + price - (prices[0] as Price));
}
