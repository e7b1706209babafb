import type { OrderEvent } from "../../../../spec/model/events.js";
import { opposite, SIDES } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { rest, sweep, takeBest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce } from "../../../arbitraries/moves/requests.js";
import { enter, isShut } from "../../../arbitraries/moves/sessions.js";
import { addInstructions, limitOrder, withInstruction } from "../../../arbitraries/pick-order.js";
import { passivePrice, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";

/** A minimum at the edge of what the order can reach, or of its own size. */
export function withMinimum(order: OrderEvent, market: Market, random: Random): OrderEvent {
  const edge = random.chance(0.7) ? matchingQty(market, random, order.side, order.price) : random.between(1, order.qty);
  return { ...order, tif: "ioc", expireAt: undefined, minQty: Math.min(edge, order.qty) };
}

/** A few orders at a price or two, and then one whose minimum or whole size is at the edge of what they add up to. */
const sizeUp =
  (feature: "minQty" | "aon"): Move["play"] =>
  (market, random) => {
    const side = pickSide(market, random);
    const price = market.best(opposite(side))?.price ?? market.flow.centre;
    for (let left = random.between(1, 3); left > 0; left--)
      rest(market, random, opposite(side), market.ahead(side, price, random.between(0, 1)));
    const limit = market.ahead(side, price, random.between(0, 1));
    const qty = matchingQty(market, random, side, limit) + (feature === "minQty" ? random.between(0, 3) : 0);
    const order = limitOrder(market, random, side, heldToLimits(market, qty), limit);
    market.send(addInstructions(market, random, withInstruction(market, random, order, feature)));
  };

/** An all-or-none order in a queue meets orders that are a little too small, or just enough, alone or together. */
function workAllOrNone(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = market.best(side)?.price ?? passivePrice(market, random, side);
  const qty = heldToLimits(market, pickQty(market, random) + 2);
  const order = { ...limitOrder(market, random, side, qty, price), aon: true };
  market.send(order);
  if (random.chance(0.25)) market.send({ ...order, id: market.takeId() });
  if (random.chance(0.5)) rest(market, random, side, price);
  for (let left = random.between(1, 4); left > 0; left--) {
    const size = heldToLimits(market, random.pick([qty - 1, qty, qty + 1, qty / 2 + 1, 1]));
    const taker = limitOrder(market, random, far, size, market.ahead(far, price, random.between(0, 1)));
    if (random.chance(0.2)) random.pick([reduce, reduce, cancel])(market, random, market.liveOrder(order.id));
    else market.send(random.chance(0.6) ? taker : addInstructions(market, random, taker));
  }
}

/** Two all-or-none orders rest, and small orders add up to enough for one of them. */
function raceRetries(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = market.ahead(side, market.best(side)?.price ?? market.flow.centre, 1);
  for (let left = 2; left > 0; left--) market.send({ ...limitOrder(market, random, side, 2, price), aon: true });
  for (let left = 2; left > 0; left--) market.send(limitOrder(market, random, opposite(side), 1, price));
}

/** A market order for more than there is, and then orders that would meet what is left of it. */
function outsizeTheBook(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const qty = heldToLimits(market, matchingQty(market, random, side, undefined) + random.between(1, 3));
  market.send(withInstruction(market, random, limitOrder(market, random, side, qty, market.flow.centre), "market"));
  for (let left = random.between(1, 2); left > 0; left--)
    random.pick([rest, takeBest, sweep])(market, random, opposite(side));
}

/** A post-only order at or through a non-displayed one that is alone at the best price. */
function meetHidden(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = market.ahead(side, market.best(opposite(side))?.price ?? market.flow.centre, -2);
  market.send({ ...limitOrder(market, random, opposite(side), pickQty(market, random), price), displayQty: 0 });
  const limit = market.ahead(side, price, random.pick([0, 0, 1, 2]));
  market.send({ ...limitOrder(market, random, side, pickQty(market, random), limit), postOnly: true });
}

/** Several prices trade as much. The last trade is among them or beyond, and either side may be left over. */
function tieAuction(market: Market, random: Random): void {
  const near = (ticks: number) => market.grid.near(market.flow.centre, ticks);
  if (isShut(market)) enter(market, random, "rth");
  const last = near(random.between(-3, 3));
  if (random.chance(0.7)) for (const side of SIDES) market.send(limitOrder(market, random, side, 1, last));
  enter(market, random, "queuing");
  const qty = pickQty(market, random);
  for (const side of random.pick([SIDES, SIDES, [...SIDES, ...SIDES], [...SIDES, pickSide(market, random)]])) {
    const size = heldToLimits(market, qty + random.pick([0, 0, 1]));
    market.send(limitOrder(market, random, side, size, market.ahead(side, market.flow.centre, random.between(0, 2))));
  }
  enter(market, random, "rth");
}

/** Orders that are always refused: each is one step outside its instruction's terms. */
const breakTerms =
  (feature: "minQty" | "aon"): Move["play"] =>
  (market, random) => {
    const side = pickSide(market, random);
    const price = market.best(opposite(side))?.price ?? market.flow.centre;
    const order = limitOrder(market, random, side, heldToLimits(market, pickQty(market, random) + 1), price);
    const spoilers: Partial<OrderEvent>[] =
      feature === "aon"
        ? [{ price: undefined }, { displayQty: 0 }, { displayQty: order.qty - 1 }, { stopPrice: order.price }]
        : [{ tif: undefined }, { tif: "fok" }, { tif: "gtc" }, { minQty: order.qty + 1 }];
    const terms = feature === "aon" ? { aon: true } : ({ tif: "ioc", minQty: 1 } as const);
    market.send({ ...order, ...terms, ...random.pick(spoilers) });
  };

export const PRICE_TIME_MOVES: readonly Move[] = [
  { weight: 1, needs: ["minQty", "ioc"], opens: true, play: sizeUp("minQty") },
  { weight: 0.6, needs: ["aon"], play: sizeUp("aon") },
  { weight: 1.2, needs: ["aon"], opens: true, play: workAllOrNone },
  { weight: 2, needs: ["aon"], suits: ({ settings }) => settings.aonRetries === true, opens: true, play: raceRetries },
  { weight: 0.4, needs: ["market"], play: outsizeTheBook },
  { weight: 0.4, needs: ["postOnly", "hidden"], opens: true, play: meetHidden },
  { weight: 0.6, needs: ["auction"], opens: true, play: tieAuction },
  { weight: 0.15, needs: ["minQty", "badInstructions"], play: breakTerms("minQty") },
  { weight: 0.15, needs: ["aon", "badInstructions"], play: breakTerms("aon") },
];
