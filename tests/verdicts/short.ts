import { parsePrice } from "../../spec/model/price.js";

// Events and reports in few words. A price is in dollars.

export const $ = (dollars) => (dollars == null ? dollars : parsePrice(dollars));

const order = (side) => (id, qty, price, more) => ({
  type: "order",
  t: 0,
  id,
  side,
  qty,
  ...(price && { price: $(price) }),
  ...more,
});
export const [buy, sell] = [order("buy"), order("sell")];
export const cancel = (id, t = 0) => ({ type: "cancel", t, id });
export const replace = (id, change) => ({ type: "replace", t: 0, id, ...change });
export const clock = (t) => ({ type: "clock", t });

export const trade = (buy, sell, qty, price, more) => ({ type: "trade", buy, sell, qty, price: $(price), ...more });
export const row = (id, qty, price, display = price) => ({ id, qty, price: $(price), displayPrice: $(display) });
