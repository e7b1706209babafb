import type { OrderEvent } from "../../../spec/market/events.js";
import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING } from "../pick-order.js";
import { pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { moveOneSide, quoteAway } from "./away.js";
import { nibble, rest } from "./orders.js";
import { cancel, reduce } from "./requests.js";

/** A price at which an order on this side would be alone at the top of the book. */
function clearPrice(stage: Stage, side: Side): Price {
  const best = stage.rows(side)[0]?.price;
  const far = stage.rows(opposite(side))[0]?.price;
  if (best !== undefined) return stage.ahead(side, best, 1);
  return far === undefined ? stage.style.centre : stage.ahead(side, far, -1);
}

function reserveOrder(stage: Stage, dice: Dice, side: Side, price: Price): OrderEvent {
  const lot = stage.settings.roundLot ?? 1;
  return { ...limitOrder(stage, dice, side, lot * dice.between(3, 6) + dice.edge(), price), displayQty: lot };
}

/** An ALO locks or crosses an order, displayed or not, and then what held it back moves. */
function lockWithAlo(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  if (stage.rows(far).length === 0 || dice.chance(0.5)) rest(stage, dice, far, clearPrice(stage, far));
  const best = stage.rows(far)[0];
  if (best === undefined) return;
  if (dice.chance(0.4)) quoteAway(stage, far, stage.ahead(side, best.price, dice.edge()));
  const price = stage.ahead(side, best.price, dice.pick([0, 0, 0, 1]));
  stage.send(
    inStyle(stage, dice, { ...limitOrder(stage, dice, side, pickQty(stage, dice), price), alo: true }, RESTING),
  );
  const blocker = stage.live().find((order) => order.terms.id === best.id);
  for (let left = dice.between(0, 3); left > 0; left--) {
    dice.pick([
      () => cancel(stage, dice, blocker),
      () => nibble(stage, dice, dice.pick([side, far])),
      () => moveOneSide(stage, dice, far),
      () => stage.send({ ...limitOrder(stage, dice, far, pickQty(stage, dice), price), alo: true }),
    ])();
  }
}

/**
 * Makes the later child trade first. The earlier one works at the PBO, where an ALO may lock it. When it runs low,
 * the new child takes that ALO on entering, which leaves two children that may not make a round lot.
 */
function tradeLaterChild(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  const lot = stage.settings.roundLot ?? 1;
  const price = clearPrice(stage, side);
  quoteAway(stage, far, price, null);
  stage.send(reserveOrder(stage, dice, side, stage.ahead(side, price, dice.between(0, 2))));
  const first = dice.between(1, Math.max(1, lot - 1));
  const second = Math.max(1, dice.pick([lot - first + dice.edge(), lot - first + 1, lot - 1]));
  stage.send({ ...limitOrder(stage, dice, far, second, price), alo: true });
  stage.send(limitOrder(stage, dice, far, first, price));
  if (dice.chance(0.5)) dice.pick([reduce, nibble, moveOneSide])(stage, dice);
}

/** The away market crosses a reserve order, which then runs low, and the market uncrosses. */
function replenishWhileCrossed(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  const price = clearPrice(stage, side);
  quoteAway(stage, far, stage.ahead(side, price, dice.between(0, 2)), null);
  stage.send(inStyle(stage, dice, reserveOrder(stage, dice, side, price), ["alo", "cancelIfRepriced"]));
  const lockedOrCrossed = dice.chance(0.7) ? price : null;
  quoteAway(stage, far, stage.ahead(side, price, -dice.between(0, 3)), lockedOrCrossed);
  for (let left = dice.between(1, 2); left > 0; left--) nibble(stage, dice, far);
  quoteAway(stage, far, stage.ahead(side, price, dice.between(-1, 2)));
}

/** Two reserve orders at one price run low on one trade, after the earlier may have gone to the back. */
function runLowTogether(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const lot = stage.settings.roundLot ?? 1;
  const price = clearPrice(stage, side);
  for (let left = 2; left > 0; left--) stage.send(reserveOrder(stage, dice, side, price));
  if (dice.chance(stage.scope.settledOnly ? 0.1 : 0.75))
    stage.send(limitOrder(stage, dice, opposite(side), lot, price));
  stage.send(limitOrder(stage, dice, opposite(side), lot + dice.between(1, lot), price));
}

/** An ALO that is not displayed where it works, at the PBO or behind another order, is locked by an arriving one. */
function lockRestingAlo(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  const price = clearPrice(stage, side);
  const order = (own: Side, limit: Price): OrderEvent => limitOrder(stage, dice, own, pickQty(stage, dice), limit);
  if (dice.chance(stage.scope.settledOnly ? 0.9 : 0.4)) {
    quoteAway(stage, far, price, null);
    stage.send(inStyle(stage, dice, { ...order(side, price), alo: true }, ["hidden", "reserve"]));
  } else {
    const limit = stage.ahead(side, price, 1);
    stage.send(order(far, limit));
    stage.send({ ...order(side, limit), alo: true, displayQty: 0 });
  }
  stage.send(inStyle(stage, dice, { ...order(far, price), alo: true }, ["reserve"]));
  quoteAway(stage, far, stage.ahead(side, price, dice.between(-1, 2)));
}

export const NYSE_MOVES: readonly Move[] = [
  { weight: 3, needs: ["alo"], opens: true, play: lockWithAlo },
  { weight: 1.2, needs: ["alo", "reserve", "away"], opens: true, play: tradeLaterChild },
  { weight: 1.2, needs: ["reserve", "away"], opens: true, play: replenishWhileCrossed },
  { weight: 0.6, needs: ["reserve"], opens: true, play: runLowTogether },
  { weight: 0.6, needs: ["alo", "away"], opens: true, play: lockRestingAlo },
];
