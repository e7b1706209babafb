import type { Rule } from "../../spec/common/citing.prose.js";
import { afterSelfTrade } from "../../spec/common/matching/self-trade.js";
import type { Price } from "../../spec/model/price.js";
import type { OrderBook } from "./order-book.js";
import type { OrderRecord, SliceRecord } from "./order-record.js";

export function trade(
  taker: SliceRecord,
  maker: SliceRecord,
  qty: number,
  price: Price,
  rule: Rule,
  orderBook: OrderBook,
): void {
  orderBook.reporter.trade(taker.order, maker.order, qty, price, rule);
  orderBook.venue.traded?.(price, taker.order);
  fill(maker, qty, orderBook);
  orderBook.venue.executed?.(maker, qty);
  fill(taker, qty, orderBook);
}

/** Neither order is the aggressor. */
export function cross(
  buy: OrderRecord,
  sell: OrderRecord,
  qty: number,
  price: Price,
  rule: Rule,
  orderBook: OrderBook,
): void {
  orderBook.reporter.trade(buy, sell, qty, price, rule);
  orderBook.venue.traded?.(price, buy);
  for (const order of [sell, buy]) {
    const fromReserve = Math.min(qty, order.reserve?.qty ?? 0);
    if (order.reserve) fill(order.reserve, fromReserve, orderBook);
    if (qty > fromReserve) fill(order.latestChild as SliceRecord, qty - fromReserve, orderBook);
  }
}

function fill(slice: SliceRecord, qty: number, orderBook: OrderBook): void {
  slice.order.open -= qty;
  orderBook.shrink(slice, qty);
  orderBook.dispatch(slice, slice.order.open > 0 ? "TRADED" : "FILLED");
}

/** Sends SELF_TRADE to an order that is left with nothing, and DECREMENT to one that is left with less. */
export function preventSelfTrade(
  { order: taker }: SliceRecord,
  { order: maker }: SliceRecord,
  orderBook: OrderBook,
): void {
  const left = afterSelfTrade(taker, taker.open, maker, orderBook.venue);
  for (const [order, qty] of [
    [maker, left.maker],
    [taker, left.taker],
  ] as const) {
    if (qty === 0) {
      orderBook.send(order, "SELF_TRADE");
    } else if (qty < order.open) {
      order.terms = { ...order.terms, qty };
      orderBook.send(order, "DECREMENT");
    }
  }
}
