import type { OrderEvent } from "../../../spec/model/events.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market } from "../market.js";
import { pickSide } from "../pick-price.js";
import { heldToLimits } from "../pick-qty.js";
import type { Random } from "../random.js";
import { rest } from "./orders.js";

/** Does one small thing many times over, on a book that stays small, to wear out counters, tables and free lists. */
export function churn(market: Market, random: Random, count: number): void {
  const side = pickSide(market, random);
  const price = market.grid.near(market.best(side)?.price ?? market.flow.centre);
  const order = (own: Side, qty: number): OrderEvent => ({
    type: "order",
    t: market.t,
    id: market.takeId(),
    side: own,
    qty,
    price,
  });
  const big = order(side, heldToLimits(market, count + 1));
  const takeOne = (): boolean => market.send(order(opposite(side), 1));
  const ways: ((turn: number) => unknown)[] = [takeOne, () => market.send(order(side, 1)) && takeOne()];
  if (market.allows("cancel")) {
    ways.push(() => {
      const brief = order(side, 1);
      return market.send(brief) && market.send({ type: "cancel", t: market.t, id: brief.id });
    });
  }
  if (market.allows("reduce"))
    ways.push((turn) => market.send({ type: "replace", t: market.t, id: big.id, qty: big.qty - turn }));
  if (market.allows("replace")) {
    ways.push((turn) =>
      market.send({ type: "replace", t: market.t, id: big.id, price: market.ahead(side, price, -(turn % 2)) }),
    );
  }
  market.send(big);
  rest(market, random, side, price);
  const way = random.pick(ways);
  for (let turn = 1; turn <= count; turn++) way(turn);
}
