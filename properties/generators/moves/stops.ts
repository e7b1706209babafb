import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { nearLandmark, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

function placeStop(stage: Stage, dice: Dice, side: Side, stopPrice: Price): void {
  const reach = dice.between(-1, stage.settings.drillBuffer ? 40 : 4);
  const limit = dice.chance(0.7) ? stage.ahead(side, stopPrice, reach) : pickPrice(stage, dice, side);
  const stop = { ...limitOrder(stage, dice, side, pickQty(stage, dice), limit), stopPrice };
  stage.send(inStyle(stage, dice, dice.chance(0.5) ? withInstruction(stage, dice, stop, "market") : stop, RESTING));
}

/** Makes a trade, a sale elsewhere or a quote at the price. */
function trigger(stage: Stage, dice: Dice, side: Side, price: Price): void {
  if (stage.allows("away") && dice.chance(0.6)) {
    if (dice.chance(0.5)) stage.send({ type: "sale", t: stage.t, price });
    else quoteAway(stage, side, price);
    return;
  }
  const taker = dice.chance(0.7) ? side : opposite(side);
  stage.send(limitOrder(stage, dice, opposite(taker), 1, price));
  // What becomes of the rest of the order that elects a stop is easily got wrong.
  const order = limitOrder(stage, dice, taker, dice.pick([1, 2, pickQty(stage, dice)]), price);
  const fleeting = dice.chance(0.4)
    ? withInstruction(stage, dice, order, dice.pick(["ioc", "ioc", "fok", "market"]))
    : order;
  stage.send(fleeting);
}

function electOne(stage: Stage, dice: Dice): void {
  const stop = dice.among(stage.live().filter((order) => order.held && order.terms.stopPrice !== undefined));
  if (stop?.terms.stopPrice === undefined) return;
  if (dice.chance(0.2)) dice.pick([cancel, reduce, replace])(stage, dice, stop);
  trigger(stage, dice, stop.terms.side, stage.grid.near(stop.terms.stopPrice, dice.edge()));
}

/** Stops at one price or a few, over a thin book, so that they are elected together or one by another. */
function cascade(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const first = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const gap = dice.pick([1, 1, stage.style.spread]);
  const level = (depth: number): Price => stage.ahead(side, first, depth * gap);
  for (let depth = dice.between(1, 3); depth > 0; depth--) rest(stage, dice, opposite(side), level(depth));
  for (let left = dice.between(2, 4); left > 0; left--) placeStop(stage, dice, side, level(dice.pick([0, 0, 1, 2])));
  trigger(stage, dice, side, level(dice.pick([0, 0, 1])));
}

/** Each stop takes the one order at the next price, and so elects the next stop, for many rounds. */
function chain(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  const best = stage.rows(far)[0]?.price;
  const rounds = dice.chance(0.1) ? dice.between(13, 36) : dice.between(2, 12);
  const first = best === undefined ? stage.style.centre : stage.ahead(side, best, -rounds - 1);
  const level = (depth: number): Price => stage.ahead(side, first, depth);
  for (let depth = 0; depth <= rounds; depth++) stage.send(limitOrder(stage, dice, far, 1, level(depth)));
  for (let depth = 0; depth < rounds; depth++) {
    const stop = { ...limitOrder(stage, dice, side, 1, level(depth + 1)), stopPrice: level(depth) };
    stage.send(dice.chance(0.3) ? withInstruction(stage, dice, stop, "market") : stop);
  }
  stage.send(limitOrder(stage, dice, side, 1, first));
}

/** One order elects a stop by its trade, and another by the quote that its remainder makes or by its next trade. */
function electByTwoTriggers(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const first = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const second = stage.ahead(side, first, 1);
  stage.send(limitOrder(stage, dice, opposite(side), 1, first));
  if (dice.chance(0.5)) stage.send(limitOrder(stage, dice, opposite(side), 1, second));
  rest(stage, dice, opposite(side), stage.ahead(side, second, dice.between(1, 3)));
  for (const stopPrice of dice.pick([
    [first, second],
    [second, first],
  ]))
    placeStop(stage, dice, side, stopPrice);
  stage.send(inStyle(stage, dice, limitOrder(stage, dice, side, 2 + (stage.settings.roundLot ?? 1), second), ["ioc"]));
}

/** A stop-limit order is elected and rests. It is then changed, at times after its session has ended. */
function changeElected(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const stopPrice = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const order = limitOrder(stage, dice, side, pickQty(stage, dice) + 1, stage.ahead(side, stopPrice, -1));
  stage.send(withInstruction(stage, dice, { ...order, stopPrice }, "gtc"));
  trigger(stage, dice, side, stopPrice);
  if (stage.allows("sessions") && dice.chance(0.3)) stage.send({ type: "session", t: stage.t, phase: "closed" });
  const elected = stage.live().find((each) => each.terms.id === order.id);
  dice.pick(stage.scope.settledOnly ? [cancel, reduce] : [reduce, replace, replace, replace])(stage, dice, elected);
}

export const STOP_MOVES: readonly Move[] = [
  {
    weight: 1.5,
    needs: ["stop"],
    play: (stage, dice) => placeStop(stage, dice, pickSide(stage, dice), nearLandmark(stage, dice)),
  },
  { weight: 2, needs: ["stop"], play: electOne },
  { weight: 1, needs: ["stop"], play: cascade },
  { weight: 0.3, needs: ["stop"], play: chain },
  { weight: 0.5, needs: ["stop"], opens: true, play: electByTwoTriggers },
  { weight: 0.5, needs: ["stop"], opens: true, play: changeElected },
  {
    weight: 1,
    needs: ["stop", "away"],
    play: (stage, dice) => stage.send({ type: "sale", t: stage.t, price: nearLandmark(stage, dice) }),
  },
];
