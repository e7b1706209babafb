import type { Price } from "../../spec/model/price.js";
import { opposite, SIDES, type Side } from "../../spec/model/side.js";
import type { Market } from "./market.js";
import { pricesIn } from "./prices-in.js";
import type { Random } from "./random.js";

export function pickSide(market: Market, random: Random): Side {
  return random.chance(market.flow.buyShare) ? "buy" : "sell";
}

/** A price that something in the market already hangs on: a quote, an order, or a recent event. */
function priceInPlay(market: Market, random: Random): Price {
  const side = random.pick(SIDES);
  const kind = random.between(0, 5);
  let price: Price | null | undefined;
  if (kind === 0) price = market.away[side];
  else if (kind === 1) price = market.best(side)?.price;
  else if (kind === 2) price = random.pick(market.rows(side))?.[random.chance(0.5) ? "price" : "displayPrice"];
  else if (kind === 3) price = random.among(market.live())?.terms[random.chance(0.5) ? "price" : "stopPrice"];
  if (price) return price;
  const recent = market.steps.at(-random.between(1, 6));
  return (recent && random.pick(pricesIn(recent.event))) ?? market.flow.centre;
}

export const nearPriceInPlay = (market: Market, random: Random): Price =>
  market.grid.near(priceInPlay(market, random), random.edge());

/** On the order's own side of the centre. */
export const passivePrice = (market: Market, random: Random, side: Side): Price =>
  market.ahead(side, market.flow.centre, -random.between(0, market.flow.spread));

/** At the best opposite price, or through it. */
export function aggressivePrice(market: Market, random: Random, side: Side): Price {
  const far = opposite(side);
  const best = (random.chance(0.7) ? market.best(far)?.price : undefined) ?? market.away[far] ?? market.flow.centre;
  return market.ahead(side, best, random.chance(0.4) ? 0 : random.between(0, market.flow.spread + 1));
}

export function pickPrice(market: Market, random: Random, side: Side): Price {
  if (random.chance(0.25)) return nearPriceInPlay(market, random);
  if (random.chance(0.01)) return market.grid.near(market.flow.centre * random.pick([0, 0.1, 0.5, 2, 10]));
  if (!random.chance(market.flow.aggression)) return passivePrice(market, random, side);
  const own = market.venue.aggressivePrice;
  return (own && random.chance(0.5) ? own : aggressivePrice)(market, random, side);
}

/** Between two ticks: by half, by a finer tick, or by very little. */
export function offTick(market: Market, random: Random, price: Price): Price {
  const tick = market.grid.tickAt(price);
  return (price + Math.ceil(tick / random.pick([2, 2, 5, 10, 100]))) as Price;
}
