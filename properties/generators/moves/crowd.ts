import type { OrderEvent } from "../../../spec/market/events.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { type InstructionName, inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Stage } from "../stage.js";
import { quoteAway } from "./away.js";
import { nibble, sweep } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

/** Instructions under which a whole crowd can be moved, elected or expired by one event. */
const SHARED: readonly InstructionName[] = ["hidden", "reserve", "dLimit", "stop", "gtd", "alo", "close"];

/** Places one long queue, a ladder of many prices, or a few long queues. */
function pileUp(stage: Stage, dice: Dice, side: Side, count: number): void {
  const top = stage.rows(side)[0]?.price ?? passivePrice(stage, dice, side);
  const levels = dice.pick([1, 1, 1, count, count, 3]);
  const depthOf = dice.pick([(n: number) => n, (n: number) => count - n, (n: number) => n * 37]);
  const offered = SHARED.filter((name) => stage.allows(name));
  const shared = dice.chance(0.35) ? dice.pick(offered) : undefined;
  const mixed = dice.chance(0.25);
  const small = dice.chance(0.6);
  for (let serial = 0; serial < count; serial++) {
    const price = stage.ahead(side, top, -(depthOf(serial) % levels));
    const qty = small ? heldToLimits(stage, dice.between(1, 3)) : pickQty(stage, dice);
    const plain: OrderEvent = { type: "order", t: stage.t, id: stage.takeId(), side, qty, price };
    const order = shared ? withInstruction(stage, dice, plain, shared) : plain;
    stage.send(mixed ? inStyle(stage, dice, order, RESTING) : order);
  }
}

/** One order for the whole of the other side, give or take one. */
function takeAll(stage: Stage, dice: Dice, side: Side): void {
  const last = stage.rows(opposite(side)).at(-1);
  if (last === undefined) return;
  const all = stage.rows(opposite(side)).reduce((sum, row) => sum + row.qty, 0);
  const order = limitOrder(stage, dice, side, heldToLimits(stage, all + dice.edge()), last.price);
  stage.send(dice.chance(0.5) ? withInstruction(stage, dice, order, dice.pick(["fok", "market", "bulk"])) : order);
}

/** Builds a big book, changes it here and there, and trades deep into it. */
export function crowd(stage: Stage, dice: Dice, count: number): void {
  const side = pickSide(stage, dice);
  const far = opposite(side);
  if (stage.away[side] !== null && dice.chance(0.8)) quoteAway(stage, side, null);
  pileUp(stage, dice, side, count);
  for (let left = dice.between(0, 4); left > 0; left--) dice.pick([cancel, cancel, reduce, replace])(stage, dice);
  if (dice.chance(0.15)) for (const order of stage.live()) if (dice.chance(0.7)) cancel(stage, dice, order);
  if (dice.chance(0.3)) nibble(stage, dice, far);
  if (dice.chance(0.75)) dice.pick([sweep, takeAll])(stage, dice, far);
}
