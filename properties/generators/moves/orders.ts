import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, TAKING, withInstruction } from "../pick-order.js";
import { aggressivePrice, passivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";

function anyOrder(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const order = limitOrder(stage, dice, side, pickQty(stage, dice), pickPrice(stage, dice, side));
  stage.send(inStyle(stage, dice, dice.chance(0.03) ? { ...order, tif: "day" } : order));
}

export function rest(stage: Stage, dice: Dice, side: Side, price = passivePrice(stage, dice, side)): void {
  stage.send(inStyle(stage, dice, limitOrder(stage, dice, side, pickQty(stage, dice), price), RESTING));
}

/** Each pro-rata share is a large number and exactly a half, which inexact arithmetic may round the wrong way. */
function halveLargeQueue(stage: Stage, dice: Dice, side: Side, price: Price): void {
  for (let left = 2; left > 0; left--)
    stage.send(limitOrder(stage, dice, side, heldToLimits(stage, 2 * dice.between(2 ** 27, 2 ** 29) + 1), price));
  const total = stage.rows(side).reduce((sum, row) => sum + (row.price === price ? row.qty : 0), 0);
  stage.send(limitOrder(stage, dice, opposite(side), heldToLimits(stage, Math.ceil(total / 2)), price));
}

/** Stands behind an order that is there, since priority shows only in a queue. */
function joinQueue(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = (dice.chance(0.6) ? stage.rows(side)[0] : dice.pick(stage.rows(side)))?.price ?? stage.style.centre;
  if (stage.settings.allocation === "pro-rata" && dice.chance(0.1)) halveLargeQueue(stage, dice, side, price);
  else for (let left = dice.between(1, 3); left > 0; left--) rest(stage, dice, side, price);
}

/** The side that has something to take. */
function takingSide(stage: Stage, dice: Dice): Side {
  const side = pickSide(stage, dice);
  return stage.rows(opposite(side)).length > 0 ? side : opposite(side);
}

/** Takes part of the best opposite order, or of its price level. */
export function nibble(stage: Stage, dice: Dice, side = takingSide(stage, dice)): void {
  const best = stage.rows(opposite(side))[0];
  if (best === undefined) return;
  const qty = heldToLimits(stage, dice.pick([1, best.qty - 1, best.qty, best.qty + 1, dice.between(1, best.qty)]));
  stage.send(inStyle(stage, dice, limitOrder(stage, dice, side, qty, best.price), TAKING));
}

/** Takes down to some order deep in the book, for just about the quantity that is there. */
export function sweep(stage: Stage, dice: Dice, side = takingSide(stage, dice)): void {
  const rows = stage.rows(opposite(side));
  const price = (dice.chance(0.5) ? rows.at(-1) : dice.pick(rows))?.price ?? aggressivePrice(stage, dice, side);
  const extra = dice.chance(0.2) ? pickQty(stage, dice) : 0;
  const order = limitOrder(
    stage,
    dice,
    side,
    heldToLimits(stage, matchingQty(stage, dice, side, price) + extra),
    price,
  );
  // On Cboe only a bulk message goes deep at once.
  const deep = stage.allows("bulk") && dice.chance(0.3) ? withInstruction(stage, dice, order, "bulk") : order;
  stage.send(inStyle(stage, dice, deep, TAKING));
}

/** Asks for one less than can fill, just that, or one more, at times with no regard to the limit. */
function fillOrKill(stage: Stage, dice: Dice): void {
  const side = takingSide(stage, dice);
  const price = aggressivePrice(stage, dice, side);
  const qty = matchingQty(stage, dice, side, dice.chance(0.8) ? price : undefined);
  stage.send(inStyle(stage, dice, { ...limitOrder(stage, dice, side, qty, price), tif: "fok" }, TAKING));
}

/** Every run has this move, so that there are orders for the others to act on. */
export const ANY_ORDER: Move = { weight: 14, play: anyOrder };

export const ORDER_MOVES: readonly Move[] = [
  { weight: 6, play: (stage, dice) => rest(stage, dice, pickSide(stage, dice)) },
  { weight: 3, play: joinQueue },
  { weight: 4, play: nibble },
  { weight: 3, play: sweep },
  { weight: 1.5, needs: ["fok"], play: fillOrKill },
];
