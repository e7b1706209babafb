import { common } from "../../spec/common/clauses.prose.js";
import { proRata } from "../../spec/common/pro-rata.js";
import { sharersIn } from "../../spec/common/sweep-order.js";
import type { Price } from "../../spec/model/price.js";
import type { OrderBook } from "./order-book.js";
import type { SliceRecord } from "./order-record.js";
import { trade } from "./trade.js";

/** The slices that share an aggressor pro rata, when `best` is the first that it may trade with. */
export function sharersWith(best: SliceRecord, orderBook: OrderBook): SliceRecord[] {
  let sharers: SliceRecord[] = [];
  for (const queue of orderBook.queues(best.order.side)) {
    sharers = sharersIn(queue, orderBook.venue);
    if (queue.includes(best)) break;
  }
  return sharers.length > 0 ? sharers : [best];
}

export function share(taker: SliceRecord, queue: readonly SliceRecord[], price: Price, orderBook: OrderBook): void {
  const shares = proRata(
    taker.qty,
    queue.map((maker) => maker.qty),
  );
  queue.forEach((maker, index) => {
    const qty = shares[index] as number;
    if (qty > 0) trade(taker, maker, qty, price, common.proRata, orderBook);
  });
}
