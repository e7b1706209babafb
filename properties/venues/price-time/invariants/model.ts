import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { rank, type Side } from "../../../../spec/model/side.js";
import type { Turn } from "../../../invariants/ledger/checks.js";
import { type Refusals, VenueModel } from "../../../invariants/ledger/model.js";
import type { Hold, Order, Row } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";
import { CITATIONS } from "./citations.js";

/** Whether an aggressor's instruction forbids it to trade with `other`. */
export const avoids = (taker: OrderEvent, other: OrderEvent): boolean =>
  taker.selfTrade !== undefined && taker.account !== undefined && taker.account === other.account;

/** At one price, new slices come after the displayed rows and before the non-displayed ones. */
const layer = (row: Row): number => (row.displayPrice !== null ? 0 : row.isReserve ? 1 : 2);

export class PriceTimeModel extends VenueModel {
  override readonly citations = CITATIONS;
  override readonly electedStopMayCancel = true;
  override readonly electionClause = "price-time.stop-elected";
  private lastSale: Price | null = null;

  override refusals({ postOnly, stopPrice, side, price }: OrderEvent): Refusals {
    return [postOnly && stopPrice === undefined && this.isMarketable(side, price ?? null) && "price-time.post-only"];
  }

  override hold(order: Order): Hold | null {
    if (this.ledger.rules.stopSeesEarlierTrade && this.lastSale !== null)
      order.triggered = meets(order.side, this.lastSale, order.stopPrice);
    return super.hold(order);
  }

  override holdingClause(): string {
    return "price-time.stop-held";
  }

  override sold(price: Price): void {
    this.lastSale = price;
    super.sold(price);
  }

  override enter(order: Order): void {
    if (order.terms.postOnly && this.isMarketable(order.side, order.limit)) order.cancelDue = "price-time.post-only";
    super.enter(order);
  }

  override seek({ order }: Turn): void {
    const { selfTrade } = order.terms;
    while (selfTrade && !order.cancelDue) {
      const best = this.ledger.bestFacing(order.side);
      const next = this.ledger.rules.allocation === "pro-rata" ? best : best.slice(0, 1);
      const own = next.find((row) => avoids(order.terms, row.order.terms) && this.reaches(order, row.price));
      if (!own) return;
      if (selfTrade !== "cancelNewest") own.order.cancelDue = "price-time.self-trade";
      if (selfTrade !== "cancelOldest") order.cancelDue = "price-time.self-trade";
    }
  }

  override hit({ order, qty, price }: Row): void {
    const reserve = qty <= 0 ? order.reserve : undefined;
    if (!reserve) return;
    order.cutChild(reserve, price, price, ++this.ledger.moment);
    order.unreported = "price-time.replenish";
  }

  protected override fillable(order: Order): number {
    const isOwn = (row: Row): boolean => avoids(order.terms, row.order.terms);
    const inRank = (a: Row, b: Row): number =>
      this.ledger.rules.allocation === "pro-rata" ? Number(isOwn(b)) - Number(isOwn(a)) : a.time - b.time;
    const rows = this.ledger
      .facing(order.side)
      .filter((row) => this.reaches(order, row.price))
      .sort((a, b) => rank(order.side, a.price) - rank(order.side, b.price) || layer(a) - layer(b) || inRank(a, b));
    let fillable = 0;
    for (const row of rows) {
      if (!isOwn(row)) fillable += row.qty;
      else if (order.terms.selfTrade !== "cancelOldest") break;
    }
    return fillable;
  }

  private isMarketable(side: Side, limit: Price | null): boolean {
    return this.ledger.facing(side).some((row) => !passes(side, row.price, limit));
  }
}
