import { opposite } from "../../../spec/model/side.js";
import type { Market } from "../../arbitraries/market.js";
import { quoteAway } from "../../arbitraries/moves/away.js";
import { SLIDING_MOVES } from "../../arbitraries/moves/sliding.js";
import { addInstructions, limitOrder, RESTING, TAKING } from "../../arbitraries/pick-order.js";
import { pickSide } from "../../arbitraries/pick-price.js";
import { matchingQty, pickQty } from "../../arbitraries/pick-qty.js";
import type { Random } from "../../arbitraries/random.js";
import { isDayLimit } from "../../arbitraries/scope/combinations.js";
import type { VenueGenerator } from "../../arbitraries/venue-generator.js";
import { discretionThemes } from "../../enumeration/discretion-themes.js";
import type { Theme } from "../../enumeration/theme.js";

const pickDiscretion = (random: Random): number =>
  random.chance(0.05) ? random.pick([99, 999]) : random.between(1, 4);

/** Sells come to the end of some buys' discretion, before or after them, and the away quotes may stand in the way. */
function meetDiscretion(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const near = (least: number, most: number) => market.ahead(side, market.flow.centre, random.between(least, most));
  const sell = (): void => {
    const qty = random.chance(0.5) ? matchingQty(market, random, opposite(side), undefined) : pickQty(market, random);
    const order = limitOrder(market, random, opposite(side), qty, near(-1, 4));
    market.send(addInstructions(market, random, order, random.chance(0.5) ? TAKING : RESTING));
  };
  if (random.chance(0.5)) quoteAway(market, side, near(-2, 2), near(1, 4));
  if (random.chance(0.3)) sell();
  for (let left = random.between(1, 4); left > 0; left--) {
    const order = limitOrder(market, random, side, pickQty(market, random), near(-1, 1));
    market.send(
      addInstructions(
        market,
        random,
        random.chance(0.75) ? { ...order, discretion: pickDiscretion(random) } : order,
        RESTING,
      ),
    );
  }
  for (let left = random.between(1, 3); left > 0; left--) {
    if (random.chance(0.3)) quoteAway(market, opposite(side), near(-1, 5));
    sell();
  }
}

const DISCRETION_THEME: Theme = {
  name: "Discretionary Orders",
  requests: 2,
  opening: (make) => [make.away(0, 4)],
  letters: (make) => [
    make.buy(1, 0, { discretion: 2 }),
    make.buy(2, -1, { discretion: 2, displayQty: 0 }),
    make.buy(1, 1),
    make.buy(2, 2, { displayQty: 0 }),
    make.buy(1, 4, { discretion: 1 }),
    make.sell(1, -1, { tif: "ioc", iso: true }),
    make.sell(2, null),
    make.sell(2, 1),
    make.sell(1, 2),
    make.sell(1, 3, { discretion: 1 }),
    make.sell(2, -1, { tif: "fok" }),
    make.away(0, 1),
    make.away(1, 4),
  ],
};

export const generator: VenueGenerator = {
  moves: [...SLIDING_MOVES, { weight: 5, needs: ["discretion"], opens: true, play: meetDiscretion }],
  themes: [
    DISCRETION_THEME,
    ...discretionThemes({ discretion: 2 }, [
      { discretion: 1, tif: "ioc" },
      { discretion: 1, tif: "fok" },
    ]),
  ],
  instructions: {
    discretion: { takes: true, add: (order, _market, random) => ({ ...order, discretion: pickDiscretion(random) }) },
  },
  neverAccepts: (order) => order.discretion !== undefined && !isDayLimit(order),
};
