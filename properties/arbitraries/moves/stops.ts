import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { nearLandmark, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

function placeStop(stage: Stage, random: Random, side: Side, stopPrice: Price): void {
  const reach = random.between(-1, stage.settings.drillBuffer ? 40 : 4);
  const limit = random.chance(0.7) ? stage.ahead(side, stopPrice, reach) : pickPrice(stage, random, side);
  const stop = { ...limitOrder(stage, random, side, pickQty(stage, random), limit), stopPrice };
  stage.send(
    inStyle(stage, random, random.chance(0.5) ? withInstruction(stage, random, stop, "market") : stop, RESTING),
  );
}

/** Makes a trade, a sale elsewhere or a quote at the price. */
function trigger(stage: Stage, random: Random, side: Side, price: Price): void {
  if (stage.allows("away") && random.chance(0.6)) {
    if (random.chance(0.5)) stage.send({ type: "sale", t: stage.t, price });
    else quoteAway(stage, side, price);
    return;
  }
  const taker = random.chance(0.7) ? side : opposite(side);
  stage.send(limitOrder(stage, random, opposite(taker), 1, price));
  // What becomes of the rest of the order that elects a stop is easily got wrong.
  const order = limitOrder(stage, random, taker, random.pick([1, 2, pickQty(stage, random)]), price);
  const fleeting = random.chance(0.4)
    ? withInstruction(stage, random, order, random.pick(["ioc", "ioc", "fok", "market"]))
    : order;
  stage.send(fleeting);
}

function electOne(stage: Stage, random: Random): void {
  const stop = random.among(stage.live().filter((order) => order.held && order.terms.stopPrice !== undefined));
  if (stop?.terms.stopPrice === undefined) return;
  if (random.chance(0.2)) random.pick([cancel, reduce, replace])(stage, random, stop);
  trigger(stage, random, stop.terms.side, stage.grid.near(stop.terms.stopPrice, random.edge()));
}

/** Stops at one price or a few, over a thin book, so that they are elected together or one by another. */
function cascade(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const first = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const gap = random.pick([1, 1, stage.style.spread]);
  const level = (depth: number): Price => stage.ahead(side, first, depth * gap);
  for (let depth = random.between(1, 3); depth > 0; depth--) rest(stage, random, opposite(side), level(depth));
  for (let left = random.between(2, 4); left > 0; left--)
    placeStop(stage, random, side, level(random.pick([0, 0, 1, 2])));
  trigger(stage, random, side, level(random.pick([0, 0, 1])));
}

/** Each stop takes the one order at the next price, and so elects the next stop, for many rounds. */
function chain(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const best = stage.rows(far)[0]?.price;
  const rounds = random.chance(0.1) ? random.between(13, 36) : random.between(2, 12);
  const first = best === undefined ? stage.style.centre : stage.ahead(side, best, -rounds - 1);
  const level = (depth: number): Price => stage.ahead(side, first, depth);
  for (let depth = 0; depth <= rounds; depth++) stage.send(limitOrder(stage, random, far, 1, level(depth)));
  for (let depth = 0; depth < rounds; depth++) {
    const stop = { ...limitOrder(stage, random, side, 1, level(depth + 1)), stopPrice: level(depth) };
    stage.send(random.chance(0.3) ? withInstruction(stage, random, stop, "market") : stop);
  }
  stage.send(limitOrder(stage, random, side, 1, first));
}

/** One order elects a stop by its trade, and another by the quote that its remainder makes or by its next trade. */
function electByTwoTriggers(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const first = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const second = stage.ahead(side, first, 1);
  stage.send(limitOrder(stage, random, opposite(side), 1, first));
  if (random.chance(0.5)) stage.send(limitOrder(stage, random, opposite(side), 1, second));
  rest(stage, random, opposite(side), stage.ahead(side, second, random.between(1, 3)));
  for (const stopPrice of random.pick([
    [first, second],
    [second, first],
  ]))
    placeStop(stage, random, side, stopPrice);
  stage.send(
    inStyle(stage, random, limitOrder(stage, random, side, 2 + (stage.settings.roundLot ?? 1), second), ["ioc"]),
  );
}

/** A stop-limit order is elected and rests. It is then changed, at times after its session has ended. */
function changeElected(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const stopPrice = stage.ahead(side, stage.quote(side) ?? stage.style.centre, 1);
  const order = limitOrder(stage, random, side, pickQty(stage, random) + 1, stage.ahead(side, stopPrice, -1));
  stage.send(withInstruction(stage, random, { ...order, stopPrice }, "gtc"));
  trigger(stage, random, side, stopPrice);
  if (stage.allows("sessions") && random.chance(0.3)) stage.send({ type: "session", t: stage.t, phase: "closed" });
  const elected = stage.live().find((each) => each.terms.id === order.id);
  random.pick(stage.scope.settledOnly ? [cancel, reduce] : [reduce, replace, replace, replace])(stage, random, elected);
}

export const STOP_MOVES: readonly Move[] = [
  {
    weight: 1.5,
    needs: ["stop"],
    play: (stage, random) => placeStop(stage, random, pickSide(stage, random), nearLandmark(stage, random)),
  },
  { weight: 2, needs: ["stop"], play: electOne },
  { weight: 1, needs: ["stop"], play: cascade },
  { weight: 0.3, needs: ["stop"], play: chain },
  { weight: 0.5, needs: ["stop"], opens: true, play: electByTwoTriggers },
  { weight: 0.5, needs: ["stop"], opens: true, play: changeElected },
  {
    weight: 1,
    needs: ["stop", "away"],
    play: (stage, random) => stage.send({ type: "sale", t: stage.t, price: nearLandmark(stage, random) }),
  },
];
