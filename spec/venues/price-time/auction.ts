import {
  accepts,
  type Clearing,
  leastImbalance,
  mostVolume,
  nearestTo,
  pairsAt,
  towardsImbalance,
} from "../../common/matching/auction.js";
import { isAtMarket, type Order, type Slice } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { beyond, opposite, SIDES, type Side } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

type TieBreak = (tied: readonly Clearing[], lastPrice: Price | null) => Clearing | undefined;

/** Each chooses among the prices of most volume, which come from the lowest up. */
export const TIE_BREAKS: Record<Settings["auctionTie"], TieBreak> = {
  imbalance(tied, lastPrice) {
    const balanced = leastImbalance(tied);
    return towardsImbalance(balanced) ?? nearestTo(lastPrice, balanced);
  },
  "last-trade": (tied, lastPrice) => nearestTo(lastPrice, tied),
  lowest: (tied) => tied[0],
  highest: (tied) => tied.at(-1),
};

/** The market orders, and the limit orders that reach the other side. No other can trade, or set the price. */
function* contenders(side: Side, { context }: PriceTimeBook): Generator<Slice> {
  const best = context.first(opposite(side));
  for (const slice of context.search.slices(side)) {
    if (!isAtMarket(slice) && (!best || beyond(side, best.working, slice.working))) return;
    if (slice.role !== "reserve") yield slice;
  }
}

/** Trades the queued orders at one price, and cancels what is left of the market orders. */
export function uncross(book: PriceTimeBook): void {
  const { context, settings } = book;
  const slices = SIDES.flatMap((side) => [...contenders(side, book)]).sort((one, other) => one.time - other.time);
  const orders = slices.map(({ order }) => order).filter(({ terms }) => !terms.aon);
  const tied = mostVolume(orders);
  const price = TIE_BREAKS[settings.auctionTie](tied, book.lastPrice)?.price;
  if (tied.length > 1) context.note(priceTime.auctionTie);
  if (orders.length < slices.length || (price && isUnsettled(orders, price, book)))
    context.note(priceTime.auctionInstructions);
  if (price) {
    context.note(priceTime.auctionFill);
    for (const { buy, sell, qty } of pairsAt(price, orders)) context.cross(buy, sell, qty, price, priceTime.auction);
  }
  for (const order of orders) if (order.limit === null) context.send(order, "UNCROSSED");
}

function isUnsettled(orders: readonly Order[], price: Price, book: PriceTimeBook): boolean {
  const { allocation, stopTrigger } = book.settings;
  const hasInstruction = (order: Order): boolean =>
    order.terms.displayQty !== undefined ||
    order.terms.postOnly === true ||
    (order.terms.account !== undefined && book.selfTradeMode(order) !== undefined);
  return (
    allocation === "pro-rata" ||
    stopTrigger === "aggressor" ||
    orders.some((order) => accepts(order, price) && hasInstruction(order))
  );
}
