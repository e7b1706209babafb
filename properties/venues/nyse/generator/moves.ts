import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { moveOneSide, quoteAway } from "../../../arbitraries/moves/away.js";
import { rest, takeBest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce } from "../../../arbitraries/moves/requests.js";
import { addInstructions, limitOrder, RESTING } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";

/** A price at which an order on this side would be alone at the top of the book. */
function clearPrice(market: Market, side: Side): Price {
  const best = market.best(side)?.price;
  const far = market.best(opposite(side))?.price;
  if (best !== undefined) return market.ahead(side, best, 1);
  return far === undefined ? market.flow.centre : market.ahead(side, far, -1);
}

function reserveOrder(market: Market, random: Random, side: Side, price: Price): OrderEvent {
  const lot = market.settings.roundLot ?? 1;
  return { ...limitOrder(market, random, side, lot * random.between(3, 6) + random.edge(), price), displayQty: lot };
}

/** An ALO locks or crosses an order, displayed or not, and then what held it back moves. */
function lockWithAlo(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  if (market.rows(far).length === 0 || random.chance(0.5)) rest(market, random, far, clearPrice(market, far));
  const best = market.best(far);
  if (best === undefined) return;
  if (random.chance(0.4)) quoteAway(market, far, market.ahead(side, best.price, random.edge()));
  const price = market.ahead(side, best.price, random.pick([0, 0, 0, 1]));
  market.send(
    addInstructions(
      market,
      random,
      { ...limitOrder(market, random, side, pickQty(market, random), price), alo: true },
      RESTING,
    ),
  );
  const blocker = market.liveOrder(best.id);
  for (let left = random.between(0, 3); left > 0; left--) {
    random.pick([
      () => cancel(market, random, blocker),
      () => takeBest(market, random, random.pick([side, far])),
      () => moveOneSide(market, random, far),
      () => market.send({ ...limitOrder(market, random, far, pickQty(market, random), price), alo: true }),
    ])();
  }
}

/**
 * Makes the later child trade first. The earlier one works at the PBO, where an ALO may lock it. When it runs low,
 * the new child takes that ALO on entering, which leaves two children that may not make a round lot.
 */
function tradeLaterChild(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const lot = market.settings.roundLot ?? 1;
  const price = clearPrice(market, side);
  quoteAway(market, far, price, null);
  market.send(reserveOrder(market, random, side, market.ahead(side, price, random.between(0, 2))));
  const first = random.between(1, Math.max(1, lot - 1));
  const second = Math.max(1, random.pick([lot - first + random.edge(), lot - first + 1, lot - 1]));
  market.send({ ...limitOrder(market, random, far, second, price), alo: true });
  market.send(limitOrder(market, random, far, first, price));
  if (random.chance(0.5)) random.pick([reduce, takeBest, moveOneSide])(market, random);
}

/** The away market crosses a reserve order, which then runs low, and the market uncrosses. */
function replenishWhileCrossed(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = clearPrice(market, side);
  quoteAway(market, far, market.ahead(side, price, random.between(0, 2)), null);
  market.send(addInstructions(market, random, reserveOrder(market, random, side, price), ["alo", "cancelIfRepriced"]));
  const lockedOrCrossed = random.chance(0.7) ? price : null;
  quoteAway(market, far, market.ahead(side, price, -random.between(0, 3)), lockedOrCrossed);
  for (let left = random.between(1, 2); left > 0; left--) takeBest(market, random, far);
  quoteAway(market, far, market.ahead(side, price, random.between(-1, 2)));
}

/** Two reserve orders at one price run low on one trade, after the earlier may have gone to the back. */
function runLowTogether(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const lot = market.settings.roundLot ?? 1;
  const price = clearPrice(market, side);
  for (let left = 2; left > 0; left--) market.send(reserveOrder(market, random, side, price));
  if (random.chance(market.scope.settledOnly ? 0.1 : 0.75))
    market.send(limitOrder(market, random, opposite(side), lot, price));
  market.send(limitOrder(market, random, opposite(side), lot + random.between(1, lot), price));
}

/** An ALO that is not displayed where it works, at the PBO or behind another order, is locked by an arriving one. */
function lockRestingAlo(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = clearPrice(market, side);
  const order = (own: Side, limit: Price): OrderEvent =>
    limitOrder(market, random, own, pickQty(market, random), limit);
  if (random.chance(market.scope.settledOnly ? 0.9 : 0.4)) {
    quoteAway(market, far, price, null);
    market.send(addInstructions(market, random, { ...order(side, price), alo: true }, ["hidden", "reserve"]));
  } else {
    const limit = market.ahead(side, price, 1);
    market.send(order(far, limit));
    market.send({ ...order(side, limit), alo: true, displayQty: 0 });
  }
  market.send(addInstructions(market, random, { ...order(far, price), alo: true }, ["reserve"]));
  quoteAway(market, far, market.ahead(side, price, random.between(-1, 2)));
}

export const NYSE_MOVES: readonly Move[] = [
  { weight: 3, needs: ["alo"], opens: true, play: lockWithAlo },
  { weight: 1.2, needs: ["alo", "reserve", "away"], opens: true, play: tradeLaterChild },
  { weight: 1.2, needs: ["reserve", "away"], opens: true, play: replenishWhileCrossed },
  { weight: 0.6, needs: ["reserve"], opens: true, play: runLowTogether },
  { weight: 0.6, needs: ["alo", "away"], opens: true, play: lockRestingAlo },
];
