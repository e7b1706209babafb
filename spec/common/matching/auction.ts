import type { Price } from "../../model/price.js";
import { beyond, rank, type Side } from "../../model/side.js";

/** What an auction needs to know of an order. */
export interface AuctionOrder {
  readonly side: Side;
  /** Null on a market order. */
  readonly limit: Price | null;
  readonly open: number;
}

/** What would happen at one price. */
export interface Clearing {
  readonly price: Price;
  readonly volume: number;
  /** Buys less sells. */
  readonly imbalance: number;
}

export const accepts = ({ side, limit }: AuctionOrder, price: Price): boolean =>
  limit === null || !beyond(side, price, limit);

const aggressiveness = ({ side, limit }: AuctionOrder): number =>
  limit === null ? Number.MAX_VALUE : rank(side, limit);

/** One side's orders by price, market orders first. Equals stay in the order given. */
const inPriceOrder = <Order extends AuctionOrder>(orders: readonly Order[], side: Side): Order[] =>
  orders.filter((order) => order.side === side).sort((one, other) => aggressiveness(other) - aggressiveness(one));

/** The size that accepts each price. For buys the prices must fall, so that each total builds on the last. */
function sizesAt(prices: readonly Price[], line: readonly AuctionOrder[]): number[] {
  let [next, size] = [0, 0];
  return prices.map((price) => {
    for (let order = line[next]; order && accepts(order, price); order = line[++next]) size += order.open;
    return size;
  });
}

/** Those with the least score, in the order given. */
export function least(clearings: readonly Clearing[], score: (clearing: Clearing) => number): Clearing[] {
  const best = clearings.reduce((low, clearing) => Math.min(low, score(clearing)), Infinity);
  return clearings.filter((clearing) => score(clearing) === best);
}

/** The candidates at which the most trades, from the lowest up. They are the orders' limits unless others are given. */
export function mostVolume(
  orders: readonly AuctionOrder[],
  candidates: Iterable<Price> = orders.flatMap(({ limit }) => limit ?? []),
): Clearing[] {
  const prices = [...new Set(candidates)].sort((one, other) => one - other);
  const buys = sizesAt(prices.toReversed(), inPriceOrder(orders, "buy")).reverse();
  const sells = sizesAt(prices, inPriceOrder(orders, "sell"));
  const clearings = prices.map((price, at) => {
    const [bought, sold] = [buys[at] as number, sells[at] as number];
    return { price, volume: Math.min(bought, sold), imbalance: bought - sold };
  });
  return least(clearings, ({ volume }) => -volume).filter(({ volume }) => volume > 0);
}

export const leastImbalance = (tied: readonly Clearing[]): Clearing[] =>
  least(tied, ({ imbalance }) => Math.abs(imbalance));

/** The highest if buys are left over at every price, the lowest if sells are, and otherwise undefined. */
export function towardsImbalance(tied: readonly Clearing[]): Clearing | undefined {
  if (tied.every(({ imbalance }) => imbalance > 0)) return tied.at(-1);
  return tied.every(({ imbalance }) => imbalance < 0) ? tied[0] : undefined;
}

/** Of two that are as near, and with no reference, the lower. */
export const nearestTo = (reference: number | null, tied: readonly Clearing[]): Clearing | undefined =>
  reference === null ? tied[0] : least(tied, ({ price }) => Math.abs(price - reference))[0];

/** The best buy with the best sell, and so on. The orders are in time order, and each pair trades before the next. */
export function* pairsAt<Order extends AuctionOrder>(
  price: Price,
  orders: readonly Order[],
): Generator<{ buy: Order; sell: Order; qty: number }> {
  // Last first, so that the next to fill is popped.
  const line = (side: Side): Order[] =>
    inPriceOrder(orders, side)
      .filter((order) => accepts(order, price))
      .reverse();
  const [buys, sells] = [line("buy"), line("sell")];
  for (let buy = buys.at(-1), sell = sells.at(-1); buy && sell; buy = buys.at(-1), sell = sells.at(-1)) {
    yield { buy, sell, qty: Math.min(buy.open, sell.open) };
    if (buy.open === 0) buys.pop();
    if (sell.open === 0) sells.pop();
  }
}
