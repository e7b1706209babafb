import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import { inStyle, limitOrder, RESTING, TAKING, withInstruction } from "../pick-order.js";
import { aggressivePrice, passivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";

function anyOrder(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const order = limitOrder(stage, random, side, pickQty(stage, random), pickPrice(stage, random, side));
  stage.send(inStyle(stage, random, random.chance(0.03) ? { ...order, tif: "day" } : order));
}

export function rest(stage: Stage, random: Random, side: Side, price = passivePrice(stage, random, side)): void {
  stage.send(inStyle(stage, random, limitOrder(stage, random, side, pickQty(stage, random), price), RESTING));
}

/** Each pro-rata share is a large number and exactly a half, which inexact arithmetic may round the wrong way. */
function halveLargeQueue(stage: Stage, random: Random, side: Side, price: Price): void {
  for (let left = 2; left > 0; left--)
    stage.send(limitOrder(stage, random, side, heldToLimits(stage, 2 * random.between(2 ** 27, 2 ** 29) + 1), price));
  const total = stage.rows(side).reduce((sum, row) => sum + (row.price === price ? row.qty : 0), 0);
  stage.send(limitOrder(stage, random, opposite(side), heldToLimits(stage, Math.ceil(total / 2)), price));
}

/** Stands behind an order that is there, since priority shows only in a queue. */
function joinQueue(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = (random.chance(0.6) ? stage.rows(side)[0] : random.pick(stage.rows(side)))?.price ?? stage.style.centre;
  if (stage.settings.allocation === "pro-rata" && random.chance(0.1)) halveLargeQueue(stage, random, side, price);
  else for (let left = random.between(1, 3); left > 0; left--) rest(stage, random, side, price);
}

/** The side that has something to take. */
function takingSide(stage: Stage, random: Random): Side {
  const side = pickSide(stage, random);
  return stage.rows(opposite(side)).length > 0 ? side : opposite(side);
}

/** Takes part of the best opposite order, or of its price level. */
export function nibble(stage: Stage, random: Random, side = takingSide(stage, random)): void {
  const best = stage.rows(opposite(side))[0];
  if (best === undefined) return;
  const qty = heldToLimits(stage, random.pick([1, best.qty - 1, best.qty, best.qty + 1, random.between(1, best.qty)]));
  stage.send(inStyle(stage, random, limitOrder(stage, random, side, qty, best.price), TAKING));
}

/** Takes down to some order deep in the book, for just about the quantity that is there. */
export function sweep(stage: Stage, random: Random, side = takingSide(stage, random)): void {
  const rows = stage.rows(opposite(side));
  const price = (random.chance(0.5) ? rows.at(-1) : random.pick(rows))?.price ?? aggressivePrice(stage, random, side);
  const extra = random.chance(0.2) ? pickQty(stage, random) : 0;
  const order = limitOrder(
    stage,
    random,
    side,
    heldToLimits(stage, matchingQty(stage, random, side, price) + extra),
    price,
  );
  // On Cboe only a bulk message goes deep at once.
  const deep = stage.allows("bulk") && random.chance(0.3) ? withInstruction(stage, random, order, "bulk") : order;
  stage.send(inStyle(stage, random, deep, TAKING));
}

/** Asks for one less than can fill, just that, or one more, at times with no regard to the limit. */
function fillOrKill(stage: Stage, random: Random): void {
  const side = takingSide(stage, random);
  const price = aggressivePrice(stage, random, side);
  const qty = matchingQty(stage, random, side, random.chance(0.8) ? price : undefined);
  stage.send(inStyle(stage, random, { ...limitOrder(stage, random, side, qty, price), tif: "fok" }, TAKING));
}

/** Every run has this move, so that there are orders for the others to act on. */
export const ANY_ORDER: Move = { weight: 14, play: anyOrder };

export const ORDER_MOVES: readonly Move[] = [
  { weight: 6, play: (stage, random) => rest(stage, random, pickSide(stage, random)) },
  { weight: 3, play: joinQueue },
  { weight: 4, play: nibble },
  { weight: 3, play: sweep },
  { weight: 1.5, needs: ["fok"], play: fillOrKill },
];
