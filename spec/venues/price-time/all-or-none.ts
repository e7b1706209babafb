import type { Rule } from "../../common/citing.prose.js";
import { canFillInFull } from "../../common/matching/fill-or-kill.js";
import type { Order, Slice } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { beyond, opposite, rank, SIDES, type Side } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

/** The least that an aggressor must have open to trade with this resting order. */
export const minimumOf = (order: Order): number => (order.terms.aon ? order.open : 0);

export function sizeTermsRefusal(terms: OrderEvent): Rule | undefined {
  const { aon, minQty, minQtyMethod = "composite", price, displayQty, stopPrice, tif, qty } = terms;
  if (aon && (price === undefined || displayQty !== undefined || stopPrice !== undefined)) return priceTime.aonTerms;
  const breaksTerms = minQty !== undefined && (tif !== "ioc" || minQty > qty);
  return breaksTerms || minQtyMethod !== "composite" ? priceTime.minQtyTerms : undefined;
}

/** A key that grows from the best price to the worst. */
export const depthKey = (side: Side, price: Price): number => -rank(side, price);

/** Pro-rata bears on an all-or-none order only where another order rests at its price. */
export function aonSharesPrice(side: Side, price: Price, { aonByPrice, ordersByPrice }: PriceTimeBook): boolean {
  const key = depthKey(side, price);
  if (aonByPrice.next(side, key)?.working !== price) return false;
  return ordersByPrice.next(side, key, ordersByPrice.next(side, key))?.working === price;
}

/** The resting all-or-none orders on a side that lock or cross the other, and are for `most` or less. */
function* crossing(side: Side, most: number, { context, aonOrders }: PriceTimeBook): Generator<Slice> {
  const { working } = context.first(opposite(side)) as Slice;
  let aon = aonOrders.next(side, -most);
  for (; aon && !beyond(side, working, aon.working); aon = aonOrders.next(side, -most, aon)) yield aon;
}

/** No order on this side can trade more. */
function mostFor(side: Side, { context }: PriceTimeBook): number {
  const { working } = context.first(side) as Slice;
  return context.search.sizeWithin(opposite(side), (price) => !beyond(side, price, working));
}

/** Lets the earliest resting all-or-none order that could now fill do so, if the convention allows. */
export function retryAllOrNone(book: PriceTimeBook): boolean {
  const { context, settings } = book;
  const [bid, ask] = [context.first("buy"), context.first("sell")];
  if (!bid || !ask || beyond("buy", ask.working, bid.working)) return false;
  if (SIDES.some((side) => !crossing(side, Infinity, book).next().done)) context.note(priceTime.aonRetry);
  if (!settings.aonRetries) return false;
  const [first, second] = SIDES.flatMap((side) => [...crossing(side, mostFor(side, book), book)])
    .filter(({ order }) => !order.terms.postOnly && canFillInFull(order, book))
    .sort((one, other) => one.time - other.time);
  if (second) context.note(priceTime.aonRetryOrder);
  if (first) context.send(first.order, "RETRY");
  return first !== undefined;
}
