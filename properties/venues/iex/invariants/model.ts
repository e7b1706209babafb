import type { CqiEvent, MarketUpdate, OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { type BySide, beyond, lessAggressive, type Side } from "../../../../spec/model/side.js";
import { type Due, type Refusals, VenueModel } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";
import { CITATIONS } from "./citations.js";
import { refusalsAtIex } from "./refusals.js";

const SIGNAL_NS = 2_000_000;
const WAIT_NS = 10_000_000;

const AT_BAND = ["iex.bands", "iex.follow-band"];

interface Signal {
  readonly price: Price;
  readonly at: number;
}

export class IexModel extends VenueModel {
  override readonly citations = CITATIONS;
  /** When each D-Limit order was last adjusted, and when its instruction is looked at. */
  readonly adjustments = new WeakMap<Order, { readonly at: number; readonly due: number }>();
  /** When each determination that has adjusted an order will be ten milliseconds old. */
  private readonly timers = new Set<number>();
  private readonly signals: BySide<Signal | null> = { buy: null, sell: null };

  override refusals(terms: OrderEvent): Refusals {
    return refusalsAtIex(terms, this.ledger.rules);
  }

  override enter(order: Order): void {
    const signal = this.signalOn(order.side);
    if (signal && order.terms.dLimit && order.limit !== null && meets(order.side, order.limit, signal.price))
      this.adjust(order, signal, "iex.adjust-on-arrival");
    super.enter(order);
  }

  override onUpdate(update: MarketUpdate): void {
    if (update.type === "cqi") this.determine(update);
    if (update.type !== "bands") return;
    for (const order of this.ledger.orders) {
      const { side, price } = order;
      if (price === null) continue;
      const band = this.ledger.market.band[side];
      const followsBack = AT_BAND.includes(order.placedBy) && !meets(side, price, band);
      if (followsBack || passes(side, price, band)) order.anew = true;
    }
  }

  override nextTimer(): number {
    return this.timers.size > 0 ? Math.min(...this.timers) : Number.POSITIVE_INFINITY;
  }

  override elapse(): void {
    const { ledger } = this;
    this.timers.delete(ledger.now);
    const quotes = { buy: ledger.quote("buy"), sell: ledger.quote("sell") };
    for (const order of ledger.orders) {
      const { side, price, limit, terms } = order;
      const quote = quotes[side];
      if (this.timerOf(order) !== ledger.now || quote === null || !passes(side, quote, price)) continue;
      if (terms.dLimit === "cancel") order.cancelDue = "iex.cancel";
      else if (ledger.rules.repriceDuringSignal || !this.signalOn(side))
        order.moveTo(ledger.rules.ticks.within(side, lessAggressive(side, limit, quote)), "iex.reprice");
    }
  }

  override reaches(order: Order, price: Price): boolean {
    const { side } = order;
    return (
      super.reaches(order, price) &&
      !passes(side, price, this.ledger.market.band[side]) &&
      !meets(side, price, this.shortFloor(order))
    );
  }

  override due(order: Order): Due {
    const { side, ceiling } = order;
    const { market, rules } = this.ledger;
    const [band, away, floor] = [market.band[side], market.away[side], this.shortFloor(order)];
    let due: Due = { price: ceiling, why: this.reasonFor(order) };
    if (band !== null && ceiling !== null && beyond(side, ceiling, band))
      due = {
        price: rules.ticks.within(side, band),
        why: order.anew && order.price !== null && beyond(side, band, order.price) ? "iex.follow-band" : "iex.bands",
      };
    if (due.price === null) return due;
    if (!order.isHidden)
      return floor === null
        ? this.slid(order, due, away, "iex.slide-displayed")
        : this.slid(order, due, floor, "iex.short-sale", "iex.short-sale-follows");
    if (floor !== null && meets(side, due.price, floor))
      return { price: rules.ticks.behind(side, floor), why: "iex.short-sale" };
    return away !== null && beyond(side, due.price, away)
      ? { price: rules.ticks.within(side, away), why: "iex.slide-hidden" }
      : due;
  }

  /** The NBB, if this is a short sale that must stay above it. */
  shortFloor({ isShort }: Order): Price | null {
    return isShort && this.ledger.market.ssr ? this.ledger.quote("buy") : null;
  }

  private reasonFor({ anew, side, price, ceiling, limit, why }: Order): string {
    if (anew || price === null || ceiling === null) return why;
    return beyond(side, ceiling, price) ? "iex.follow" : ceiling === limit ? "common.rest" : "iex.stay-adjusted";
  }

  private signalOn(side: Side): Signal | null {
    const signal = this.signals[side];
    return signal && this.ledger.now < signal.at + SIGNAL_NS ? signal : null;
  }

  private timerOf(order: Order): number {
    const waits = order.terms.dLimit === "reprice" || order.terms.dLimit === "cancel";
    return (waits && this.adjustments.get(order)?.due) || 0;
  }

  private determine({ side: quote, price, t }: CqiEvent): void {
    const side = quote === "bid" ? "buy" : "sell";
    const signal = price === null ? null : { price, at: t };
    this.signals[side] = signal;
    for (const order of this.ledger.orders)
      if (
        signal &&
        order.side === side &&
        order.terms.dLimit &&
        order.price !== null &&
        meets(side, order.price, signal.price)
      )
        this.adjust(order, signal, "iex.adjust-at-rest");
  }

  private adjust(order: Order, signal: Signal, why: string): void {
    order.moveTo(this.ledger.rules.ticks.behind(order.side, signal.price), why);
    if (order.ceiling === null) order.cancelDue = "common.no-valid-price";
    this.timers.add(signal.at + WAIT_NS);
    this.adjustments.set(order, { at: this.ledger.now, due: signal.at + WAIT_NS });
  }
}
