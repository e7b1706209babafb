import type { MarketUpdate, Phase } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { VenueModel } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { isImmediate, outlivesTheDay } from "../../../invariants/market.js";
import { Uncross } from "./uncross.js";

/** The close and the call auction. */
export class SessionModel extends VenueModel {
  override readonly crossClause = "price-time.auction";
  phase: Phase = "rth";
  /** The auction that is trading now. */
  uncross: Uncross | null = null;
  protected lastSale: Price | null = null;
  private hasQueued = false;

  override onUpdate(update: MarketUpdate): void {
    if (update.type !== "session") return;
    this.phase = update.phase;
    this.hasQueued ||= update.phase === "queuing";
    if (update.phase === "closed")
      for (const order of this.ledger.orders)
        if (!outlivesTheDay(order.terms) && !isImmediate(order.terms)) order.cancelDue = "price-time.day-expiry";
    if (update.phase !== "rth" || !this.hasQueued) return;
    this.hasQueued = false;
    this.uncross = new Uncross(this.ledger, this.lastSale);
    this.endUncross();
  }

  override get isCrossing(): boolean {
    return this.uncross !== null;
  }

  override crossed(): void {
    this.uncross?.pairings.shift();
  }

  override sold(price: Price, _taker: Order | null): void {
    this.lastSale = price;
    if (this.uncross) this.uncross.tradedAt ??= price;
    this.endUncross();
  }

  private endUncross(): void {
    if (this.uncross?.pairings.length !== 0) return;
    this.uncross = null;
    for (const order of this.ledger.orders)
      if (order.limit === null && !order.held) order.cancelDue = "price-time.auction-market";
  }
}
