import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import { mayTake, stopsAt } from "../../spec/common/matching/matching.js";
import type { Price } from "../../spec/model/price.js";
import { opposite } from "../../spec/model/side.js";
import { ownSharer, share, sharersWith } from "./allocation.js";
import type { OrderBook } from "./order-book.js";
import type { SliceRecord } from "./order-record.js";
import { preventSelfTrade, trade } from "./trade.js";

/** Takes at every working price that the slice reaches, and then from the orders that use discretion to meet it. */
export function take(taker: SliceRecord, orderBook: OrderBook, rule: Rule = common.trade): void {
  while (taker.qty > 0) {
    const best = bestFor(taker, orderBook);
    if (best ? takeFrom(best, taker, rule, orderBook) : takeFromDiscretion(taker, orderBook)) continue;
    orderBook.dispatch(taker, "REMAINDER");
    return;
  }
}

/** The first slice that the taker reaches and does not pass over. */
function bestFor({ order }: SliceRecord, { book, venue }: OrderBook): SliceRecord | undefined {
  const side = opposite(order.side);
  const { first } = book[side];
  if (!first || !mayTake(order, first.working, venue)) return undefined;
  if (!venue.minimums?.passesOver(order.open, first)) return first;
  const next = venue.minimums.next(side, order.open, first) as SliceRecord | undefined;
  return next && mayTake(order, next.working, venue) ? next : undefined;
}

// Each of these takes one step of the sweep, and says whether it did.

function takeFrom(best: SliceRecord, taker: SliceRecord, rule: Rule, orderBook: OrderBook): boolean {
  const { venue } = orderBook;
  orderBook.note(common.priority);
  const price = venue.tradePrice?.(taker.order, best) ?? best.working;
  if (venue.settings.allocation !== "pro-rata") return meet(best, taker, price, rule, orderBook);
  // A slice of the taker's own account is met before any of its rank trades.
  const own = ownSharer(best, taker, orderBook);
  if (!own && share(taker, best, price, orderBook)) return true;
  const [alone = best] = own ? [own] : sharersWith(best, orderBook);
  return meet(alone, taker, price, rule, orderBook);
}

function takeFromDiscretion(taker: SliceRecord, orderBook: OrderBook): boolean {
  const { venue } = orderBook;
  const matches = venue.discretionFor?.(taker.order, NONE_TAKEN);
  if (!matches) return false;
  for (const { maker, price, rule } of matches) {
    if (!venue.minimums?.passesOver(taker.order.open, maker))
      return meet(maker as SliceRecord, taker, price, rule, orderBook);
  }
  return false;
}

const NONE_TAKEN: readonly SliceRecord[] = [];

function meet(maker: SliceRecord, taker: SliceRecord, price: Price, rule: Rule, orderBook: OrderBook): boolean {
  const { venue } = orderBook;
  if (stopsAt(taker.order, taker.order.open, maker, venue)) return false;
  if (venue.isSelfTrade?.(taker.order, maker.order)) preventSelfTrade(taker, maker, orderBook);
  else trade(taker, maker, Math.min(taker.qty, maker.qty), price, rule, orderBook);
  return true;
}
