import { opposite } from "../../../spec/model/side.js";
import type { Market } from "../../arbitraries/market.js";
import { aggressInside, asPeg, insideSpread, openSpread, PEG_MOVES, pickOffset } from "../../arbitraries/moves/pegs.js";
import { SLIDING_MOVES } from "../../arbitraries/moves/sliding.js";
import { approach } from "../../arbitraries/moves/waits.js";
import { addInstructions, limitOrder } from "../../arbitraries/pick-order.js";
import { pickSide } from "../../arbitraries/pick-price.js";
import { heldToLimits, matchingQty } from "../../arbitraries/pick-qty.js";
import type { Random } from "../../arbitraries/random.js";
import { isImmediate } from "../../arbitraries/scope/combinations.js";
import { MILLISECOND } from "../../arbitraries/units.js";
import type { VenueGenerator } from "../../arbitraries/venue-generator.js";
import { discretionThemes } from "../../enumeration/discretion-themes.js";
import type { Theme } from "../../enumeration/theme.js";

const QDP_LASTS = 2 * MILLISECOND;
const MDO = { peg: "midpointDiscretionary" } as const;

/** Our best bid is left with just a round lot, or less, once or twice. Sells then come to the MDOs until QDP is over. */
function depleteQuote(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const width = openSpread(market, random, side);
  const lot = market.settings.roundLot ?? 1;
  const at = (own: typeof side, qty: number, ticks = 0) =>
    limitOrder(market, random, own, heldToLimits(market, qty), market.ahead(side, market.flow.centre, ticks));
  const mdo = (): boolean =>
    market.send(
      asPeg(insideSpread(market, random, side, width), random, { ...MDO, ...(random.chance(0.8) && { qdp: true }) }),
    );
  for (let left = random.between(1, 2); left > 0; left--) mdo();
  let began = market.t;
  for (let left = random.pick([1, 1, 2]); left > 0; left--) {
    const shown = random.pick([lot, 2 * lot, lot / 2]);
    for (let rows = random.between(1, 2); rows > 0; rows--) market.send(at(side, shown, random.pick([0, 0, -1])));
    const order = at(opposite(side), random.pick([1, lot, shown - lot, shown]) + random.edge());
    const sweep = { ...order, qty: heldToLimits(market, matchingQty(market, random, order.side, order.price) + lot) };
    began = market.t;
    market.send(addInstructions(market, random, random.chance(0.3) ? sweep : order, ["fok", "ioc", "iso"]));
    if (random.chance(0.5)) market.waitUntil(began + QDP_LASTS / 2);
    if (random.chance(0.6)) aggressInside(market, random, side, width);
    if (random.chance(0.3)) mdo();
  }
  approach(market, random, began + QDP_LASTS);
  aggressInside(market, random, side, width);
}

const QDP_THEME: Theme = {
  name: "MDOs and QDP",
  requests: 1,
  opening: (make) => [make.away(0, 3)],
  letters: (make) => [
    make.buy(1, null, MDO),
    make.buy(1, null, { ...MDO, qdp: true }),
    make.buy(1, 1, { ...MDO, pegOffset: 2 }),
    make.buy(1, 0),
    make.sell(0.5, 0),
    make.sell(1, 1, { displayQty: 0 }),
    make.sell(2, 0, { tif: "fok" }),
    make.sell(1, null, MDO),
    make.away(1, 1),
    make.away(null, 3),
    make.wait(MILLISECOND),
    make.untilTimer(),
  ],
};

export const generator: VenueGenerator = {
  moves: [...SLIDING_MOVES, ...PEG_MOVES, { weight: 4, needs: ["peg", "qdp"], opens: true, play: depleteQuote }],
  themes: [QDP_THEME, ...discretionThemes(MDO, [{ ...MDO, tif: "ioc" }, { qdp: true }])],
  instructions: {
    peg: {
      takes: true,
      add: (order, _market, random) =>
        asPeg(order, random, { ...MDO, ...(random.chance(0.4) && { pegOffset: pickOffset(random) }) }),
    },
    qdp: { add: (order) => ({ ...order, qdp: true }) },
  },
  neverAccepts: (order) => (order.peg ? isImmediate(order) : order.qdp || order.pegOffset !== undefined),
  timerSpans: () => [QDP_LASTS],
};
