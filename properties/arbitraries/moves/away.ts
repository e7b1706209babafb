import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES, type Side } from "../../../spec/model/side.js";
import { inStyle, limitOrder, RESTING } from "../pick-order.js";
import { nearLandmark, passivePrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { nibble, rest } from "./orders.js";

/** Sets the away quote on one side to `near`, and on the other to `far`. */
export function quoteAway(stage: Stage, side: Side, near: Price | null, far = stage.away[opposite(side)]): void {
  const [bid, ask] = side === "buy" ? [near, far] : [far, near];
  stage.send({ type: "away", t: stage.t, bid, ask });
}

export function orderlyQuote(stage: Stage, random: Random): void {
  const outside = (side: Side): Price => stage.ahead(side, passivePrice(stage, random, side), -random.between(0, 2));
  quoteAway(stage, "buy", outside("buy"), outside("sell"));
}

export function moveOneSide(stage: Stage, random: Random, side = random.pick(SIDES)): void {
  const from = stage.away[side];
  if (random.chance(0.12)) quoteAway(stage, side, null);
  else if (from === null || random.chance(0.5)) quoteAway(stage, side, nearLandmark(stage, random));
  else quoteAway(stage, side, stage.grid.near(from, random.pick([-3, -2, -1, -1, 0, 1, 1, 2, 3])));
}

/** Both sides at once: orderly, locked, crossed or missing. */
function jump(stage: Stage, random: Random): void {
  const bid = nearLandmark(stage, random);
  if (random.chance(0.1)) quoteAway(stage, "buy", null, null);
  else quoteAway(stage, "buy", bid, stage.grid.near(bid, random.pick([-2, -1, 0, 0, 1, 1, 2, stage.style.spread])));
}

/** Slides a few orders behind the away quote, then moves that quote about and trades with them. */
function slide(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const { boundary } = stage.grid;
  if (boundary > 0 && random.chance(0.12)) quoteAway(stage, far, stage.grid.near(boundary, random.edge()));
  if (stage.away[far] === null) quoteAway(stage, far, stage.style.centre);
  const quote = stage.away[far] ?? stage.style.centre;
  for (let left = random.between(1, 3); left > 0; left--)
    rest(stage, random, side, stage.ahead(side, quote, random.between(-1, 3)));
  for (let left = random.between(1, 3); left > 0; left--) {
    quoteAway(stage, far, stage.ahead(side, quote, random.between(-2, 4)));
    if (random.chance(0.3)) nibble(stage, random, far);
  }
}

/** A crossed away quote holds buys and sells apart. When it clears they all move at once, and meet. */
function releaseBothSides(stage: Stage, random: Random): void {
  const { centre } = stage.style;
  quoteAway(
    stage,
    "buy",
    stage.grid.near(centre, random.between(0, 2)),
    stage.grid.near(centre, -random.between(0, 2)),
  );
  for (let left = random.between(2, 4); left > 0; left--) {
    const side = left % 2 === 0 ? "buy" : "sell";
    rest(stage, random, side, stage.ahead(side, centre, random.between(0, 3)));
  }
  random.pick([orderlyQuote, jump])(stage, random);
}

/** An away offer at the lowest price leaves a buy nowhere to be displayed. */
function noRoomBelow(stage: Stage, random: Random): void {
  const { buy, sell } = stage.away;
  quoteAway(stage, "sell", stage.grid.near(stage.grid.lowest, random.pick([0, 0, 1])), null);
  const price = stage.grid.near(stage.grid.lowest, random.between(0, 2));
  stage.send(inStyle(stage, random, limitOrder(stage, random, "buy", pickQty(stage, random), price), RESTING));
  quoteAway(stage, "buy", buy, sell);
}

export const AWAY_MOVES: readonly Move[] = [
  { weight: 2, needs: ["away"], play: orderlyQuote },
  { weight: 6, needs: ["away"], play: moveOneSide },
  { weight: 2, needs: ["away"], play: jump },
  { weight: 1.5, needs: ["away"], play: slide },
  { weight: 0.7, needs: ["away"], play: releaseBothSides },
  { weight: 0.45, needs: ["away"], play: noRoomBelow },
];
