import type { Price } from "../market/price.js";
import { type BySide, rank, type Side } from "../market/side.js";
import type { Desk, Watchlist } from "./desk.js";
import type { Order } from "./order.js";

/** Stop orders, from receipt until they enter the book. */
export class Stops {
  private readonly waiting: BySide<Watchlist>;
  private triggered: Order[][] = [];

  constructor(desk: Desk) {
    this.waiting = { buy: desk.watchlist(), sell: desk.watchlist() };
  }

  hold(order: Order): void {
    this.waiting[order.side].add(order, -rank(order.side, order.terms.stopPrice as Price));
  }

  /** A price at or above a buy stop's price triggers it. */
  trigger(side: Side, price: Price | null): void {
    if (price === null) return;
    const orders = this.waiting[side].takeFrom(-rank(side, price));
    if (orders.length > 0) this.triggered.push(orders);
  }

  lastSale(price: Price): void {
    this.trigger("buy", price);
    this.trigger("sell", price);
  }

  /** The stops that are due to enter, one list for each trigger. Undefined if there are none. */
  release(): Order[][] | undefined {
    return this.triggered.length > 0 ? this.triggered.splice(0) : undefined;
  }
}
