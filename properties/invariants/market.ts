import type { MarketEvent, OrderEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import { type BySide, beyond, type Side } from "../../spec/model/side.js";

/** The world outside the book. Each update makes a new one, so identity tells whether any has come. */
export interface Market {
  /** The away quote that each side faces: the offer for a buy. */
  readonly away: BySide<Price | null>;
  /** The band that each side may not pass: the upper for a buy. */
  readonly band: BySide<Price | null>;
  readonly ssr: boolean;
}

export const NO_UPDATES: Market = { away: { buy: null, sell: null }, band: { buy: null, sell: null }, ssr: false };

export function marketAfter(market: Market, event: MarketEvent): Market {
  if (event.type === "away") return { away: { buy: event.ask, sell: event.bid }, band: market.band, ssr: market.ssr };
  if (event.type === "ssr") return { away: market.away, band: market.band, ssr: event.on };
  if (event.type !== "bands") return market;
  return { away: market.away, band: { buy: event.upper, sell: event.lower }, ssr: market.ssr };
}

/** For a buy, `price` is above a bound that exists. */
export const passes = (side: Side, price: Price, bound: Price | null): boolean =>
  bound !== null && beyond(side, price, bound);

/** For a buy, `price` is at or above a bound that exists. */
export const meets = (side: Side, price: Price, bound: Price | null): boolean =>
  bound !== null && !beyond(side, bound, price);

export const isHidden = (terms: OrderEvent): boolean => terms.displayQty === 0 || terms.peg !== undefined;
export const isImmediate = (terms: OrderEvent): boolean => terms.tif === "ioc" || terms.tif === "fok";
export const outlivesTheDay = (terms: OrderEvent): boolean => terms.tif === "gtc" || terms.tif === "gtd";

/** Whether a row is displayed at its working price, which ranks it ahead of the others there. */
export const isLit = (row: { readonly price: Price; readonly displayPrice: Price | null }): boolean =>
  row.displayPrice === row.price;
