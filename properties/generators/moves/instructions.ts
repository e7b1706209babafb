import { opposite } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, SELF_TRADE, TAKING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { matchingQty, pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { nibble, rest, sweep } from "./orders.js";
import { reduce, replace } from "./requests.js";

/** Puts an account's orders among others', and sends that account through them, newly or by a replace. */
function meetOwnOrder(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  const price = stage.rows(far)[0]?.price ?? stage.style.centre;
  for (let left = dice.between(1, 3); left > 0; left--) {
    const order = limitOrder(stage, dice, far, pickQty(stage, dice), stage.ahead(side, price, dice.pick([0, 0, 1])));
    stage.send({ ...inStyle(stage, dice, order, RESTING), account: dice.pick(["A", "A", "B"]) });
  }
  const limit = stage.ahead(side, price, dice.between(0, 1));
  const qty = dice.chance(0.5) ? matchingQty(stage, dice, side, limit) : pickQty(stage, dice);
  const taker = { ...limitOrder(stage, dice, side, qty, limit), account: "A", selfTrade: dice.pick(SELF_TRADE) };
  if (stage.allows("replace") && dice.chance(0.25)) {
    stage.send({ ...taker, price: stage.ahead(side, price, -1) });
    stage.send({ type: "replace", t: stage.t, id: taker.id, price: limit });
  } else {
    stage.send(dice.chance(0.25) ? withInstruction(stage, dice, taker, "fok") : inStyle(stage, dice, taker, TAKING));
  }
}

function repricePostOnly(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const best = stage.rows(opposite(side))[0]?.price;
  if (best === undefined) return;
  const order = limitOrder(stage, dice, side, pickQty(stage, dice), stage.ahead(side, best, -dice.between(1, 2)));
  stage.send(inStyle(stage, dice, { ...order, postOnly: true }, RESTING));
  stage.send({ type: "replace", t: stage.t, id: order.id, price: stage.ahead(side, best, dice.edge()) });
}

/** A reserve order with company at its price, which is then eaten into and changed. */
function workReserve(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = stage.rows(side)[0]?.price ?? passivePrice(stage, dice, side);
  const order = withInstruction(stage, dice, limitOrder(stage, dice, side, pickQty(stage, dice), price), "reserve");
  stage.send(inStyle(stage, dice, order, ["alo", "gtd", "selfTrade", "cancelIfRepriced"]));
  if (dice.chance(0.6)) rest(stage, dice, side, price);
  for (let left = dice.between(1, 4); left > 0; left--) {
    const live = stage.live().find((each) => each.terms.id === order.id);
    if (live && dice.chance(0.3)) dice.pick([reduce, reduce, replace])(stage, dice, live);
    else dice.pick([nibble, nibble, sweep])(stage, dice, opposite(side));
  }
}

export const INSTRUCTION_MOVES: readonly Move[] = [
  { weight: 1.2, needs: ["selfTrade"], opens: true, play: meetOwnOrder },
  { weight: 0.6, needs: ["postOnly", "replace"], play: repricePostOnly },
  { weight: 1.2, needs: ["reserve"], opens: true, play: workReserve },
];
