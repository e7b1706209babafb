import type { Sequence, StartEvent } from "../../spec/model/events.js";
import type { OpenSubject, Step } from "../subject.js";
import { Market } from "./market.js";
import { orderlyQuote } from "./moves/away.js";
import { churn } from "./moves/churn.js";
import { deepBook } from "./moves/deep-book.js";
import { openingMove, swarm } from "./moves/index.js";
import { reopen } from "./moves/sessions.js";
import { clockAt, pause } from "./moves/waits.js";
import { midMorning } from "./pick-time.js";
import type { Plan } from "./plan.js";
import { Random } from "./random.js";
import type { Scope } from "./scope.js";

export interface Played {
  readonly sequence: Sequence;
  /** One for each event. */
  readonly steps: Step[];
}

/**
 * Turns a plan into events by playing it on an engine, which each move looks at before it chooses.
 * `finish` may send events of its own after the last move.
 */
export function play(plan: Plan, scope: Scope, open: OpenSubject, finish?: (market: Market) => void): Played {
  const start: StartEvent = { type: "start", rulebook: scope.rulebook.id, params: plan.params };
  const market = new Market(scope, start, open, plan.style);
  const opening = new Random(~plan.style);
  const drawMove = swarm(market, opening);
  const burstAt = plan.crowd > 0 ? opening.between(0, Math.min(3, plan.moves.length - 1)) : -1;
  if (opening.chance(0.15)) market.waitUntil(midMorning(market, opening));
  if (opening.chance(0.8)) openingMove(market, opening)?.play(market, opening);
  if (market.allows("away") && opening.chance(0.4)) orderlyQuote(market, opening);
  plan.moves.forEach((seed, turn) => {
    const random = new Random(seed);
    if (turn === burstAt) (opening.chance(0.25) ? churn : deepBook)(market, opening, plan.crowd);
    if (random.chance(market.flow.pace)) pause(market, random);
    drawMove(random).play(market, random);
    reopen(market, random);
  });
  clockAt(market, market.t);
  finish?.(market);
  return { sequence: { start, events: market.steps.map((step) => step.event) }, steps: market.steps };
}
