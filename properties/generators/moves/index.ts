import type { Dice } from "../dice.js";
import type { Move, Stage } from "../stage.js";
import { AWAY_MOVES } from "./away.js";
import { D_LIMIT_MOVES } from "./d-limit.js";
import { DRILL_MOVES } from "./drills.js";
import { INSTRUCTION_MOVES } from "./instructions.js";
import { INVALID_MOVES } from "./invalid.js";
import { NYSE_MOVES } from "./nyse.js";
import { ANY_ORDER, ORDER_MOVES } from "./orders.js";
import { PRICE_TEST_MOVES } from "./price-tests.js";
import { RECEIPT_MOVES } from "./receipt-checks.js";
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
  ...D_LIMIT_MOVES,
  ...PRICE_TEST_MOVES,
  ...NYSE_MOVES,
  ...DRILL_MOVES,
  ...RECEIPT_MOVES,
  ...SESSION_MOVES,
];

const suits = (stage: Stage, { family, needs = [] }: Move): boolean =>
  (family === undefined || family === stage.scope.rulebook.family) && needs.every((need) => stage.allows(need));

export function openingMove(stage: Stage, dice: Dice): Move | undefined {
  return dice.pick(MOVES.filter((move) => move.opens && suits(stage, move)));
}

/** Swarm testing: a run switches many moves off and a few right up. Gives the way in which it then draws one. */
export function swarm(stage: Stage, dice: Dice): (dice: Dice) => Move {
  const density = dice.pick([0.3, 0.5, 0.7, 1]);
  const moves = [ANY_ORDER, ...MOVES.filter((move) => suits(stage, move) && dice.chance(density))];
  let total = 0;
  const reach = moves.map((move) => {
    total += Math.round(100 * move.weight * dice.pick([0.5, 1, 1, 1, 4]));
    return total;
  });
  return (thrown) => {
    const point = thrown.between(1, total);
    return moves[reach.findIndex((end) => point <= end)] as Move;
  };
}
