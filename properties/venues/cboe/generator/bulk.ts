import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { rest } from "../../../arbitraries/moves/orders.js";
import { addInstructions, limitOrder } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import { cents, forward } from "../../../arbitraries/units.js";

function sendBulk(market: Market, random: Random, side: Side, price: Price): string {
  const order = { ...limitOrder(market, random, side, pickQty(market, random), price), bulk: true };
  market.send(random.chance(0.2) ? addInstructions(market, random, order, ["ioc"]) : order);
  return order.id;
}

/** Within a tick of the furthest that a bulk message may pass the quote. */
function furthest(market: Market, random: Random, side: Side): Price {
  const { bulkPercent = 0, bulkMin = 0, bulkMax = 0 } = market.settings;
  const quote = market.quote(opposite(side)) ?? market.flow.centre;
  const buffer = Math.max(Math.min((quote * bulkPercent) / 100, bulkMax), bulkMin);
  return market.ahead(side, quote + forward(side) * buffer, random.pick([-1, 0, 0, 1, 1]));
}

/** A bulk message arrives at the edge of its check, or is moved there by a replace. */
function bulkEdge(market: Market, random: Random): void {
  const side = pickSide(market, random);
  // From $3.00 to $20.00 the percentage decides, and at the top of that range it matters what it is of.
  if (random.chance(0.3)) quoteAway(market, opposite(side), market.grid.near(cents(random.between(1200, 1900))), null);
  if (market.quote(opposite(side)) === null) rest(market, random, opposite(side));
  if (random.chance(0.6)) return void sendBulk(market, random, side, furthest(market, random, side));
  const id = sendBulk(market, random, side, market.ahead(side, market.quote(opposite(side)) ?? market.flow.centre, -2));
  market.send({ type: "replace", t: market.t, id, price: furthest(market, random, side) });
}

/** A bulk message reaches another, which has orders beside and ahead of it. */
function bulkMeetsBulk(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = market.ahead(side, market.best(far)?.price ?? market.flow.centre, random.between(0, 1));
  for (let left = random.between(0, 2); left > 0; left--)
    rest(market, random, far, market.ahead(side, price, -random.between(0, 1)));
  sendBulk(market, random, far, price);
  sendBulk(market, random, side, market.ahead(side, price, random.edge()));
}

export const BULK_MOVES: readonly Move[] = [
  { weight: 1, needs: ["bulk"], opens: true, play: bulkEdge },
  { weight: 0.8, needs: ["bulk"], opens: true, play: bulkMeetsBulk },
];
