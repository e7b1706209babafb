import type { OrderEvent } from "../model/events.js";
import { MAX_PRICE, type Price } from "../model/price.js";
import type { BySide, Side } from "../model/side.js";

export interface Placement {
  /** Where it ranks and trades. */
  readonly working: Price;
  readonly display: Price | null;
}

/** A part of an order with its own prices and time. Only a reserve order has more than one. */
export interface Slice extends Placement {
  readonly order: Order;
  readonly role: "displayed" | "hidden" | "reserve";
  readonly qty: number;
  /** Its place in time priority: lower is earlier. */
  readonly time: number;
}

export interface Order {
  terms: OrderEvent;
  readonly side: Side;
  /** Its place in the order of receipt. */
  readonly receipt: number;
  readonly open: number;
  /** Null on a market order. */
  limit: Price | null;
  /** The most aggressive price that it may have: its limit, or the price that a rule last gave it. */
  ceiling: Price | null;
  readonly isOnBook: boolean;
  /** Every slice but the reserve. */
  readonly children: readonly Slice[];
  readonly reserve: Slice | null;
}

/** The working price of a market order that rests. It ranks ahead of every limit, and no report or book shows it. */
export const AT_MARKET: Readonly<BySide<Price>> = { buy: (MAX_PRICE + 1) as Price, sell: -1 as Price };

export const isAtMarket = ({ working, order }: Slice): boolean => working === AT_MARKET[order.side];

export const totalOf = (parts: readonly { readonly qty: number }[]): number =>
  parts.reduce((sum, part) => sum + part.qty, 0);

export const byReceipt = (one: Order, other: Order): number => one.receipt - other.receipt;

export const isImmediate = ({ tif }: OrderEvent): boolean => tif === "ioc" || tif === "fok";
