import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { type BySide, lessAggressive, opposite, rank, SIDES, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";

/** Which stops are triggered, under each convention. */
export class StopTriggers {
  private lastSale: Price | null = null;
  /** The last that could elect a stop on each side. */
  private readonly lastFor: BySide<Price | null> = { buy: null, sell: null };

  constructor(private readonly ledger: Ledger) {}

  refusals({ side, price: limit, stopPrice }: OrderEvent): Refusals {
    if (stopPrice === undefined) return [];
    const { rules } = this.ledger;
    const price = this.priceFor(side);
    return [
      rules.rejectsStopPastLimit && passes(side, stopPrice, limit ?? null) && "price-time.stop-held-limit",
      rules.stopWithoutPrice === "reject" && price === null && "price-time.stop-held-no-price",
      rules.rejectsTriggeredStop && price !== null && meets(side, price, stopPrice) && "price-time.stop-held-triggered",
    ];
  }

  receive(stop: Order): void {
    const earlier = this.ledger.rules.stopSeesEarlierTrade ? this.lastFor[stop.side] : null;
    if (this.lastSale === null) stop.triggered = this.isMet(stop);
    else stop.triggered = earlier !== null && meets(stop.side, earlier, stop.stopPrice);
  }

  sold(price: Price, taker: Order | null): void {
    const { rules, orders } = this.ledger;
    if (rules.stopTrigger === "quote") return;
    const sides = rules.stopTrigger === "aggressor" && taker ? [taker.side] : SIDES;
    this.lastSale = price;
    for (const side of sides) this.lastFor[side] = price;
    for (const order of orders) if (order.held && sides.includes(order.side)) order.triggered ||= this.isMet(order);
  }

  isTriggered(stop: Order): boolean {
    return this.ledger.rules.stopTrigger === "quote" ? this.isMet(stop) : stop.triggered;
  }

  /** They come in order of receipt. */
  putInOrder(stops: Order[]): void {
    const { stopOrder } = this.ledger.rules;
    if (stopOrder === "receipt") return;
    const distance = ({ side, stopPrice }: Order): number =>
      rank(stopOrder === "furthest" ? opposite(side) : side, stopPrice as Price);
    stops.sort((a, b) => a.side.localeCompare(b.side) || distance(a) - distance(b));
  }

  private isMet({ side, stopPrice }: Order): boolean {
    const price = this.priceFor(side);
    return price === null ? this.ledger.rules.stopWithoutPrice === "elect" : meets(side, price, stopPrice);
  }

  private priceFor(side: Side): Price | null {
    const { ledger } = this;
    const price =
      ledger.rules.stopTrigger === "quote"
        ? ledger.facing(side).reduce((best: Price | null, { order }) => lessAggressive(side, order.limit, best), null)
        : this.lastSale;
    return price ?? (ledger.rules.stopWithoutPrice === "zero" ? (0 as Price) : null);
  }
}
