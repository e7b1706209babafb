import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { type BySide, lessAggressive, rank, SIDES, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets } from "../../../invariants/market.js";

/** Which stops are triggered, under each convention. */
export class StopTriggers {
  private readonly lastSale: BySide<Price | null> = { buy: null, sell: null };

  constructor(private readonly ledger: Ledger) {}

  refusals({ side, stopPrice }: OrderEvent): Refusals {
    if (stopPrice === undefined) return [];
    const { rules } = this.ledger;
    const price = this.priceFor(side);
    if (price === null) return [rules.stopWithoutPrice === "reject" && "price-time.stop-held-no-price"];
    return [rules.rejectsTriggeredStop && meets(side, price, stopPrice) && "price-time.stop-held-triggered"];
  }

  receive(stop: Order): void {
    const { stopTrigger, stopSeesEarlierTrade } = this.ledger.rules;
    if (stopTrigger !== "quote" && (stopSeesEarlierTrade || this.priceFor(stop.side) === null))
      stop.triggered = this.isMet(stop);
  }

  sold(price: Price, taker: Order | null): void {
    const { rules, orders } = this.ledger;
    if (rules.stopTrigger === "quote") return;
    const sides = rules.stopTrigger === "aggressor" && taker ? [taker.side] : SIDES;
    for (const side of sides) this.lastSale[side] = price;
    for (const order of orders) if (order.held && sides.includes(order.side)) order.triggered ||= this.isMet(order);
  }

  isTriggered(stop: Order): boolean {
    return this.ledger.rules.stopTrigger === "quote" ? this.isMet(stop) : stop.triggered;
  }

  /** They come in order of receipt. */
  putInOrder(stops: Order[]): void {
    if (this.ledger.rules.stopOrder === "receipt") return;
    const distance = ({ side, stopPrice }: Order): number => rank(side, stopPrice as Price);
    stops.sort((a, b) => a.side.localeCompare(b.side) || distance(a) - distance(b));
  }

  private isMet({ side, stopPrice }: Order): boolean {
    const price = this.priceFor(side);
    return price === null ? this.ledger.rules.stopWithoutPrice === "elect" : meets(side, price, stopPrice);
  }

  private priceFor(side: Side): Price | null {
    if (this.ledger.rules.stopTrigger !== "quote") return this.lastSale[side];
    return this.ledger
      .facing(side)
      .reduce((best: Price | null, { order }) => lessAggressive(side, order.limit, best), null);
  }
}
