import type { OrderEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { BookRow } from "../../../spec/model/reports.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market } from "../market.js";
import { addInstructions, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { quoteAway } from "./away.js";
import { sweep, takeBest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

/** Places one long queue, a ladder of many prices, or a few long queues. */
function placeMany(market: Market, random: Random, side: Side, count: number): void {
  const top = market.best(side)?.price ?? passivePrice(market, random, side);
  const levels = random.pick([1, 1, 1, count, count, 3]);
  const depthOf = random.pick([(n: number) => n, (n: number) => count - n, (n: number) => n * 37]);
  // Under one instruction, many orders can be moved, elected or expired by one event.
  const offered = [...market.instructions].flatMap(([name, { fleeting, takes }]) => (fleeting && takes ? [] : name));
  const shared = random.chance(0.35) ? random.pick(offered) : undefined;
  const mixed = random.chance(0.25);
  const small = random.chance(0.6);
  for (let serial = 0; serial < count; serial++) {
    const price = market.ahead(side, top, -(depthOf(serial) % levels));
    const qty = small ? heldToLimits(market, random.between(1, 3)) : pickQty(market, random);
    const plain: OrderEvent = { type: "order", t: market.t, id: market.takeId(), side, qty, price };
    const order = shared ? withInstruction(market, random, plain, shared) : plain;
    market.send(mixed ? addInstructions(market, random, order, RESTING) : order);
  }
}

/** One order for the whole of the other side, give or take one. It may get there by a re-price. */
export function takeAll(market: Market, random: Random, side: Side): void {
  const last = market.rows(opposite(side)).at(-1);
  if (last === undefined) return;
  const all = market.rows(opposite(side)).reduce((sum, row) => sum + row.qty, 0);
  const order = limitOrder(market, random, side, heldToLimits(market, all + random.edge()), last.price);
  const behind = market.ahead(side, (market.best(opposite(side)) as BookRow).price, -1);
  if (market.allows("replace") && random.chance(0.25) && market.send({ ...order, price: behind })) {
    market.send({ type: "replace", t: market.t, id: order.id, price: order.price });
    return;
  }
  const exemption = market.venue.checksPrices?.unless;
  const instruction = exemption && random.chance(0.6) ? exemption : random.pick<Feature>(["fok", "market", "ioc"]);
  market.send(
    instruction === exemption || random.chance(0.5) ? withInstruction(market, random, order, instruction) : order,
  );
}

/** Builds a big book, changes it here and there, and trades deep into it. */
export function deepBook(market: Market, random: Random, count: number): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  if (market.away[side] !== null && random.chance(0.8)) quoteAway(market, side, null);
  placeMany(market, random, side, count);
  for (let left = random.between(0, 4); left > 0; left--)
    random.pick([cancel, cancel, reduce, replace])(market, random);
  if (random.chance(0.15)) for (const order of market.live()) if (random.chance(0.7)) cancel(market, random, order);
  if (random.chance(0.3)) takeBest(market, random, far);
  if (random.chance(0.75)) random.pick([sweep, takeAll])(market, random, far);
}
