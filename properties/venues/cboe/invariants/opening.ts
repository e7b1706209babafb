import type { SessionEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { rank, SIDES, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { passes } from "../../../invariants/market.js";

/** The price of an opening, and what each order has still to trade in it. */
export interface Cross {
  readonly price: Price;
  readonly shares: Map<Order, number>;
}

const willing = (orders: readonly Order[], side: Side, price: Price): Order[] =>
  orders.filter((order) => order.side === side && !passes(side, price, order.limit));

const sizeOf = (orders: readonly Order[]): number => orders.reduce((sum, order) => sum + order.open, 0);

function outcomeAt(orders: readonly Order[], price: Price) {
  const [buys, sells] = [sizeOf(willing(orders, "buy", price)), sizeOf(willing(orders, "sell", price))];
  return { price, volume: Math.min(buys, sells), imbalance: buys - sells };
}

export function crossOf(
  orders: readonly Order[],
  collar: SessionEvent["collar"],
  { market, rules }: Ledger,
): Cross | null {
  if (!collar) return null;
  const low = Math.max(collar.bid, market.away.sell ?? 0);
  const high = Math.min(collar.ask, market.away.buy ?? Number.POSITIVE_INFINITY);
  const middle = (low + high) / 2;
  // Volume and imbalance change only at a limit, so the winner is at or beside one, at an end, or beside the middle.
  const marks = [low, high, Math.floor(middle), ...orders.flatMap(({ limit }) => limit ?? [])];
  const prices = marks.flatMap((mark) =>
    [-1, 0, 1].flatMap((by) => SIDES.flatMap((side) => rules.ticks.within(side, mark + by) ?? [])),
  );
  const outcomes = [...new Set(prices)]
    .filter((price) => price >= low && price <= high)
    .map((price) => outcomeAt(orders, price))
    .sort((a, b) => b.volume - a.volume || Math.abs(a.imbalance) - Math.abs(b.imbalance) || a.price - b.price);
  const [best] = outcomes;
  if (!best || best.volume === 0) return null;

  const tied = outcomes.filter(
    ({ volume, imbalance }) => volume === best.volume && Math.abs(imbalance) === Math.abs(best.imbalance),
  );
  if (tied.every(({ imbalance }) => imbalance > 0)) tied.reverse();
  else if (!tied.every(({ imbalance }) => imbalance < 0))
    tied.sort(
      (a, b) =>
        Math.abs(a.price - middle) - Math.abs(b.price - middle) || (rules.openingTieGoesUp ? b.price - a.price : 0),
    );
  const { price, volume } = tied[0] ?? best;

  const shares = new Map<Order, number>();
  for (const side of SIDES) {
    const keenness = ({ limit }: Order): number => (limit === null ? Number.MAX_SAFE_INTEGER : rank(side, limit));
    let left = volume;
    for (const order of willing(orders, side, price).sort((a, b) => keenness(b) - keenness(a))) {
      shares.set(order, Math.min(left, order.open));
      left -= Math.min(left, order.open);
    }
  }
  return { price, shares };
}
