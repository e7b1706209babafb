import { opposite } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { limitOrder } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import { shortWait } from "../pick-time.js";
import type { Random } from "../random.js";
import { DAY, HOUR, MILLISECOND } from "../units.js";
import { rest, takeBest } from "./orders.js";
import { pickLive } from "./requests.js";
import { approach } from "./waits.js";

// Two values that differ by just what a narrow integer, a ring of slots or a time of day forgets.

/** 32 bits of nanoseconds, microseconds and milliseconds, 31 of the last, and whole hours, days and weeks. */
const TIME_RINGS = [
  2 ** 32,
  2 ** 32 * 1000,
  2 ** 32 * MILLISECOND,
  2 ** 31 * MILLISECOND,
  HOUR,
  DAY,
  DAY,
  7 * DAY,
  30 * DAY,
];

/** An order is due a whole ring after an instant that is soon. Time then goes there, and on to the expiry if it may. */
function expireFarAhead(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const soon = market.t + shortWait(market, random);
  const expireAt = soon + random.pick(TIME_RINGS);
  const order = limitOrder(market, random, side, pickQty(market, random), passivePrice(market, random, side));
  if (!market.send({ ...order, tif: "gtd", expireAt })) return;
  approach(market, random, soon + 1);
  if (random.chance(0.3) && market.admission.clock.furthestTowards(expireAt) === expireAt)
    approach(market, random, expireAt);
}

function restFarApart(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const ticks = random.pick([2 ** 6, 2 ** 8, 1000, 2 ** 10, 2 ** 12, 10_000, 2 ** 16, 2 ** 16, 2 ** 20]);
  const price = market.best(side)?.price ?? passivePrice(market, random, side);
  if (!market.best(side)) rest(market, random, side, price);
  const fitsBelow = market.grid.near(price, -ticks) > market.grid.lowest;
  const isAbove = side === "sell" || (!fitsBelow && !market.best("sell"));
  if (isAbove || fitsBelow) rest(market, random, side, market.grid.near(price, isAbove ? ticks : -ticks));
}

function growFar(market: Market, random: Random): void {
  const order = pickLive(market, random);
  if (!order) return;
  const qty = heldToLimits(market, order.open + random.pick([2 ** 16, 2 ** 31, 2 ** 32]) - random.between(0, 1));
  if (qty > order.open) market.send({ type: "replace", t: market.t, id: order.terms.id, qty });
  takeBest(market, random, opposite(order.terms.side));
}

export const ALIAS_MOVES: readonly Move[] = [
  { weight: 0.6, needs: ["gtd"], play: expireFarAhead },
  { weight: 0.3, play: restFarApart },
  { weight: 0.2, needs: ["replace"], play: growFar },
];
