import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { Params } from "../../../spec/model/settings.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market } from "../../arbitraries/market.js";
import { quoteAway } from "../../arbitraries/moves/away.js";
import { ODD_LOT_MOVES } from "../../arbitraries/moves/odd-lots.js";
import { rest } from "../../arbitraries/moves/orders.js";
import { SLIDING_MOVES } from "../../arbitraries/moves/sliding.js";
import { addInstructions, limitOrder } from "../../arbitraries/pick-order.js";
import { pickSide } from "../../arbitraries/pick-price.js";
import type { Random } from "../../arbitraries/random.js";
import { isDayLimit } from "../../arbitraries/scope/combinations.js";
import type { VenueGenerator } from "../../arbitraries/venue-generator.js";
import { SLIDING_THEMES } from "../../enumeration/sliding-themes.js";
import type { Theme } from "../../enumeration/theme.js";

function aheadOfAll(market: Market, side: Side): Price {
  const best = market.best(side)?.price;
  return best === undefined ? market.flow.centre : market.ahead(side, best, 1);
}

/** A reserve order slides or stands its ground, and is traded down to the edge of a round lot as the quote moves. */
function runLow(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const lot = market.settings.roundLot ?? 1;
  const price = aheadOfAll(market, side);
  const displayQty = lot * random.between(1, 3);
  quoteAway(market, far, market.ahead(side, price, random.between(-1, 2)), null);
  for (let left = random.pick([1, 1, 2]); left > 0; left--) {
    const order = limitOrder(market, random, side, displayQty * random.between(2, 4) + random.edge(), price);
    market.send(addInstructions(market, random, { ...order, displayQty }, ["postOnly", "cancelIfRepriced"]));
  }
  for (let left = random.between(1, 3); left > 0; left--) {
    if (random.chance(0.6)) quoteAway(market, far, market.ahead(side, price, random.between(-3, 1)));
    const qty = Math.max(1, random.pick([displayQty - lot, displayQty, 2 * displayQty]) + random.edge());
    market.send(limitOrder(market, random, far, qty, market.ahead(side, price, -random.between(0, 3))));
  }
}

/** A post-only order slides, and the quote then retreats to an order that it would take. */
function repricePostOnly(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = aheadOfAll(market, side);
  quoteAway(market, far, price, null);
  const order = limitOrder(market, random, side, market.settings.roundLot ?? 1, market.ahead(side, price, 2));
  market.send(addInstructions(market, random, { ...order, postOnly: true }, ["reserve"]));
  // While its display price is locked, an order may rest at the offer that it met.
  quoteAway(market, far, market.ahead(side, price, -1));
  rest(market, random, far, market.ahead(side, price, random.between(0, 1)));
  quoteAway(market, far, market.ahead(side, price, random.between(0, 3)));
}

const RESERVE: Theme = {
  name: "post-only and reserve",
  requests: 4,
  opening: (make) => [make.away(-3, 1)],
  letters: (make) => [
    make.buy(4, 1, { displayQty: make.size(1) }),
    make.buy(3, 0, { displayQty: make.size(2), postOnly: true }),
    make.buy(3, 0, { displayQty: make.size(1), cancelIfRepriced: true }),
    make.buy(1, 2, { postOnly: true }),
    make.buy(1, 0),
    make.sell(0.3, 0),
    make.sell(2, 0),
    make.sell(1, 1),
    make.away(-3, -1),
    make.away(-3, 0),
    make.away(-3, 1),
    make.away(-3, 3),
  ],
};

const REFUSALS: Theme = {
  name: "refusals",
  requests: 2,
  letters: (make) => [
    make.buy(1, 0, { postOnly: true, tif: "ioc" }),
    make.buy(1, 0, { postOnly: true }),
    make.buy(3, 0, { displayQty: make.size(1.5) }),
    make.sell(1, 0),
  ],
};

const misusesReserve = (order: OrderEvent, { roundLot = 1 }: Params): boolean =>
  !!order.displayQty && (!isDayLimit(order) || order.displayQty % roundLot !== 0);

export const generator: VenueGenerator = {
  moves: [
    ...SLIDING_MOVES,
    ...ODD_LOT_MOVES,
    { weight: 3, needs: ["reserve", "away"], opens: true, play: runLow },
    { weight: 1, needs: ["postOnly", "away"], opens: true, play: repricePostOnly },
  ],
  themes: [...SLIDING_THEMES, RESERVE, REFUSALS],
  neverAccepts: (order, settings) => (order.postOnly && !isDayLimit(order)) || misusesReserve(order, settings),
  isUnspecified: (order, settings) => (order.displayQty ?? 0) >= order.qty && misusesReserve(order, settings),
  displaysRoundLots: true,
};
