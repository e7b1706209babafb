import type { MarketEvent, Sequence } from "../../../spec/model/events.js";

/** Offers simpler sequences, the boldest first. */
export type Pass = (sequence: Sequence) => Iterable<Sequence>;

export const withEvents = ({ start }: Sequence, events: readonly MarketEvent[]): Sequence => ({ start, events });

export const withEvent = (sequence: Sequence, at: number, event: MarketEvent): Sequence =>
  withEvents(sequence, sequence.events.with(at, event));

export const without = (sequence: Sequence, ...places: number[]): Sequence =>
  withEvents(
    sequence,
    sequence.events.filter((_, at) => !places.includes(at)),
  );

export function omit<T extends object>(object: T, ...keys: string[]): T {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T;
}

/** Passes that try every pair of events are kept for sequences no longer than this. */
export const FEW_EVENTS = 24;

export function* pairsOf({ events }: Sequence): Iterable<[first: number, second: number]> {
  if (events.length > FEW_EVENTS) return;
  for (let gap = 1; gap < events.length; gap++) {
    for (let first = 0; first + gap < events.length; first++) yield [first, first + gap];
  }
}
