import type { KnownOrder } from "./known-order.js";

const ENDINGS_KEPT = 1000;

/** The orders that may be live, and how the last few others ended. Memory follows the open orders. */
export class KnownOrders {
  private readonly live = new Map<string, KnownOrder>();
  private endings = new Map<string, Ending>();
  private olderEndings: Map<string, Ending> | undefined;

  get size(): number {
    return this.live.size;
  }

  keepOnly(ids: ReadonlySet<string>): void {
    for (const id of this.live.keys()) if (!ids.has(id)) this.end(id, "excused");
  }

  get(id: string): KnownOrder | undefined {
    return this.live.get(id);
  }

  add(order: KnownOrder): void {
    this.live.set(order.id, order);
  }

  endingOf(id: string): Ending | undefined {
    return this.endings.get(id) ?? this.olderEndings?.get(id);
  }

  end(id: string, ending: Ending): void {
    this.live.delete(id);
    this.endings.set(id, ending);
    if (this.endings.size < ENDINGS_KEPT) return;
    this.olderEndings = this.endings;
    this.endings = new Map();
  }
}

/** Nothing more is said of an "excused" id: it has been complained of once, or its end was never shown. */
export type Ending = "filled" | "cancelled" | "rejected" | "ioc" | "fok" | "market" | "excused";
