import type { CqiEvent, MarketUpdate } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { beyond, lessAggressive } from "../../../../spec/model/side.js";
import { type Due, VenueModel } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";
import { CITATIONS } from "./citations.js";
import { type Signal, Signals } from "./signals.js";

const WAIT_NS = 10_000_000;

const AT_BAND = ["iex.bands", "iex.follow-band"];

/** For each clause that holds an order back, the parameter under which the order later follows the market. */
const FOLLOWS_BACK: Readonly<Record<string, keyof Rules>> = {
  "iex.slide-displayed": "followsAwayQuote",
  "iex.slide-hidden": "followsAwayQuote",
  "iex.bands": "followsBand",
  "iex.follow-band": "followsBand",
  "iex.short-sale": "shortSaleFollowsNbb",
};

/** D-Limit orders and price sliding. */
export class LimitOrderModel extends VenueModel {
  override readonly citations = CITATIONS;
  /** When each D-Limit order was last adjusted, and when its instruction is looked at. */
  readonly adjustments = new WeakMap<Order, { readonly at: number; readonly due: number }>();
  /** When each determination that has adjusted an order will be ten milliseconds old. */
  private readonly timers = new Set<number>();
  protected readonly signals = new Signals(this.ledger);

  override enter(order: Order): void {
    const signal = this.signals.on(order.side);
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
      const followsBack = AT_BAND.includes(order.placedBy) && !meets(side, price, band) && order.ceiling !== price;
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
      const isBehind = quote === null ? ledger.rules.actsWithoutNbb : passes(side, quote, price);
      if (this.timerOf(order) !== ledger.now || !isBehind || limit === null) continue;
      if (terms.dLimit === "cancel") order.cancelDue = "iex.cancel";
      else if (ledger.rules.repriceDuringSignal || !this.signals.on(side))
        order.moveTo(ledger.rules.ticks.within(side, lessAggressive(side, quote, limit)), "iex.reprice");
    }
  }

  override reaches(order: Order, price: Price): boolean {
    const { side, terms } = order;
    const { away, band } = this.ledger.market;
    const bounds = [this.reachOf(order), band[side], terms.iso ? null : away[side]];
    return !bounds.some((bound) => passes(side, price, bound)) && !meets(side, price, this.shortFloor(order));
  }

  /** How far an aggressor's own terms and history let it take. */
  reachOf({ terms, price, limit, ceiling }: Order): Price | null {
    return terms.dLimit && price === null && this.ledger.rules.takesBeforeAdjusting ? limit : ceiling;
  }

  override placed(order: Order, { price, why }: Due): void {
    const parameter = FOLLOWS_BACK[why];
    if (parameter && !this.ledger.rules[parameter]) order.ceiling = price;
  }

  override due(order: Order): Due {
    return this.dueUnder(order.ceiling, order);
  }

  protected dueUnder(ceiling: Price | null, order: Order): Due {
    const { side } = order;
    const { market, rules } = this.ledger;
    const [band, away, floor] = [market.band[side], market.away[side], this.shortFloor(order)];
    let due: Due = { price: ceiling, why: this.reasonFor(order) };
    if (band !== null && ceiling !== null && beyond(side, ceiling, band))
      due = {
        price: rules.ticks.within(side, band),
        why: order.anew && order.price !== null && beyond(side, band, order.price) ? "iex.follow-band" : "iex.bands",
      };
    if (due.price === null) return due;
    if (!order.isHidden && (floor === null || rules.displayedShortSaleStands))
      return floor === null
        ? this.slid(order, due, away, "iex.slide-displayed")
        : this.slid(order, due, floor, "iex.short-sale", "iex.short-sale-follows-stands");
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

  private timerOf(order: Order): number {
    const waits = order.terms.dLimit === "reprice" || order.terms.dLimit === "cancel";
    return (waits && this.adjustments.get(order)?.due) || 0;
  }

  private determine({ side: quote, price }: CqiEvent): void {
    const side = quote === "bid" ? "buy" : "sell";
    this.signals.determine(side, price);
    const signal = this.signals.on(side);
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
