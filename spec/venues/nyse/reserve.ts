import type { Effects, Facts } from "../../common/chart.js";
import { type Order, type Slice, totalOf } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { beyond, opposite } from "../../model/side.js";
import { nyse } from "./clauses.prose.js";
import type { Nyse } from "./venue.js";

export const RESERVE_FACTS = {
  /** (d)(1)(A). */
  displaysBelowRoundLot: ({ order }, venue) => totalOf(order.children) < venue.settings.roundLot,
  /** (d)(1)(B). */
  hasTwoChildren: ({ order }) => order.children.length === 2,
} satisfies Facts<Nyse>;

export const RESERVE_EFFECTS = {
  awaitReplenishing: ({ order }, venue) => {
    venue.runningLow.push(order);
  },
} satisfies Effects<Nyse>;

/** (d)(1)(F). The PBBO is crossed, and the order's limit reaches into it. */
function meetsCrossedMarket({ side, limit }: Order, venue: Nyse): boolean {
  const { awayQuote } = venue;
  const near = venue.nationalBest(side);
  return near !== null && awayQuote.isCrossedBy(side, near) && awayQuote.isMetBy(side, limit as Price);
}

const isInOrderOfEntry = (orders: readonly Order[]): boolean =>
  orders.slice(1).every((order, index) => {
    const earlier = orders[index] as Order;
    return earlier.receipt < order.receipt && (earlier.reserve as Slice).time < (order.reserve as Slice).time;
  });

/** Under replenishesInMidSweep. A child that would itself take still waits, so that there is one aggressor at a time. */
export function replenishAtOnce(order: Order, venue: Nyse): void {
  const facing = venue.context.first(opposite(order.side));
  if (venue.runningLow.at(-1) !== order || (facing && !beyond(order.side, facing.working, order.limit as Price)))
    return;
  venue.runningLow.pop();
  venue.context.send(order, "REPLENISH");
}

export function replenishAll(runningLow: readonly Order[], venue: Nyse): boolean {
  const withReserve = runningLow.filter((order) => order.reserve !== null);
  if (!isInOrderOfEntry(withReserve)) venue.context.note(nyse.replenishOrder);
  if (withReserve.some((order) => meetsCrossedMarket(order, venue))) venue.context.note(nyse.crossedReplenish);
  for (const order of runningLow) {
    // An earlier child has traded on entry, and another order now waits behind this one.
    if (venue.runningLow.length > 0) venue.context.note(nyse.replenishOrder);
    venue.context.send(order, "REPLENISH");
  }
  return runningLow.length > 0;
}
