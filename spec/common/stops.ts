import type { Price } from "../model/price.js";
import { type BySide, rank, type Side } from "../model/side.js";
import type { VenueContext, Watchlist } from "./context.js";
import type { Order } from "./order.js";

/** Stop orders, from receipt until they enter the book. */
export class Stops {
  private readonly waiting: BySide<Watchlist>;
  private triggered: Order[][] = [];

  constructor(context: VenueContext) {
    this.waiting = { buy: context.watchlist(), sell: context.watchlist() };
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

  get hasTriggered(): boolean {
    return this.triggered.length > 0;
  }

  /** Those that are triggered, and have yet to enter. */
  get pending(): Order[] {
    return this.triggered.flat().filter(({ children }) => children.length > 0);
  }

  /** The stops that are due to enter, one list for each trigger. Undefined if there are none. */
  release(): Order[][] | undefined {
    return this.triggered.length > 0 ? this.triggered.splice(0) : undefined;
  }
}
