import { common } from "../../spec/common/clauses.prose.js";
import { proRata } from "../../spec/common/matching/pro-rata.js";
import { shares } from "../../spec/common/matching/sweep-order.js";
import type { Price } from "../../spec/model/price.js";
import type { OrderBook } from "./order-book.js";
import { byTime, type SliceRecord } from "./order-record.js";
import type { Rank } from "./search/lazy-index.js";
import type { QueueEntry } from "./sorted-queues.js";
import { trade } from "./trade.js";

/** From this many slices at one rank, it is quicker to keep them sorted than to go through them for each aggressor. */
const DEEP_RANK = 32;

const levelOf = ({ entry }: SliceRecord): QueueEntry<SliceRecord>["level"] => (entry as QueueEntry<SliceRecord>).level;

/** The slices that rank with `best` and take a pro-rata share, earliest first. */
export function* sharersWith(best: SliceRecord, { venue }: OrderBook): Generator<SliceRecord> {
  for (let entry = levelOf(best).first; entry; entry = entry.after) if (shares(entry.item, venue)) yield entry.item;
}

const isDeep = (best: SliceRecord): boolean => levelOf(best).count >= DEEP_RANK;

/** The earliest of them that would be a self-trade. */
export function ownSharer(best: SliceRecord, { order }: SliceRecord, orderBook: OrderBook): SliceRecord | undefined {
  const { venue, search } = orderBook;
  const { account } = order.terms;
  if (account === undefined) return undefined;
  const sharers = isDeep(best)
    ? [search.firstOf(account, best, (slice) => shares(slice, venue))]
    : sharersWith(best, orderBook);
  for (const maker of sharers) if (maker && venue.isSelfTrade?.(order, maker.order)) return maker;
  return undefined;
}

function rankOf(best: SliceRecord, orderBook: OrderBook): Rank {
  const indexed = isDeep(best) && orderBook.search.bySize(best, (slice) => shares(slice, orderBook.venue));
  if (indexed) return indexed;
  const sharers = [...sharersWith(best, orderBook)];
  const total = sharers.reduce((sum, { qty }) => sum + BigInt(qty), 0n);
  return { total, largestFirst: sharers.sort((one, other) => other.qty - one.qty) };
}

/** Shares the taker among the slices that rank with `best`. Says false, and does nothing, unless there are several. */
export function share(taker: SliceRecord, best: SliceRecord, price: Price, orderBook: OrderBook): boolean {
  const { total, largestFirst } = rankOf(best, orderBook);
  const [largest] = largestFirst;
  if (!largest || BigInt(largest.qty) === total) return false;
  const allotted = [...proRata(taker.qty, total, largestFirst)].sort(([one], [other]) => byTime(one, other));
  for (const [maker, qty] of allotted) trade(taker, maker, qty, price, common.proRata, orderBook);
  return true;
}
