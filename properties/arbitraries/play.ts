import type { Sequence, StartEvent } from "../../spec/model/events.js";
import { SIDES } from "../../spec/model/side.js";
import type { OpenSubject, Step } from "../subject.js";
import { Market } from "./market.js";
import { orderlyQuote } from "./moves/away.js";
import { churn } from "./moves/churn.js";
import { deepBook } from "./moves/deep-book.js";
import { openingMove, swarm } from "./moves/index.js";
import { reopen } from "./moves/sessions.js";
import { clockAt, pause } from "./moves/waits.js";
import { symbolOf } from "./names.js";
import { midMorning } from "./pick-time.js";
import type { Plan } from "./plan.js";
import { mix, Random } from "./random.js";
import { allowedIn, type Scope } from "./scope/scope.js";

export interface Played {
  readonly sequence: Sequence;
  /** One for each event. */
  readonly steps: Step[];
}

/** Long ids would make the books of a large run slow to compare. */
const LONGEST_ID_IN_BULK = 40;
const isBulky = ({ large, burst, moves }: Plan): boolean => !!large || burst + moves.length > 60;

function playMoves(market: Market, opening: Random, moves: readonly number[], burst: number): void {
  const drawMove = swarm(market, opening);
  const burstAt = burst > 0 ? opening.between(0, Math.min(3, moves.length - 1)) : -1;
  if (opening.chance(0.8)) openingMove(market, opening)?.play(market, opening);
  if (market.allows("away") && opening.chance(0.4)) orderlyQuote(market, opening);
  moves.forEach((seed, turn) => {
    const random = new Random(seed);
    if (turn === burstAt) (opening.chance(0.25) ? churn : deepBook)(market, opening, burst);
    if (random.chance(market.flow.pace)) pause(market, random);
    drawMove(random).play(market, random);
    reopen(market, random);
  });
}

/** Most runs have one book. Each of several needs a few moves, and room for a few orders. */
function countBooks({ large, moves }: Plan, scope: Scope, random: Random): number {
  if (large || !allowedIn(scope).has("symbols") || !random.chance(0.125)) return 0;
  const most = Math.min(moves.length / 3, (scope.limits?.maxOrders ?? Number.POSITIVE_INFINITY) / 4);
  return Math.max(1, Math.floor(Math.min(most, moves.length > 100 ? 70 : random.pick([2, 2, 3, 5]))));
}

/** In order of time, and at random among the books whose next events are at one instant. */
function interleaved(books: readonly Step[][], random: Random): Step[] {
  const waiting = books.filter((steps) => steps.length > 0).map((steps) => steps.toReversed());
  const timeOf = (steps: readonly Step[]): number => steps.at(-1)?.event.t ?? Number.POSITIVE_INFINITY;
  const merged: Step[] = [];
  for (let left = waiting.reduce((sum, steps) => sum + steps.length, 0); left > 0; left--) {
    const now = Math.min(...waiting.map(timeOf));
    merged.push(random.pick(waiting.filter((steps) => timeOf(steps) === now)).pop() as Step);
  }
  return merged;
}

/**
 * Turns a plan into events by playing it on an engine, which each move looks at before it chooses. Several books share
 * their ids and prices, so that whatever leaks from one to another shows. `finish` may send events after the last move.
 */
export function play(plan: Plan, scope: Scope, open: OpenSubject, finish?: (market: Market) => void): Played {
  const start: StartEvent = { type: "start", rulebook: scope.rulebook.id, params: plan.params };
  const random = new Random(~plan.flow);
  const symbols = countBooks(plan, scope, random);
  const count = Math.max(1, symbols);
  const startsLate = random.chance(0.15);
  const books = Array.from({ length: count }, (_, book) => {
    const market = new Market(scope, start, open, {
      flow: plan.flow,
      books: count,
      symbol: symbols > 0 ? symbolOf(book) : undefined,
      longestId: isBulky(plan) ? LONGEST_ID_IN_BULK : undefined,
    });
    const own = new Random(mix(plan.flow, book));
    if (startsLate) market.waitUntil(midMorning(market, new Random(plan.flow)));
    const { large, moves, burst } = plan;
    if (large) large.play(market, own, large.count, large.side ?? own.pick(SIDES));
    else
      playMoves(
        market,
        own,
        moves.filter((_, turn) => turn % count === book),
        book === 0 ? burst : 0,
      );
    clockAt(market, market.t);
    finish?.(market);
    return market.steps;
  });
  const steps = count === 1 ? (books[0] as Step[]) : interleaved(books, random);
  return { sequence: { start, events: steps.map((step) => step.event) }, steps };
}
