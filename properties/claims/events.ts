import type { MarketEvent, OrderEvent } from "../../spec/model/events.js";
import { type Price, parsePrice } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";

// For writing a refutation.

const order =
  (side: Side) =>
  (id: string, qty: number, price: string | null, more: Partial<OrderEvent> = {}): MarketEvent => ({
    type: "order",
    t: 0,
    id,
    side,
    qty,
    ...(price && { price: parsePrice(price) }),
    ...more,
  });

export const [buy, sell] = [order("buy"), order("sell")];

const quote = (price: string | null): Price | null => (price === null ? null : parsePrice(price));

export const away = (bid: string | null, ask: string | null, t = 0): MarketEvent => ({
  type: "away",
  t,
  bid: quote(bid),
  ask: quote(ask),
});

export const unstableBid = (price: string, t = 0): MarketEvent => ({
  type: "cqi",
  t,
  side: "bid",
  price: quote(price),
});

export const clock = (t: number): MarketEvent => ({ type: "clock", t });
