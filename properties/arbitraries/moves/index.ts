import type { Market, Move } from "../market.js";
import type { Random } from "../random.js";
import { ALIAS_MOVES } from "./aliases.js";
import { AWAY_MOVES } from "./away.js";
import { INSTRUCTION_MOVES } from "./instructions.js";
import { INVALID_MOVES } from "./invalid.js";
import { ANY_ORDER, ORDER_MOVES } from "./orders.js";
import { REQUEST_MOVES } from "./requests.js";
import { SESSION_MOVES } from "./sessions.js";
import { STOP_MOVES } from "./stops.js";
import { WAIT_MOVES } from "./waits.js";

const MOVES: readonly Move[] = [
  ...ORDER_MOVES,
  ...REQUEST_MOVES,
  ...INVALID_MOVES,
  ...WAIT_MOVES,
  ...INSTRUCTION_MOVES,
  ...STOP_MOVES,
  ...AWAY_MOVES,
  ...SESSION_MOVES,
  ...ALIAS_MOVES,
];

const movesOf = ({ venue }: Market): Move[] => [...MOVES, ...(venue.moves ?? [])];

const suits = (market: Market, { needs = [], suits }: Move): boolean =>
  needs.every((need) => market.allows(need)) && suits?.(market) !== false;

export function openingMove(market: Market, random: Random): Move | undefined {
  return random.pick(movesOf(market).filter((move) => move.opens && suits(market, move)));
}

/** Swarm testing: a run switches many moves off and a few right up. Gives the way in which it then draws one. */
export function swarm(market: Market, random: Random): (random: Random) => Move {
  const density = random.pick([0.3, 0.5, 0.7, 1]);
  const moves = [ANY_ORDER, ...movesOf(market).filter((move) => suits(market, move) && random.chance(density))];
  let total = 0;
  const reach = moves.map((move) => {
    total += Math.round(100 * move.weight * random.pick([0.5, 1, 1, 1, 4]));
    return total;
  });
  return (drawn) => {
    const point = drawn.between(1, total);
    return moves[reach.findIndex((end) => point <= end)] as Move;
  };
}
