import type { Random } from "./random.js";
import type { Stage } from "./stage.js";
import { HOUR, MILLISECOND, SECOND } from "./units.js";

export const SIGNAL_LASTS = 2 * MILLISECOND;
export const D_LIMIT_TIMER = 10 * MILLISECOND;

export const periodOf = (stage: Stage): number => (stage.settings.drillPeriodMs ?? 0) * MILLISECOND;

/** The lengths of time that the rules in play count. */
function spansOf(stage: Stage): readonly number[] {
  const period = periodOf(stage);
  if (period > 0) return [period, period, period, 2 * period, 3 * period, 5 * period, 6 * period];
  return stage.allows("dLimit") ? [SIGNAL_LASTS, D_LIMIT_TIMER, D_LIMIT_TIMER] : [MILLISECOND, SECOND];
}

/** Too short to run out a timer that has just been set. */
export function shortWait(stage: Stage, random: Random): number {
  const span = spansOf(stage)[0] as number;
  return random.pick([1, 1000, span / 4, span / 2, random.between(1, span - 1)]);
}

/** An instant at which a timer is due, or would be if it were counted from the wrong event or never stopped. */
export function dueTime(stage: Stage, random: Random): number {
  const timers = stage.live().flatMap((order) => order.timer ?? []);
  if (timers.length > 0 && random.chance(0.65)) return random.chance(0.7) ? Math.min(...timers) : random.pick(timers);
  const expiry = random.among(stage.orders)?.expireAt;
  if (expiry !== undefined && expiry > stage.t) return expiry;
  const since = stage.steps.at(-random.between(1, 5))?.event.t ?? stage.t;
  return since + random.pick(spansOf(stage));
}

/** Past where 31 or 32 bits of nanoseconds, microseconds or milliseconds run out, or many periods at once. */
export function longWait(stage: Stage, random: Random): number {
  const periods = random.pick([7, 12, 70]) * random.pick(spansOf(stage));
  return random.pick([periods, periods, 2 ** 31, 2 ** 32, 2 ** 31 * 1000, 2 ** 32 * 1000, HOUR, 9.5 * HOUR]);
}

/** A time such as real clocks give, which is too large for 32 bits and is no round number in any unit. */
export const midMorning = (stage: Stage, random: Random): number =>
  Math.floor(stage.calendar.closeAt * 0.6) + random.between(0, SECOND);

export function pickExpiry(stage: Stage, random: Random): number {
  if (random.chance(0.12)) return Math.max(0, stage.t + random.edge());
  if (random.chance(0.3)) return Math.max(stage.t + 1, dueTime(stage, random));
  return (
    stage.t +
    (random.chance(0.2) ? longWait(stage, random) : random.pick([shortWait(stage, random), ...spansOf(stage)]))
  );
}
