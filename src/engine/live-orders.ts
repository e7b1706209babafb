import { byReceipt } from "../../spec/common/order.js";
import type { OrderRecord } from "./order-record.js";

/**
 * The live orders, by id. An id that is no longer live is blanked, and deleted later with others: a Map in which one
 * key is deleted and set again and again slows with its size, fifty times over at 50,000 orders.
 */
export class LiveOrders {
  size = 0;
  private byId = new Map<string, OrderRecord | undefined>();

  get(id: string): OrderRecord | undefined {
    return this.byId.get(id);
  }

  add(order: OrderRecord): void {
    this.byId.set(order.terms.id, order);
    this.size++;
  }

  remove(order: OrderRecord): void {
    this.byId.set(order.terms.id, undefined);
    if (--this.size * 2 + 16 > this.byId.size) return;
    const live = new Map<string, OrderRecord>();
    this.byId.forEach((each, id) => {
      if (each) live.set(id, each);
    });
    this.byId = live;
  }

  /** In order of receipt. */
  all(): OrderRecord[] {
    return [...this.byId.values()].filter((order) => order !== undefined).sort(byReceipt);
  }
}
