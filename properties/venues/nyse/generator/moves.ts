import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { moveOneSide, quoteAway } from "../../../arbitraries/moves/away.js";
import { nibble, rest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce } from "../../../arbitraries/moves/requests.js";
import { inStyle, limitOrder, RESTING } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import type { Move, Stage } from "../../../arbitraries/stage.js";

/** A price at which an order on this side would be alone at the top of the book. */
function clearPrice(stage: Stage, side: Side): Price {
  const best = stage.rows(side)[0]?.price;
  const far = stage.rows(opposite(side))[0]?.price;
  if (best !== undefined) return stage.ahead(side, best, 1);
  return far === undefined ? stage.style.centre : stage.ahead(side, far, -1);
}

function reserveOrder(stage: Stage, random: Random, side: Side, price: Price): OrderEvent {
  const lot = stage.settings.roundLot ?? 1;
  return { ...limitOrder(stage, random, side, lot * random.between(3, 6) + random.edge(), price), displayQty: lot };
}

/** An ALO locks or crosses an order, displayed or not, and then what held it back moves. */
function lockWithAlo(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  if (stage.rows(far).length === 0 || random.chance(0.5)) rest(stage, random, far, clearPrice(stage, far));
  const best = stage.rows(far)[0];
  if (best === undefined) return;
  if (random.chance(0.4)) quoteAway(stage, far, stage.ahead(side, best.price, random.edge()));
  const price = stage.ahead(side, best.price, random.pick([0, 0, 0, 1]));
  stage.send(
    inStyle(stage, random, { ...limitOrder(stage, random, side, pickQty(stage, random), price), alo: true }, RESTING),
  );
  const blocker = stage.live().find((order) => order.terms.id === best.id);
  for (let left = random.between(0, 3); left > 0; left--) {
    random.pick([
      () => cancel(stage, random, blocker),
      () => nibble(stage, random, random.pick([side, far])),
      () => moveOneSide(stage, random, far),
      () => stage.send({ ...limitOrder(stage, random, far, pickQty(stage, random), price), alo: true }),
    ])();
  }
}

/**
 * Makes the later child trade first. The earlier one works at the PBO, where an ALO may lock it. When it runs low,
 * the new child takes that ALO on entering, which leaves two children that may not make a round lot.
 */
function tradeLaterChild(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const lot = stage.settings.roundLot ?? 1;
  const price = clearPrice(stage, side);
  quoteAway(stage, far, price, null);
  stage.send(reserveOrder(stage, random, side, stage.ahead(side, price, random.between(0, 2))));
  const first = random.between(1, Math.max(1, lot - 1));
  const second = Math.max(1, random.pick([lot - first + random.edge(), lot - first + 1, lot - 1]));
  stage.send({ ...limitOrder(stage, random, far, second, price), alo: true });
  stage.send(limitOrder(stage, random, far, first, price));
  if (random.chance(0.5)) random.pick([reduce, nibble, moveOneSide])(stage, random);
}

/** The away market crosses a reserve order, which then runs low, and the market uncrosses. */
function replenishWhileCrossed(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const price = clearPrice(stage, side);
  quoteAway(stage, far, stage.ahead(side, price, random.between(0, 2)), null);
  stage.send(inStyle(stage, random, reserveOrder(stage, random, side, price), ["alo", "cancelIfRepriced"]));
  const lockedOrCrossed = random.chance(0.7) ? price : null;
  quoteAway(stage, far, stage.ahead(side, price, -random.between(0, 3)), lockedOrCrossed);
  for (let left = random.between(1, 2); left > 0; left--) nibble(stage, random, far);
  quoteAway(stage, far, stage.ahead(side, price, random.between(-1, 2)));
}

/** Two reserve orders at one price run low on one trade, after the earlier may have gone to the back. */
function runLowTogether(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const lot = stage.settings.roundLot ?? 1;
  const price = clearPrice(stage, side);
  for (let left = 2; left > 0; left--) stage.send(reserveOrder(stage, random, side, price));
  if (random.chance(stage.scope.settledOnly ? 0.1 : 0.75))
    stage.send(limitOrder(stage, random, opposite(side), lot, price));
  stage.send(limitOrder(stage, random, opposite(side), lot + random.between(1, lot), price));
}

/** An ALO that is not displayed where it works, at the PBO or behind another order, is locked by an arriving one. */
function lockRestingAlo(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const price = clearPrice(stage, side);
  const order = (own: Side, limit: Price): OrderEvent => limitOrder(stage, random, own, pickQty(stage, random), limit);
  if (random.chance(stage.scope.settledOnly ? 0.9 : 0.4)) {
    quoteAway(stage, far, price, null);
    stage.send(inStyle(stage, random, { ...order(side, price), alo: true }, ["hidden", "reserve"]));
  } else {
    const limit = stage.ahead(side, price, 1);
    stage.send(order(far, limit));
    stage.send({ ...order(side, limit), alo: true, displayQty: 0 });
  }
  stage.send(inStyle(stage, random, { ...order(far, price), alo: true }, ["reserve"]));
  quoteAway(stage, far, stage.ahead(side, price, random.between(-1, 2)));
}

export const NYSE_MOVES: readonly Move[] = [
  { weight: 3, needs: ["alo"], opens: true, play: lockWithAlo },
  { weight: 1.2, needs: ["alo", "reserve", "away"], opens: true, play: tradeLaterChild },
  { weight: 1.2, needs: ["reserve", "away"], opens: true, play: replenishWhileCrossed },
  { weight: 0.6, needs: ["reserve"], opens: true, play: runLowTogether },
  { weight: 0.6, needs: ["alo", "away"], opens: true, play: lockRestingAlo },
];
