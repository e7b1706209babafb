import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite } from "../../../../spec/model/side.js";
import type { Turn } from "../../../invariants/ledger/checks.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Due, Refusals } from "../../../invariants/ledger/model.js";
import type { Hold, Order, Row } from "../../../invariants/ledger/order.js";
import { isImmediate, passes } from "../../../invariants/market.js";
import { CITATIONS } from "./citations.js";
import { isTooSmallFor, pastEveryLimit, prevention, tradableBy, wouldTake } from "./matching.js";
import { SessionModel } from "./sessions.js";
import { StopTriggers } from "./stops.js";

export const modelOf = ({ model }: Ledger): PriceTimeModel => model as PriceTimeModel;

export class PriceTimeModel extends SessionModel {
  override readonly citations = CITATIONS;
  override readonly electedStopMayCancel = true;
  override readonly electionClause = "price-time.stop-elected";
  /** The aggressor in the last trade. */
  lastTaker: Order | null = null;
  private readonly stops = new StopTriggers(this.ledger);
  /** The all-or-none order that can fill, and has begun to. */
  private filling: Order | undefined;

  override refusals(terms: OrderEvent): Refusals {
    const { aon, minQty, minQtyMethod, postOnly, stopPrice, price, displayQty, tif, qty } = terms;
    const { phase, ledger } = this;
    return [
      aon && (price === undefined || (displayQty ?? stopPrice) !== undefined) && "price-time.aon-terms",
      minQty !== undefined && !(tif === "ioc" && minQty <= qty) && "price-time.min-qty-terms",
      minQtyMethod && minQtyMethod !== "composite" && "price-time.min-qty-terms",
      phase === "closed" && "price-time.closed",
      phase === "queuing" && isImmediate(terms) && "price-time.auction-terms",
      postOnly && !stopPrice && phase === "rth" && wouldTake(terms, qty, ledger) && "price-time.post-only",
      ...this.stops.refusals(terms),
    ];
  }

  override replaceRefusal({ held }: Order): string | false {
    return held !== null && !this.ledger.rules.replacesHeldStop && "price-time.stop-held-replace";
  }

  override hold(order: Order): Hold | null {
    order.ranksAsDisplayed = this.ledger.rules.hiddenKeepsPriority;
    if (this.phase === "queuing" && order.stopPrice === null) order.why = "price-time.auction-queue";
    if (order.stopPrice !== null) this.stops.receive(order);
    return super.hold(order);
  }

  override holdingClause(): string {
    return "price-time.stop-held";
  }

  override unlistedClause({ limit, held }: Order): string | null {
    if (limit !== null || held) return null;
    return this.phase === "queuing" ? "price-time.auction-queue" : "price-time.market-rests";
  }

  override sold(price: Price, taker: Order | null): void {
    super.sold(price, taker);
    this.lastTaker = taker;
    this.stops.sold(price, taker);
  }

  override isTriggered(order: Order): boolean {
    return this.phase === "rth" && this.stops.isTriggered(order);
  }

  override elect(stops: Order[]): void {
    this.stops.putInOrder(stops);
  }

  override enter(order: Order): void {
    const { postOnly, aon, minQty = 0, tif } = order.terms;
    if (this.phase !== "rth") return;
    if (postOnly && wouldTake(order.terms, order.open, this.ledger)) order.cancelDue = "price-time.post-only";
    super.enter(order);
    if (aon && this.fillable(order) === order.open) this.filling = order;
    else if (aon && tif === "ioc") order.cancelDue ??= "price-time.aon";
    if (minQty > 0 && this.fillable(order) < Math.min(minQty, order.open)) order.cancelDue ??= "price-time.min-qty";
  }

  override reaches(order: Order, price: Price): boolean {
    return (!order.terms.aon || order === this.filling) && this.mayTake(order, price);
  }

  override passesOver(taker: Order, row: Row): boolean {
    return isTooSmallFor(taker.open, row);
  }

  override sharers(rows: Row[]): Row[] {
    const sharing = rows.filter(({ order }) => !order.terms.aon);
    return sharing.length > 0 ? sharing : rows.slice(0, 1);
  }

  override tradePrice(taker: Order, row: Row): Price | null {
    return row.order.limit ?? taker.limit ?? this.lastSale;
  }

  /** An aggressor that waits for stops comes back after them, and then a resting all-or-none order tries again. */
  override nextAggressor(): Order | undefined {
    const { orders, rules } = this.ledger;
    if (this.phase !== "rth") return undefined;
    const waiting = rules.stopsEnterFirst && orders.find((order) => !order.held && order.rows.length === 0);
    if (waiting || !rules.aonRetries) return waiting || undefined;
    const canFill = (order: Order): boolean => order.stands && this.fillable(order) === order.open;
    return (
      orders.find((order) => order === this.filling && order.rows.length > 0) ??
      orders.find((order) => order.terms.aon && canFill(order))
    );
  }

  override seek({ order }: Turn): void {
    const { ledger } = this;
    if (order.rows.length > 0 && order === this.nextAggressor()) this.filling = order;
    while (!order.cancelDue) {
      const best = ledger.bestFacing(order.side, order).filter((row) => this.reaches(order, row.price));
      if (best.length === 0) this.becomeLimit(order);
      const next = ledger.rules.allocation === "pro-rata" ? this.sharers(best) : best.slice(0, 1);
      const own = next.find((row) => prevention(order.terms, row.order.terms, ledger.rules));
      if (!own) return;
      const mode = prevention(order.terms, own.order.terms, ledger.rules);
      if (mode !== "cancelNewest") own.order.cancelDue = "price-time.self-trade";
      if (mode !== "cancelOldest") order.cancelDue = "price-time.self-trade";
    }
  }

  override hit(row: Row): void {
    const { ledger } = this;
    const { order, qty, price, time } = row;
    const { reserve } = order;
    if (!reserve || (qty > 0 && !ledger.rules.sliceTopsUp)) return;
    if (qty > 0) {
      row.qty = Math.min(order.open, order.terms.displayQty as number);
      order.takeFrom(reserve, row.qty - qty);
    } else {
      order.cutChild(reserve, price, price, ledger.rules.sliceKeepsPriority ? time : ++ledger.moment);
    }
    order.unreported = "price-time.replenish";
  }

  override due(order: Order): Due {
    return { price: order.limit ?? pastEveryLimit(order.side), why: order.why };
  }

  protected override restsMarketOrders({ side }: Order): boolean {
    const { rules, orders } = this.ledger;
    const meetsAnother = orders.some(
      (other) => other.side !== side && other.stands && other.price === pastEveryLimit(other.side),
    );
    return this.phase === "queuing" || (rules.marketRemainder === "rest" && !meetsAnother);
  }

  protected override fillable(order: Order): number {
    const [best] = this.ledger.bestFacing(order.side);
    if (!best || !this.mayTake(order, best.price)) return 0;
    return tradableBy(order, (row) => this.mayTake(order, row.price), this.ledger);
  }

  private mayTake({ side, limit, terms }: Order, price: Price): boolean {
    if (this.phase !== "rth" || terms.postOnly) return false;
    return limit === null
      ? this.lastSale !== null || price !== pastEveryLimit(opposite(side))
      : !passes(side, price, limit);
  }

  private becomeLimit(order: Order): void {
    const applies = this.ledger.rules.marketRemainder === "limit" && order === this.lastTaker;
    if (!applies || order.limit !== null || isImmediate(order.terms)) return;
    order.terms = { ...order.terms, price: this.lastSale as Price };
    order.limit = this.lastSale;
    order.moveTo(this.lastSale, "price-time.market-to-limit");
  }
}
