import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES, type Side } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, RESTING } from "../pick-order.js";
import { nearPriceInPlay, passivePrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { rest, takeBest } from "./orders.js";

/** Sets the away quote on one side to `near`, and on the other to `far`. */
export function quoteAway(market: Market, side: Side, near: Price | null, far = market.away[opposite(side)]): void {
  const [bid, ask] = side === "buy" ? [near, far] : [far, near];
  market.send({ type: "away", t: market.t, bid, ask });
}

export function orderlyQuote(market: Market, random: Random): void {
  const outside = (side: Side): Price => market.ahead(side, passivePrice(market, random, side), -random.between(0, 2));
  quoteAway(market, "buy", outside("buy"), outside("sell"));
}

export function moveOneSide(market: Market, random: Random, side = random.pick(SIDES)): void {
  const from = market.away[side];
  if (random.chance(0.12)) quoteAway(market, side, null);
  else if (from === null || random.chance(0.5)) quoteAway(market, side, nearPriceInPlay(market, random));
  else quoteAway(market, side, market.grid.near(from, random.pick([-3, -2, -1, -1, 0, 1, 1, 2, 3])));
}

/** Both sides at once: orderly, locked, crossed or missing. */
function jump(market: Market, random: Random): void {
  const bid = nearPriceInPlay(market, random);
  if (random.chance(0.1)) quoteAway(market, "buy", null, null);
  else quoteAway(market, "buy", bid, market.grid.near(bid, random.pick([-2, -1, 0, 0, 1, 1, 2, market.flow.spread])));
}

/** Slides a few orders behind the away quote, then moves that quote about and trades with them. */
function slide(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const { boundary } = market.grid;
  if (boundary > 0 && random.chance(0.12)) quoteAway(market, far, market.grid.near(boundary, random.edge()));
  if (market.away[far] === null) quoteAway(market, far, market.flow.centre);
  const quote = market.away[far] ?? market.flow.centre;
  for (let left = random.between(1, 3); left > 0; left--)
    rest(market, random, side, market.ahead(side, quote, random.between(-1, 3)));
  for (let left = random.between(1, 3); left > 0; left--) {
    quoteAway(market, far, market.ahead(side, quote, random.between(-2, 4)));
    if (random.chance(0.3)) takeBest(market, random, far);
  }
}

/** A crossed away quote holds buys and sells apart. When it clears they all move at once, and meet. */
function releaseBothSides(market: Market, random: Random): void {
  const { centre } = market.flow;
  quoteAway(
    market,
    "buy",
    market.grid.near(centre, random.between(0, 2)),
    market.grid.near(centre, -random.between(0, 2)),
  );
  for (let left = random.between(2, 4); left > 0; left--) {
    const side = left % 2 === 0 ? "buy" : "sell";
    rest(market, random, side, market.ahead(side, centre, random.between(0, 3)));
  }
  random.pick([orderlyQuote, jump])(market, random);
}

/** An away offer at the lowest price leaves a buy nowhere to be displayed. */
function noRoomBelow(market: Market, random: Random): void {
  const { buy, sell } = market.away;
  quoteAway(market, "sell", market.grid.near(market.grid.lowest, random.pick([0, 0, 1])), null);
  const price = market.grid.near(market.grid.lowest, random.between(0, 2));
  market.send(
    addInstructions(market, random, limitOrder(market, random, "buy", pickQty(market, random), price), RESTING),
  );
  quoteAway(market, "buy", buy, sell);
}

export const AWAY_MOVES: readonly Move[] = [
  { weight: 2, needs: ["away"], play: orderlyQuote },
  { weight: 6, needs: ["away"], play: moveOneSide },
  { weight: 2, needs: ["away"], play: jump },
  { weight: 1.5, needs: ["away"], play: slide },
  { weight: 0.7, needs: ["away"], play: releaseBothSides },
  { weight: 0.45, needs: ["away"], play: noRoomBelow },
];
