import { byReceipt } from "../../spec/common/order.js";
import type { Ticket } from "./ticket.js";

/**
 * The live orders, by id. A finished order's entry is emptied and swept later: a Map keeps each deleted entry in its
 * bucket until it next grows, so deleting and setting one id over and over, as replaces do, slows with the book's size.
 */
export class Register {
  size = 0;
  private entries = new Map<string, Ticket | undefined>();

  get(id: string): Ticket | undefined {
    return this.entries.get(id);
  }

  add(order: Ticket): void {
    this.entries.set(order.terms.id, order);
    this.size++;
  }

  remove(order: Ticket): void {
    this.entries.set(order.terms.id, undefined);
    this.size--;
    if (this.entries.size > 2 * this.size) this.sweep();
  }

  /** In order of receipt. */
  all(): Ticket[] {
    return [...this.entries.values()].filter((order) => order !== undefined).sort(byReceipt);
  }

  private sweep(): void {
    const live = new Map<string, Ticket>();
    for (const [id, order] of this.entries) if (order) live.set(id, order);
    this.entries = live;
  }
}
