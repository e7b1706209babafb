import { opposite } from "../../../spec/model/side.js";
import { inStyle, limitOrder, RESTING, SELF_TRADE, TAKING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { matchingQty, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { nibble, rest, sweep } from "./orders.js";
import { reduce, replace } from "./requests.js";

/** Puts an account's orders among others', and sends that account through them, newly or by a replace. */
function meetOwnOrder(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  const price = stage.rows(far)[0]?.price ?? stage.style.centre;
  for (let left = random.between(1, 3); left > 0; left--) {
    const order = limitOrder(
      stage,
      random,
      far,
      pickQty(stage, random),
      stage.ahead(side, price, random.pick([0, 0, 1])),
    );
    stage.send({ ...inStyle(stage, random, order, RESTING), account: random.pick(["A", "A", "B"]) });
  }
  const limit = stage.ahead(side, price, random.between(0, 1));
  const qty = random.chance(0.5) ? matchingQty(stage, random, side, limit) : pickQty(stage, random);
  const taker = { ...limitOrder(stage, random, side, qty, limit), account: "A", selfTrade: random.pick(SELF_TRADE) };
  if (stage.allows("replace") && random.chance(0.25)) {
    stage.send({ ...taker, price: stage.ahead(side, price, -1) });
    stage.send({ type: "replace", t: stage.t, id: taker.id, price: limit });
  } else {
    stage.send(
      random.chance(0.25) ? withInstruction(stage, random, taker, "fok") : inStyle(stage, random, taker, TAKING),
    );
  }
}

function repricePostOnly(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const best = stage.rows(opposite(side))[0]?.price;
  if (best === undefined) return;
  const order = limitOrder(stage, random, side, pickQty(stage, random), stage.ahead(side, best, -random.between(1, 2)));
  stage.send(inStyle(stage, random, { ...order, postOnly: true }, RESTING));
  stage.send({ type: "replace", t: stage.t, id: order.id, price: stage.ahead(side, best, random.edge()) });
}

/** A reserve order with company at its price, which is then eaten into and changed. */
function workReserve(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = stage.rows(side)[0]?.price ?? passivePrice(stage, random, side);
  const order = withInstruction(
    stage,
    random,
    limitOrder(stage, random, side, pickQty(stage, random), price),
    "reserve",
  );
  stage.send(inStyle(stage, random, order, ["alo", "gtd", "selfTrade", "cancelIfRepriced"]));
  if (random.chance(0.6)) rest(stage, random, side, price);
  for (let left = random.between(1, 4); left > 0; left--) {
    const live = stage.live().find((each) => each.terms.id === order.id);
    if (live && random.chance(0.3)) random.pick([reduce, reduce, replace])(stage, random, live);
    else random.pick([nibble, nibble, sweep])(stage, random, opposite(side));
  }
}

export const INSTRUCTION_MOVES: readonly Move[] = [
  { weight: 1.2, needs: ["selfTrade"], opens: true, play: meetOwnOrder },
  { weight: 0.6, needs: ["postOnly", "replace"], play: repricePostOnly },
  { weight: 1.2, needs: ["reserve"], opens: true, play: workReserve },
];
