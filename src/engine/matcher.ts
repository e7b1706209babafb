import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import { proRata } from "../../spec/common/pro-rata.js";
import { selfTradeLosers } from "../../spec/common/self-trade.js";
import { mayTake } from "../../spec/common/venue.js";
import type { Price } from "../../spec/model/price.js";
import { opposite } from "../../spec/model/side.js";
import type { OrderBook } from "./order-book.js";
import type { SliceRecord } from "./order-record.js";

export function take(taker: SliceRecord, orderBook: OrderBook, rule: Rule = common.trade): void {
  const { venue } = orderBook;
  const makers = orderBook.book[opposite(taker.order.side)];
  while (taker.qty > 0) {
    const best = makers.first;
    if (!best || !mayTake(taker.order, best.working, venue)) {
      orderBook.dispatch(taker, "REMAINDER");
      return;
    }
    const queue = venue.settings.allocation === "pro-rata" ? (makers.queues().next().value as SliceRecord[]) : [best];
    const own = queue.find((maker) => venue.isSelfTrade?.(taker.order, maker.order));
    orderBook.note(common.priority);
    if (own) for (const loser of selfTradeLosers(taker.order, own.order)) orderBook.send(loser, "SELF_TRADE");
    else if (queue.length > 1) share(taker, queue, orderBook);
    else trade(taker, best, Math.min(taker.qty, best.qty), best.working, rule, orderBook);
  }
}

function share(taker: SliceRecord, queue: readonly SliceRecord[], orderBook: OrderBook): void {
  const shares = proRata(
    taker.qty,
    queue.map((maker) => maker.qty),
  );
  queue.forEach((maker, index) => {
    const qty = shares[index] as number;
    if (qty > 0) trade(taker, maker, qty, maker.working, common.proRata, orderBook);
  });
}

export function trade(
  taker: SliceRecord,
  maker: SliceRecord,
  qty: number,
  price: Price,
  rule: Rule,
  orderBook: OrderBook,
): void {
  orderBook.reporter.trade(taker.order, maker.order, qty, price, rule);
  orderBook.venue.traded?.(price);
  fill(maker, qty, orderBook);
  fill(taker, qty, orderBook);
}

function fill(slice: SliceRecord, qty: number, orderBook: OrderBook): void {
  slice.order.open -= qty;
  orderBook.shrink(slice, qty);
  orderBook.dispatch(slice, slice.order.open > 0 ? "TRADED" : "FILLED");
}
