import type { LiveOrder } from "../../properties/subject.js";
import { isAtMarket, totalOf } from "../../spec/common/order.js";
import type { OrderEvent } from "../../spec/model/events.js";
import type { Book, BookRow } from "../../spec/model/reports.js";
import type { Side } from "../../spec/model/side.js";
import type { OrderBook } from "./order-book.js";
import { byTime, OrderRecord, type SliceRecord } from "./order-record.js";

const slicesOf = ({ children, reserve }: OrderRecord): readonly SliceRecord[] =>
  reserve ? [...children, reserve] : children;

function timerOf({ waits }: OrderRecord): number | null {
  let timer: number | null = null;
  waits?.forEach((entry, kind) => {
    if (typeof kind === "string" && entry.queues) timer = Math.min(timer ?? Infinity, -entry.level.key);
  });
  return timer;
}

export const liveOrderOf = (order: OrderRecord): LiveOrder => ({
  terms: order.terms,
  open: order.open,
  held: !order.children[0]?.entry || isAtMarket(order.whole),
  states: order.state.paths,
  timer: timerOf(order),
});

export function fingerprintOf(orderBook: OrderBook): string {
  const orders = orderBook.orders();
  const inTimeOrder = orders
    .flatMap(slicesOf)
    .filter((slice) => slice.entry)
    .sort(byTime);
  const described = orders.map((order) => [
    Object.entries({ ...order.terms, id: null, t: null, qty: order.open }).sort(),
    [order.limit, order.ceiling, order.state.paths, timerOf(order)],
    slicesOf(order).map((slice) => [slice.qty, slice.working, slice.display, inTimeOrder.indexOf(slice)]),
  ]);
  return JSON.stringify([orderBook.now, described, orderBook.venue.memory], (_, value: unknown) => {
    if (value instanceof Map) return [...value];
    return value instanceof OrderRecord ? orders.indexOf(value) : value;
  });
}

/** A snapshot's rows as orders, in priority order. An id with displayed and non-displayed rows is a reserve order. */
export function ordersOfSnapshot({ bids, asks }: Book, t: number): OrderEvent[] {
  const ordersOn = (side: Side, rows: readonly BookRow[]): OrderEvent[] => {
    const rowsById = new Map<string, BookRow[]>();
    for (const row of rows) rowsById.set(row.id, [...(rowsById.get(row.id) ?? []), row]);
    return [...rowsById].map(([id, own]) => {
      const [qty, displayQty] = [totalOf(own), totalOf(own.filter((row) => row.displayPrice !== null))];
      return {
        type: "order",
        t,
        id,
        side,
        qty,
        price: (own[0] as BookRow).price,
        ...(displayQty < qty && { displayQty }),
      };
    });
  };
  return [...ordersOn("buy", bids), ...ordersOn("sell", asks)];
}
