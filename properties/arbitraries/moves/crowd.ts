import type { OrderEvent } from "../../../spec/model/events.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import { type InstructionName, inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Stage } from "../stage.js";
import { quoteAway } from "./away.js";
import { nibble, sweep } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

/** Instructions under which a whole crowd can be moved, elected or expired by one event. */
const SHARED: readonly InstructionName[] = ["hidden", "reserve", "dLimit", "stop", "gtd", "alo", "close"];

/** Places one long queue, a ladder of many prices, or a few long queues. */
function pileUp(stage: Stage, random: Random, side: Side, count: number): void {
  const top = stage.rows(side)[0]?.price ?? passivePrice(stage, random, side);
  const levels = random.pick([1, 1, 1, count, count, 3]);
  const depthOf = random.pick([(n: number) => n, (n: number) => count - n, (n: number) => n * 37]);
  const offered = SHARED.filter((name) => stage.allows(name));
  const shared = random.chance(0.35) ? random.pick(offered) : undefined;
  const mixed = random.chance(0.25);
  const small = random.chance(0.6);
  for (let serial = 0; serial < count; serial++) {
    const price = stage.ahead(side, top, -(depthOf(serial) % levels));
    const qty = small ? heldToLimits(stage, random.between(1, 3)) : pickQty(stage, random);
    const plain: OrderEvent = { type: "order", t: stage.t, id: stage.takeId(), side, qty, price };
    const order = shared ? withInstruction(stage, random, plain, shared) : plain;
    stage.send(mixed ? inStyle(stage, random, order, RESTING) : order);
  }
}

/** One order for the whole of the other side, give or take one. */
function takeAll(stage: Stage, random: Random, side: Side): void {
  const last = stage.rows(opposite(side)).at(-1);
  if (last === undefined) return;
  const all = stage.rows(opposite(side)).reduce((sum, row) => sum + row.qty, 0);
  const order = limitOrder(stage, random, side, heldToLimits(stage, all + random.edge()), last.price);
  stage.send(
    random.chance(0.5) ? withInstruction(stage, random, order, random.pick(["fok", "market", "bulk"])) : order,
  );
}

/** Builds a big book, changes it here and there, and trades deep into it. */
export function crowd(stage: Stage, random: Random, count: number): void {
  const side = pickSide(stage, random);
  const far = opposite(side);
  if (stage.away[side] !== null && random.chance(0.8)) quoteAway(stage, side, null);
  pileUp(stage, random, side, count);
  for (let left = random.between(0, 4); left > 0; left--) random.pick([cancel, cancel, reduce, replace])(stage, random);
  if (random.chance(0.15)) for (const order of stage.live()) if (random.chance(0.7)) cancel(stage, random, order);
  if (random.chance(0.3)) nibble(stage, random, far);
  if (random.chance(0.75)) random.pick([sweep, takeAll])(stage, random, far);
}
