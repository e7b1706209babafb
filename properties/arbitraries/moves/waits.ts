import type { Market, Move } from "../market.js";
import { dueTime, longWait, shortWait } from "../pick-time.js";
import type { Random } from "../random.js";

export function clockAt(market: Market, t: number): void {
  market.waitUntil(t);
  if (market.t > market.now) market.send({ type: "clock", t: market.t });
}

/** Goes to within a nanosecond of the instant. Some of the time it is the next move's event that lands there. */
export function approach(market: Market, random: Random, instant: number): void {
  const edge = random.edge();
  if (random.chance(0.25)) {
    market.waitUntil(instant + edge);
    return;
  }
  clockAt(market, instant + edge);
  if (edge < 0 && random.chance(0.6)) clockAt(market, instant);
}

export const approachTimer = (market: Market, random: Random): void =>
  approach(market, random, dueTime(market, random));

export const pause = (market: Market, random: Random): void => market.waitUntil(market.t + shortWait(market, random));

export const WAIT_MOVES: readonly Move[] = [
  { weight: 0.5, play: (market, random) => clockAt(market, market.t + longWait(market, random)) },
  { weight: 2, needs: ["gtd"], play: approachTimer },
  // This finds the timers of a venue that has not described them.
  { weight: 4, suits: ({ venue }) => !venue.timerSpans, play: approachTimer },
];
