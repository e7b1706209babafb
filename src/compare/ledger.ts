import type { MarketEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Book, Report, RestingReport } from "../../spec/model/reports.js";

export interface OpenOrder {
  open: number;
  limit: Price | undefined;
  /** It may have several rows, which an engine may state one by one. */
  readonly reserve: boolean;
  /** The last statement of it. An order that has none is held. */
  resting?: RestingReport | undefined;
}

/** The reference's open orders, kept from its reports alone, so that the reference itself may run ahead. */
export class Ledger {
  private readonly orders = new Map<string, OpenOrder>();

  get(id: string): Readonly<OpenOrder> | undefined {
    return this.orders.get(id);
  }

  /** Takes the rows of a snapshot as plain orders. */
  restore(book: Book): void {
    this.orders.clear();
    for (const { id, qty, price, displayPrice } of [...book.bids, ...book.asks]) {
      const earlier = this.orders.get(id);
      const displayQty = displayPrice === null ? 0 : qty;
      const resting = earlier?.resting ?? { type: "resting", id, qty, price, displayQty, displayPrice };
      this.orders.set(id, { open: qty + (earlier?.open ?? 0), limit: price, reserve: !!earlier, resting });
    }
  }

  follow(event: MarketEvent, reports: readonly Report[]): void {
    const refused = "id" in event && reports.some((report) => report.type === "rejected" && report.id === event.id);
    const arrival = refused ? -1 : this.arrivalOf(event, reports);
    for (let index = 0; index <= reports.length; index++) {
      if (index === arrival) this.accept(event);
      const report = reports[index];
      if (report) this.record(report);
    }
  }

  /** Timers fire first, and may fill or end the order that the event is about to replace, or whose id it takes. */
  private arrivalOf(event: MarketEvent, reports: readonly Report[]): number {
    if (event.type !== "order" && event.type !== "replace") return -1;
    const earlier = this.orders.get(event.id);
    if (!earlier) return 0;
    let open = earlier.open;
    for (const [index, report] of reports.entries()) {
      if (event.type === "replace" && report.t === event.t) return index;
      if (report.type === "trade" && (report.buy === event.id || report.sell === event.id)) open -= report.qty;
      if (open <= 0 || (report.type === "cancelled" && report.id === event.id)) return index + 1;
    }
    return reports.length;
  }

  private accept(event: MarketEvent): void {
    if (event.type === "order") {
      this.orders.set(event.id, { open: event.qty, limit: event.price, reserve: !!event.displayQty });
    } else if (event.type === "replace") {
      const order = this.orders.get(event.id);
      if (order) Object.assign(order, { open: event.qty ?? order.open, limit: event.price ?? order.limit });
    }
  }

  private record(report: Report): void {
    if (report.type === "trade") {
      this.fill(report.buy, report.qty);
      this.fill(report.sell, report.qty);
    } else if (report.type === "cancelled") this.orders.delete(report.id);
    else if (report.type === "resting") {
      const order = this.orders.get(report.id) ?? { open: 0, limit: undefined, reserve: true };
      this.orders.set(report.id, Object.assign(order, { open: report.qty, resting: report }));
    } else if (report.type === "held") {
      const order = this.orders.get(report.id);
      if (order) order.resting = undefined;
    }
  }

  private fill(id: string, qty: number): void {
    const order = this.orders.get(id);
    if (!order) return;
    order.open -= qty;
    if (order.open <= 0) this.orders.delete(id);
  }
}
