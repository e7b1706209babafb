import type { Sequence, StartEvent } from "../../spec/model/events.js";
import type { OpenSubject, Step } from "../subject.js";
import { orderlyQuote } from "./moves/away.js";
import { churn } from "./moves/churn.js";
import { crowd } from "./moves/crowd.js";
import { openingMove, swarm } from "./moves/index.js";
import { reopen } from "./moves/sessions.js";
import { clockAt, pause } from "./moves/waits.js";
import { midMorning } from "./pick-time.js";
import type { Plan } from "./plan.js";
import { Random } from "./random.js";
import type { Scope } from "./scope.js";
import { Stage } from "./stage.js";

export interface Played {
  readonly sequence: Sequence;
  /** One for each event. */
  readonly steps: Step[];
}

/**
 * Turns a plan into events by playing it on an engine, which each move looks at before it chooses.
 * `finish` may send events of its own after the last move.
 */
export function play(plan: Plan, scope: Scope, open: OpenSubject, finish?: (stage: Stage) => void): Played {
  const start: StartEvent = { type: "start", rulebook: scope.rulebook.id, params: plan.params };
  const stage = new Stage(scope, start, open, plan.style);
  const opening = new Random(~plan.style);
  const drawMove = swarm(stage, opening);
  const crowdAt = plan.crowd > 0 ? opening.between(0, Math.min(3, plan.moves.length - 1)) : -1;
  if (opening.chance(0.15)) stage.waitUntil(midMorning(stage, opening));
  if (opening.chance(0.8)) openingMove(stage, opening)?.play(stage, opening);
  if (stage.allows("away") && opening.chance(0.4)) orderlyQuote(stage, opening);
  plan.moves.forEach((seed, turn) => {
    const random = new Random(seed);
    if (turn === crowdAt) (opening.chance(0.25) ? churn : crowd)(stage, opening, plan.crowd);
    if (random.chance(stage.style.pace)) pause(stage, random);
    drawMove(random).play(stage, random);
    reopen(stage, random);
  });
  clockAt(stage, stage.t);
  finish?.(stage);
  return { sequence: { start, events: stage.steps.map((step) => step.event) }, steps: stage.steps };
}
