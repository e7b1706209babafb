import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { nearPriceInPlay, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

function placeStop(market: Market, random: Random, side: Side, stopPrice: Price): void {
  const reach = random.between(-1, market.venue.checksPrices ? 40 : 4);
  const limit = random.chance(0.7) ? market.ahead(side, stopPrice, reach) : pickPrice(market, random, side);
  const stop = { ...limitOrder(market, random, side, pickQty(market, random), limit), stopPrice };
  market.send(
    addInstructions(
      market,
      random,
      random.chance(0.5) ? withInstruction(market, random, stop, "market") : stop,
      RESTING,
    ),
  );
}

/** Makes a trade, a sale elsewhere or a quote at the price. */
function trigger(market: Market, random: Random, side: Side, price: Price): void {
  if (market.allows("away") && random.chance(0.6)) {
    if (random.chance(0.5)) market.send({ type: "sale", t: market.t, price });
    else quoteAway(market, side, price);
    return;
  }
  const taker = random.chance(0.7) ? side : opposite(side);
  market.send(limitOrder(market, random, opposite(taker), 1, price));
  // What becomes of the rest of the order that elects a stop is easily got wrong.
  const order = limitOrder(market, random, taker, random.pick([1, 2, pickQty(market, random)]), price);
  const fleeting = random.chance(0.4)
    ? withInstruction(market, random, order, random.pick(["ioc", "ioc", "fok", "market"]))
    : order;
  market.send(fleeting);
}

function electOne(market: Market, random: Random): void {
  const stop = random.among(market.live().filter((order) => order.held && order.terms.stopPrice !== undefined));
  if (stop?.terms.stopPrice === undefined) return;
  if (random.chance(0.2)) random.pick([cancel, reduce, replace])(market, random, stop);
  trigger(market, random, stop.terms.side, market.grid.near(stop.terms.stopPrice, random.edge()));
}

/** Stops at one price or a few, over a thin book, so that they are elected together or one by another. */
function cascade(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const first = market.ahead(side, market.quote(side) ?? market.flow.centre, 1);
  const gap = random.pick([1, 1, market.flow.spread]);
  const level = (depth: number): Price => market.ahead(side, first, depth * gap);
  for (let depth = random.between(1, 3); depth > 0; depth--) rest(market, random, opposite(side), level(depth));
  for (let left = random.between(2, 4); left > 0; left--)
    placeStop(market, random, side, level(random.pick([0, 0, 1, 2])));
  trigger(market, random, side, level(random.pick([0, 0, 1])));
}

/** Each stop takes the one order at the next price, and so elects the next stop, for many rounds. */
export function chainStops(market: Market, random: Random, side: Side, first: Price, rounds: number): void {
  const level = (depth: number): Price => market.ahead(side, first, depth);
  for (let depth = 0; depth <= rounds; depth++)
    market.send(limitOrder(market, random, opposite(side), 1, level(depth)));
  for (let depth = 0; depth < rounds; depth++) {
    const stop = { ...limitOrder(market, random, side, 1, level(depth + 1)), stopPrice: level(depth) };
    market.send(random.chance(0.3) ? withInstruction(market, random, stop, "market") : stop);
  }
  market.send(limitOrder(market, random, side, 1, first));
}

function chain(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const best = market.best(opposite(side))?.price;
  const rounds = random.chance(0.1) ? random.between(13, 36) : random.between(2, 12);
  const first = best === undefined ? market.flow.centre : market.ahead(side, best, -rounds - 1);
  chainStops(market, random, side, first, rounds);
}

/** One order elects a stop by its trade, and another by the quote that its remainder makes or by its next trade. */
function electByTwoTriggers(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const first = market.ahead(side, market.quote(side) ?? market.flow.centre, 1);
  const second = market.ahead(side, first, 1);
  market.send(limitOrder(market, random, opposite(side), 1, first));
  if (random.chance(0.5)) market.send(limitOrder(market, random, opposite(side), 1, second));
  rest(market, random, opposite(side), market.ahead(side, second, random.between(1, 3)));
  for (const stopPrice of random.pick([
    [first, second],
    [second, first],
  ]))
    placeStop(market, random, side, stopPrice);
  market.send(
    addInstructions(market, random, limitOrder(market, random, side, 2 + (market.settings.roundLot ?? 1), second), [
      "ioc",
    ]),
  );
}

/** A stop-limit order is elected and rests. It is then changed, at times after its session has ended. */
function changeElected(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const stopPrice = market.ahead(side, market.quote(side) ?? market.flow.centre, 1);
  const order = limitOrder(market, random, side, pickQty(market, random) + 1, market.ahead(side, stopPrice, -1));
  market.send(withInstruction(market, random, { ...order, stopPrice }, "gtc"));
  trigger(market, random, side, stopPrice);
  if (market.allows("sessions") && random.chance(0.3)) market.send({ type: "session", t: market.t, phase: "closed" });
  const elected = market.liveOrder(order.id);
  random.pick(market.scope.settledOnly ? [cancel, reduce] : [reduce, replace, replace, replace])(
    market,
    random,
    elected,
  );
}

export const STOP_MOVES: readonly Move[] = [
  {
    weight: 1.5,
    needs: ["stop"],
    play: (market, random) => placeStop(market, random, pickSide(market, random), nearPriceInPlay(market, random)),
  },
  { weight: 2, needs: ["stop"], play: electOne },
  { weight: 1, needs: ["stop"], play: cascade },
  { weight: 0.3, needs: ["stop"], play: chain },
  { weight: 0.5, needs: ["stop"], opens: true, play: electByTwoTriggers },
  { weight: 0.5, needs: ["stop"], opens: true, play: changeElected },
  {
    weight: 1,
    needs: ["stop", "away"],
    play: (market, random) => market.send({ type: "sale", t: market.t, price: nearPriceInPlay(market, random) }),
  },
];
