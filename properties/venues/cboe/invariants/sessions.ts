import type { Phase, SessionEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Hold, Order } from "../../../invariants/ledger/order.js";
import { outlivesTheDay } from "../../../invariants/market.js";
import type { Drills } from "./drills.js";

const DAY_NS = 24 * 3600 * 1e9;
const CLOSE_ENTRY_NS = 180 * 1e9;

/** The phase of the market, and the orders that it holds, queues or cancels. */
export class Sessions {
  phase: Phase = "rth";
  lastSale: Price | null = null;
  private closeAt: number;

  constructor(
    private readonly ledger: Ledger,
    private readonly drills: Drills,
  ) {
    this.closeAt = ledger.rules.closeAt;
  }

  get isOpen(): boolean {
    return this.phase === "rth" || this.phase === "gth";
  }

  /** Whether close orders may be on the book. */
  get isClosing(): boolean {
    return this.phase === "rth" && this.ledger.now >= this.closeAt - CLOSE_ENTRY_NS;
  }

  holdOf({ terms }: Pick<Order, "terms">): Hold | null {
    if (terms.stopPrice !== undefined) return "stop";
    if (terms.tif === "close" && !this.isClosing) return "close";
    return this.isOpen ? null : "queue";
  }

  nextTimer(): number {
    if (this.phase !== "rth") return Number.POSITIVE_INFINITY;
    return this.isClosing ? this.closeAt : this.closeAt - CLOSE_ENTRY_NS;
  }

  elapse(): void {
    if (this.phase === "rth" && this.ledger.now === this.closeAt) this.turnTo("closed");
  }

  /** Gives whether the market has just opened. */
  onUpdate({ phase, closeAt, t }: SessionEvent): boolean {
    if (closeAt !== undefined) this.closeAt = closeAt;
    if (phase === this.phase) return false;
    this.turnTo(phase);
    if (this.closeAt <= t) {
      const today = t - (t % DAY_NS) + (this.ledger.rules.closeAt % DAY_NS);
      this.closeAt = today > t ? today : today + DAY_NS;
    }
    return this.isOpen;
  }

  private turnTo(phase: Phase): void {
    this.phase = phase;
    this.lastSale = null;
    for (const order of this.ledger.orders) {
      const drilled = this.drills.has(order);
      this.drills.leave(order);
      const cancels =
        order.terms.tif === "close" ? "close-cancels" : drilled ? "drilling-at-close" : "others-at-session-end";
      if (phase === "closed" && !outlivesTheDay(order.terms)) order.cancelDue ??= `cboe.${cancels}`;
      if (order.cancelDue || order.held) continue;
      order.rows = [];
      order.held = "queue";
      order.moveTo(order.limit, "common.rest");
      order.unreported = drilled ? "cboe.session-end" : "cboe.others-at-session-end";
    }
  }
}
