import type { Dice } from "../dice.js";
import { dueTime, longWait, shortWait } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";

export function clockAt(stage: Stage, t: number): void {
  stage.waitUntil(t);
  if (stage.t > stage.now) stage.send({ type: "clock", t: stage.t });
}

/** Goes to within a nanosecond of the instant. Some of the time it is the next move's event that lands there. */
export function approach(stage: Stage, dice: Dice, instant: number): void {
  const edge = dice.edge();
  if (dice.chance(0.25)) {
    stage.waitUntil(instant + edge);
    return;
  }
  clockAt(stage, instant + edge);
  if (edge < 0 && dice.chance(0.6)) clockAt(stage, instant);
}

export const approachTimer = (stage: Stage, dice: Dice): void => approach(stage, dice, dueTime(stage, dice));

export const pause = (stage: Stage, dice: Dice): void => stage.waitUntil(stage.t + shortWait(stage, dice));

export const WAIT_MOVES: readonly Move[] = [
  { weight: 0.5, play: (stage, dice) => clockAt(stage, stage.t + longWait(stage, dice)) },
  { weight: 2, needs: ["gtd"], play: approachTimer },
  { weight: 4, needs: ["dLimit"], play: approachTimer },
  { weight: 5, family: "cboe", play: approachTimer },
];
