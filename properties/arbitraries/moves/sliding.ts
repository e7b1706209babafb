import { opposite } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, RESTING } from "../pick-order.js";
import { pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { quoteAway } from "./away.js";
import { takeBest } from "./orders.js";

/** Where the quote goes, in ticks from where it was met. */
const pathOf = (random: Random): (number | null)[] =>
  Array.from({ length: random.between(1, 4) }, () => random.pick([-2, -1, -1, 0, 0, 1, 1, 2, 5, null]));

/** An order slides, and the quote that it met then comes to its display price, returns, retreats or goes. */
function slide(market: Market, random: Random, path = pathOf(random)): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const best = market.best(far)?.price;
  const offer = best === undefined ? market.flow.centre : market.ahead(side, best, -random.between(1, 3));
  const send = (ticks: number): boolean => {
    const order = limitOrder(market, random, side, pickQty(market, random), market.ahead(side, offer, ticks));
    return market.send(random.chance(0.5) ? order : addInstructions(market, random, order, RESTING));
  };
  quoteAway(market, far, offer, null);
  send(random.between(0, 4));
  for (const ticks of path) {
    quoteAway(market, far, ticks === null ? null : market.ahead(side, offer, ticks));
    if (random.chance(0.3)) send(random.between(-1, 2));
    if (random.chance(0.2)) takeBest(market, random, far);
  }
}

/** For a venue that has the parameter priceSliding. */
export const SLIDING_MOVES: readonly Move[] = [
  { weight: 2, needs: ["away"], opens: true, play: slide },
  {
    weight: 3,
    needs: ["away"],
    opens: true,
    suits: ({ settings }) => !!settings.priceSliding?.endsWith("display"),
    play: (market, random) => slide(market, random, [-1, 0, random.between(0, 2)]),
  },
];
