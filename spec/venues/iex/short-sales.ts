import type { Order, Slice } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { iex as rules } from "./clauses.prose.js";
import type { Iex } from "./venue.js";

const isTested = ({ terms }: Order, iex: Iex): boolean => terms.short === true && iex.priceTestIsOn;

/** 11.190(h)(4). Under the price test, a short sale takes nothing at or below the NBB. */
export function failsPriceTest(order: Order, price: Price, iex: Iex): boolean {
  const bid = isTested(order, iex) ? iex.quoteFor("buy") : null;
  if (bid === null) return false;
  const [best] = iex.context.displayed("buy");
  if (price > bid && bid !== iex.away.buy && price === best?.working) iex.context.note(rules.shortSweep);
  return price <= bid;
}

/** A short sale that lowers the NBB then meets other orders, so it cannot be sized up any further. */
export const wouldLowerNbb = (order: Order, taken: readonly Slice[], iex: Iex): boolean =>
  isTested(order, iex) && taken.some(({ display }) => display !== null) && iex.nationalBest("buy") !== iex.away.buy;
