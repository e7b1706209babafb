import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import { SELF_TRADE } from "../instructions.js";
import type { Market } from "../market.js";
import { heldToLimits } from "../pick-qty.js";
import type { Random } from "../random.js";
import { MILLISECOND, SECOND } from "../units.js";
import { takeAll } from "./deep-book.js";
import { chainStops } from "./stops.js";
import { clockAt } from "./waits.js";

// Each of these starts on an empty book, and fills it as far as the engine's limits allow.

const plainOrder = (market: Market, side: Side, qty: number, price: Price): OrderEvent => ({
  type: "order",
  t: market.t,
  id: market.takeId(),
  side,
  qty: heldToLimits(market, qty),
  price,
});

/** Ascending, descending or scattered. The prime is above every count. */
const pickOrdering = (random: Random, count: number): ((serial: number) => number) =>
  random.pick([(serial) => serial, (serial) => count - 1 - serial, (serial) => (serial * 104_729) % count]);

/** Cancels and reduces orders at both ends and in between, which also makes room in a full book. */
function changeSome(market: Market, random: Random): void {
  const { orders, t } = market;
  for (const order of [orders.at(-1), orders[0], ...Array.from({ length: 12 }, () => random.pick(orders))]) {
    const open = order && market.liveOrder(order.id)?.open;
    if (!order || !open) continue;
    if (open > 1 && random.chance(0.3)) market.send({ type: "replace", t, id: order.id, qty: open - 1 });
    else market.send({ type: "cancel", t, id: order.id });
  }
}

function fill(market: Market, random: Random, count: number, orderAt: (serial: number) => OrderEvent): void {
  for (let serial = 0; serial < Math.min(count, market.capacity.maxOrders); serial++) market.send(orderAt(serial));
  changeSome(market, random);
}

export function longQueue(market: Market, random: Random, count: number, side: Side): void {
  fill(market, random, count, () => plainOrder(market, side, random.between(1, 3), market.flow.centre));
  takeAll(market, random, opposite(side));
}

export function longLadder(market: Market, random: Random, count: number, side: Side): void {
  const { grid, flow, capacity, venue, settings } = market;
  const levels = Math.min(count, capacity.maxOrders, capacity.maxLevels);
  // The best price leaves room for the ladder behind it.
  const highest = Math.min(grid.highest, venue.highestPrice?.(settings) ?? grid.highest);
  const best =
    side === "buy"
      ? Math.min(highest, Math.max(flow.centre, grid.near(grid.lowest, levels)))
      : Math.min(flow.centre, grid.near(highest, -levels));
  const depthOf = pickOrdering(random, levels);
  const priceOf = (serial: number): Price => market.ahead(side, best, -depthOf(serial % levels));
  fill(market, random, count, (serial) => plainOrder(market, side, random.between(1, 3), priceOf(serial)));
  takeAll(market, random, opposite(side));
}

/** They are due in another order than they came, many at each instant, and a single event passes most of them. */
export function manyExpiries(market: Market, random: Random, count: number, side: Side): void {
  const placed = Math.min(count, market.capacity.maxOrders);
  const placeOf = pickOrdering(random, placed);
  const together = random.pick([1, 10, placed]);
  const dueAt = (place: number): number => market.t + SECOND + Math.floor(place / together) * MILLISECOND;
  const [early, last] = [dueAt(placed >> 5) - 1, dueAt(placed)];
  fill(market, random, count, (serial) => ({
    ...plainOrder(market, side, 1, market.flow.centre),
    tif: "gtd",
    expireAt: dueAt(placeOf(serial)),
  }));
  clockAt(market, early);
  clockAt(market, last);
}

/** One trade elects them all, and each then trades. */
export function manyStops(market: Market, random: Random, count: number, side: Side): void {
  const { centre } = market.flow;
  const limit = market.ahead(side, centre, 1);
  const stops = Math.min(count, market.capacity.maxOrders - 3);
  fill(market, random, stops, () => ({ ...plainOrder(market, side, 1, limit), stopPrice: centre }));
  market.send(plainOrder(market, opposite(side), stops + 1, centre));
  market.send(plainOrder(market, side, 1, centre));
}

/** One order takes slice after slice of a reserve order. */
export function manySlices(market: Market, _random: Random, count: number, side: Side): void {
  const { centre } = market.flow;
  const displayQty = heldToLimits(market, market.settings.roundLot ?? 1);
  market.mostSlices = count;
  market.send({ ...plainOrder(market, side, count * displayQty, centre), displayQty });
  market.send(plainOrder(market, opposite(side), (count - 1) * displayQty, centre));
}

/** Each stop takes the one order at the next price, and so elects the next stop. */
export function longCascade(market: Market, random: Random, count: number, side: Side): void {
  const { maxOrders, maxLevels } = market.capacity;
  const rounds = Math.min(count >> 1, (maxOrders >> 1) - 1, maxLevels - 2);
  const lowest = market.grid.near(market.grid.lowest, side === "buy" ? 0 : rounds + 1);
  chainStops(market, random, side, Math.max(lowest, market.flow.centre) as Price, rounds);
}

const SINGLE_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** Each order has an account of its own. The one that takes them all has that of the last, and meets no other of its own. */
export function manyAccounts(market: Market, random: Random, count: number, side: Side): void {
  const { centre } = market.flow;
  const mayBeLong = (market.scope.limits?.maxIdLength ?? 0) >= 4;
  const accounts = Math.min(count, market.capacity.maxOrders - 1, mayBeLong ? count : SINGLE_LETTERS.length);
  const accountOf = (serial: number): string => (mayBeLong ? `${serial}` : SINGLE_LETTERS.charAt(serial));
  for (let serial = 0; serial < accounts; serial++)
    market.send({ ...plainOrder(market, side, 1, centre), account: accountOf(serial) });
  const taker = plainOrder(market, opposite(side), accounts, centre);
  market.send({ ...taker, account: accountOf(accounts - 1), selfTrade: random.pick(SELF_TRADE) });
}
