import type { OrderEvent } from "../../../spec/model/events.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import { pickSide } from "../pick-price.js";
import { heldToLimits } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Stage } from "../stage.js";
import { rest } from "./orders.js";

/** Does one small thing many times over, on a book that stays small, to wear out counters, tables and free lists. */
export function churn(stage: Stage, random: Random, count: number): void {
  const side = pickSide(stage, random);
  const price = stage.rows(side)[0]?.price ?? stage.style.centre;
  const order = (own: Side, qty: number): OrderEvent => ({
    type: "order",
    t: stage.t,
    id: stage.takeId(),
    side: own,
    qty,
    price,
  });
  const big = order(side, heldToLimits(stage, count + 1));
  const takeOne = (): boolean => stage.send(order(opposite(side), 1));
  const ways: ((turn: number) => unknown)[] = [takeOne, () => stage.send(order(side, 1)) && takeOne()];
  if (stage.allows("cancel")) {
    ways.push(() => {
      const brief = order(side, 1);
      return stage.send(brief) && stage.send({ type: "cancel", t: stage.t, id: brief.id });
    });
  }
  if (stage.allows("reduce"))
    ways.push((turn) => stage.send({ type: "replace", t: stage.t, id: big.id, qty: big.qty - turn }));
  if (stage.allows("replace")) {
    ways.push((turn) =>
      stage.send({ type: "replace", t: stage.t, id: big.id, price: stage.ahead(side, price, -(turn % 2)) }),
    );
  }
  stage.send(big);
  rest(stage, random, side, price);
  const way = random.pick(ways);
  for (let turn = 1; turn <= count; turn++) way(turn);
}
