import { opposite } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { limitOrder } from "../pick-order.js";
import { pickSide } from "../pick-price.js";
import type { Random } from "../random.js";
import { quoteAway } from "./away.js";
import { takeBest } from "./orders.js";

/** The away quote comes to lock or cross orders that may, alone or together, just make a round lot. */
function lockOddLots(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const lot = market.settings.roundLot ?? 1;
  const best = market.best(side)?.price;
  const price = best === undefined ? market.flow.centre : market.ahead(side, best, 2);
  const part = random.between(1, lot);
  quoteAway(market, far, market.ahead(side, price, random.between(0, 2)), null);
  for (const qty of [part, lot - part + random.edge()].slice(0, random.between(1, 2)))
    market.send(limitOrder(market, random, side, Math.max(1, qty), market.ahead(side, price, -random.pick([0, 0, 1]))));
  quoteAway(market, far, market.ahead(side, price, -random.between(0, 2)));
  if (random.chance(0.3)) takeBest(market, random, far);
}

/** For a venue on which only a round lot stands its ground. */
export const ODD_LOT_MOVES: readonly Move[] = [{ weight: 2, needs: ["away"], opens: true, play: lockOddLots }];
