import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, RESTING, TAKING, withInstruction } from "../pick-order.js";
import { aggressivePrice, passivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";

function anyOrder(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const order = limitOrder(market, random, side, pickQty(market, random), pickPrice(market, random, side));
  market.send(addInstructions(market, random, random.chance(0.03) ? { ...order, tif: "day" } : order));
}

export function rest(market: Market, random: Random, side: Side, price = passivePrice(market, random, side)): void {
  market.send(
    addInstructions(market, random, limitOrder(market, random, side, pickQty(market, random), price), RESTING),
  );
}

/** Each pro-rata share is a large number and exactly a half, which inexact arithmetic may round the wrong way. */
function halveLargeQueue(market: Market, random: Random, side: Side, price: Price): void {
  for (let left = 2; left > 0; left--)
    market.send(
      limitOrder(market, random, side, heldToLimits(market, 2 * random.between(2 ** 27, 2 ** 29) + 1), price),
    );
  const total = market.rows(side).reduce((sum, row) => sum + (row.price === price ? row.qty : 0), 0);
  market.send(limitOrder(market, random, opposite(side), heldToLimits(market, Math.ceil(total / 2)), price));
}

/** Stands behind an order that is there, since priority shows only in a queue. */
function joinQueue(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = (random.chance(0.6) ? market.best(side) : random.pick(market.rows(side)))?.price ?? market.flow.centre;
  if (market.settings.allocation === "pro-rata" && random.chance(0.1)) halveLargeQueue(market, random, side, price);
  else for (let left = random.between(1, 3); left > 0; left--) rest(market, random, side, price);
}

/** The side that has something to take. */
function takingSide(market: Market, random: Random): Side {
  const side = pickSide(market, random);
  return market.rows(opposite(side)).length > 0 ? side : opposite(side);
}

/** Takes part of the best opposite order, or of its price level. */
export function takeBest(market: Market, random: Random, side = takingSide(market, random)): void {
  const best = market.best(opposite(side));
  if (best === undefined) return;
  const qty = heldToLimits(market, random.pick([1, best.qty - 1, best.qty, best.qty + 1, random.between(1, best.qty)]));
  market.send(addInstructions(market, random, limitOrder(market, random, side, qty, best.price), TAKING));
}

/** Takes down to some order deep in the book, for just about the quantity that is there. */
export function sweep(market: Market, random: Random, side = takingSide(market, random)): void {
  const rows = market.rows(opposite(side));
  const price = (random.chance(0.5) ? rows.at(-1) : random.pick(rows))?.price ?? aggressivePrice(market, random, side);
  const extra = random.chance(0.2) ? pickQty(market, random) : 0;
  const order = limitOrder(
    market,
    random,
    side,
    heldToLimits(market, matchingQty(market, random, side, price) + extra),
    price,
  );
  const exemption = market.venue.checksPrices?.unless;
  const deep = exemption && random.chance(0.3) ? withInstruction(market, random, order, exemption) : order;
  market.send(addInstructions(market, random, deep, TAKING));
}

/** Asks for one less than can fill, just that, or one more, at times with no regard to the limit. */
function fillOrKill(market: Market, random: Random): void {
  const side = takingSide(market, random);
  const price = aggressivePrice(market, random, side);
  const qty = matchingQty(market, random, side, random.chance(0.8) ? price : undefined);
  market.send(addInstructions(market, random, { ...limitOrder(market, random, side, qty, price), tif: "fok" }, TAKING));
}

/** Every run has this move, so that there are orders for the others to act on. */
export const ANY_ORDER: Move = { weight: 14, play: anyOrder };

export const ORDER_MOVES: readonly Move[] = [
  { weight: 6, play: (market, random) => rest(market, random, pickSide(market, random)) },
  { weight: 3, play: joinQueue },
  { weight: 4, play: takeBest },
  { weight: 3, play: sweep },
  { weight: 1.5, needs: ["fok"], play: fillOrKill },
];
