import type { Market } from "./market.js";
import type { Random } from "./random.js";
import { HOUR, MILLISECOND, SECOND } from "./units.js";

const ANY_SPANS = [MILLISECOND, SECOND];

/** The lengths of time that the rules in play count. */
const spansOf = ({ venue, settings }: Market): readonly number[] => venue.timerSpans?.(settings) ?? ANY_SPANS;

/** Too short to run out a timer that has just been set. */
export function shortWait(market: Market, random: Random): number {
  const span = spansOf(market)[0] as number;
  return random.pick([1, 1000, Math.ceil(span / 4), Math.ceil(span / 2), random.between(1, span - 1)]);
}

/** An instant at which a timer is due, or would be if it were counted from the wrong event or never stopped. */
export function dueTime(market: Market, random: Random): number {
  const timers = market.live().flatMap((order) => order.timer ?? []);
  if (timers.length > 0 && random.chance(0.65)) return random.chance(0.7) ? Math.min(...timers) : random.pick(timers);
  if (timers.length === 0 && market.nextTimer() !== null && random.chance(0.3)) return market.nextTimer() as number;
  const expiry = random.among(market.orders)?.expireAt;
  if (expiry !== undefined && expiry > market.t) return expiry;
  const since = market.steps.at(-random.between(1, 5))?.event.t ?? market.t;
  return since + random.pick(spansOf(market));
}

/** Past where 31 or 32 bits of nanoseconds, microseconds or milliseconds run out, or many periods at once. */
export function longWait(market: Market, random: Random): number {
  const periods = random.pick([7, 12, 70]) * random.pick(spansOf(market));
  return random.pick([periods, periods, 2 ** 31, 2 ** 32, 2 ** 31 * 1000, 2 ** 32 * 1000, HOUR, 9.5 * HOUR]);
}

/** A time such as real clocks give, which is too large for 32 bits and is no round number in any unit. */
export const midMorning = (market: Market, random: Random): number =>
  Math.floor(market.calendar.endOfDay * 0.6) + random.between(0, SECOND);

export function pickExpiry(market: Market, random: Random): number {
  if (random.chance(0.12)) return Math.max(0, market.t + random.edge());
  if (random.chance(0.3)) return Math.max(market.t + 1, dueTime(market, random));
  return (
    market.t +
    (random.chance(0.2) ? longWait(market, random) : random.pick([shortWait(market, random), ...spansOf(market)]))
  );
}
