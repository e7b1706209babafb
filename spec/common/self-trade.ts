import type { Order } from "./order.js";

export const sharesAccount = ({ terms: taker }: Order, { terms: maker }: Order): boolean =>
  taker.selfTrade !== undefined && taker.account !== undefined && taker.account === maker.account;

/** The orders that the aggressor's instruction cancels. */
export function selfTradeLosers(taker: Order, maker: Order): Order[] {
  if (taker.terms.selfTrade === "cancelNewest") return [taker];
  return taker.terms.selfTrade === "cancelOldest" ? [maker] : [maker, taker];
}
