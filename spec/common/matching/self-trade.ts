import type { OrderEvent } from "../../model/events.js";
import type { Order } from "../order.js";
import type { Venue } from "../venue.js";

export type SelfTradeMode = NonNullable<OrderEvent["selfTrade"]>;

export const sharesAccount = ({ terms: taker }: Order, { terms: maker }: Order): boolean =>
  taker.selfTrade !== undefined && taker.account !== undefined && taker.account === maker.account;

/** What each order has left open after a self-trade is prevented. One with nothing is cancelled. */
type Outcome = (taker: number, maker: number) => { taker: number; maker: number };

const OUTCOMES: Record<SelfTradeMode, Outcome> = {
  cancelNewest: (_, maker) => ({ taker: 0, maker }),
  cancelOldest: (taker) => ({ taker, maker: 0 }),
  cancelBoth: () => ({ taker: 0, maker: 0 }),
  cancelSmallest: (taker, maker) => ({ taker: taker > maker ? taker : 0, maker: maker > taker ? maker : 0 }),
  decrement: (taker, maker) => ({ taker: Math.max(taker - maker, 0), maker: Math.max(maker - taker, 0) }),
};

export function afterSelfTrade(taker: Order, open: number, maker: Order, venue: Venue): ReturnType<Outcome> {
  const mode = venue.selfTradeMode?.(taker) ?? (taker.terms.selfTrade as SelfTradeMode);
  return OUTCOMES[mode](open, maker.open);
}
