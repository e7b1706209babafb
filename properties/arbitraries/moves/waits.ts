import { dueTime, longWait, shortWait } from "../pick-time.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";

export function clockAt(stage: Stage, t: number): void {
  stage.waitUntil(t);
  if (stage.t > stage.now) stage.send({ type: "clock", t: stage.t });
}

/** Goes to within a nanosecond of the instant. Some of the time it is the next move's event that lands there. */
export function approach(stage: Stage, random: Random, instant: number): void {
  const edge = random.edge();
  if (random.chance(0.25)) {
    stage.waitUntil(instant + edge);
    return;
  }
  clockAt(stage, instant + edge);
  if (edge < 0 && random.chance(0.6)) clockAt(stage, instant);
}

export const approachTimer = (stage: Stage, random: Random): void => approach(stage, random, dueTime(stage, random));

export const pause = (stage: Stage, random: Random): void => stage.waitUntil(stage.t + shortWait(stage, random));

export const WAIT_MOVES: readonly Move[] = [
  { weight: 0.5, play: (stage, random) => clockAt(stage, stage.t + longWait(stage, random)) },
  { weight: 2, needs: ["gtd"], play: approachTimer },
  { weight: 4, needs: ["dLimit"], play: approachTimer },
  { weight: 5, family: "cboe", play: approachTimer },
];
