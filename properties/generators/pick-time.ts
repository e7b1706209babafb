import type { Dice } from "./dice.js";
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
export function shortWait(stage: Stage, dice: Dice): number {
  const span = spansOf(stage)[0] as number;
  return dice.pick([1, 1000, span / 4, span / 2, dice.between(1, span - 1)]);
}

/** An instant at which a timer is due, or would be if it were counted from the wrong event or never stopped. */
export function dueTime(stage: Stage, dice: Dice): number {
  const timers = stage.live().flatMap((order) => order.timer ?? []);
  if (timers.length > 0 && dice.chance(0.65)) return dice.chance(0.7) ? Math.min(...timers) : dice.pick(timers);
  const expiry = dice.among(stage.orders)?.expireAt;
  if (expiry !== undefined && expiry > stage.t) return expiry;
  const since = stage.steps.at(-dice.between(1, 5))?.event.t ?? stage.t;
  return since + dice.pick(spansOf(stage));
}

/** Past where 31 or 32 bits of nanoseconds, microseconds or milliseconds run out, or many periods at once. */
export function longWait(stage: Stage, dice: Dice): number {
  const periods = dice.pick([7, 12, 70]) * dice.pick(spansOf(stage));
  return dice.pick([periods, periods, 2 ** 31, 2 ** 32, 2 ** 31 * 1000, 2 ** 32 * 1000, HOUR, 9.5 * HOUR]);
}

/** A time such as real clocks give, which is too large for 32 bits and is no round number in any unit. */
export const midMorning = (stage: Stage, dice: Dice): number =>
  Math.floor(stage.calendar.closeAt * 0.6) + dice.between(0, SECOND);

export function pickExpiry(stage: Stage, dice: Dice): number {
  if (dice.chance(0.12)) return Math.max(0, stage.t + dice.edge());
  if (dice.chance(0.3)) return Math.max(stage.t + 1, dueTime(stage, dice));
  return stage.t + (dice.chance(0.2) ? longWait(stage, dice) : dice.pick([shortWait(stage, dice), ...spansOf(stage)]));
}
