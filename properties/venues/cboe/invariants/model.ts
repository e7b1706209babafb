import type { MarketUpdate, OrderEvent, SessionEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite } from "../../../../spec/model/side.js";
import { type Due, type Refusals, VenueModel } from "../../../invariants/ledger/model.js";
import type { Hold, Order } from "../../../invariants/ledger/order.js";
import { isImmediate, meets } from "../../../invariants/market.js";
import { CITATIONS } from "./citations.js";
import { Drills } from "./drills.js";
import { type Cross, crossOf } from "./opening.js";
import { badTerms, exemption, failedCheck, withoutReference } from "./refusals.js";
import { Sessions } from "./sessions.js";
import { isNewEdgx } from "./versions.js";

/** A reference price that several orders share. It is unknown until the first of them enters. */
interface Shared {
  price?: Price | null;
  readonly why: string;
}

export class CboeModel extends VenueModel {
  override readonly citations = CITATIONS;
  override readonly liftsUnchanged = true;
  override readonly crossClause = "cboe.opening-cross";
  override readonly electionClause = "cboe.stop-elected";
  readonly drills = new Drills(this.ledger);
  /** The cross of the last opening. */
  cross: Cross | null = null;
  private readonly sessions = new Sessions(this.ledger, this.drills);
  private readonly shared = new WeakMap<Order, Shared>();

  override refusals(terms: OrderEvent, replaced: Order | undefined): Refusals {
    const { ledger, sessions } = this;
    const entersAtMarket = terms.price === undefined && !sessions.holdOf({ terms });
    const needsQuote = entersAtMarket && (isImmediate(terms) || !this.drills.running(terms.side, replaced));
    return [
      ...badTerms(terms),
      !sessions.isOpen && isImmediate(terms) && "cboe.not-open",
      !exemption(terms, ledger.rules) && failedCheck(terms, ledger, replaced),
      needsQuote && ledger.quote(opposite(terms.side)) === null && withoutReference(terms.side, ledger, replaced),
    ];
  }

  override hold(order: Order): Hold | null {
    return this.sessions.holdOf(order);
  }

  override holdingClause({ held, limit }: Order): string {
    if (held === "close") return limit === null ? "cboe.market-on-close" : "cboe.close-held";
    return held === "stop" ? "cboe.stop-held" : "cboe.queue";
  }

  override nextTimer(): number {
    return Math.min(this.drills.nextStep(), this.sessions.nextTimer());
  }

  override elapse(): void {
    this.sessions.elapse();
    this.drills.step();
    this.releaseCloseOrders();
  }

  override onUpdate(update: MarketUpdate): void {
    const { ledger } = this;
    if (update.type === "sale") this.sold(update.price);
    if (update.type === "away") this.drills.restart((side) => ledger.quote(side, ledger.before));
    if (update.type !== "session") return;
    if (this.sessions.onUpdate(update)) this.open(update);
    this.releaseCloseOrders();
  }

  override sold(price: Price): void {
    if (this.sessions.phase === "rth") super.sold(price);
  }

  override crossed(buy: Order, sell: Order, qty: number): void {
    for (const order of [buy, sell]) this.cross?.shares.set(order, this.shareOf(order) - qty);
  }

  /** What an order has still to trade in the opening cross. */
  shareOf(order: Order): number {
    return this.cross?.shares.get(order) ?? 0;
  }

  override isTriggered({ triggered, side, stopPrice }: Order): boolean {
    if (triggered || this.sessions.phase !== "rth") return triggered;
    const quote = this.ledger.quote(side);
    return quote !== null && meets(side, quote, stopPrice);
  }

  override elect(stops: readonly Order[]): void {
    if (isNewEdgx(this.ledger.rules)) this.share(stops, "cboe.share-by-trigger", ({ side }) => side);
    else this.share(stops, "cboe.share-by-stop-price", ({ side, terms }) => side + terms.stopPrice);
  }

  override enter(order: Order): void {
    const { side, terms } = order;
    const shared = this.shared.get(order);
    this.shared.delete(order);
    const reference = shared?.price === undefined ? this.ledger.quote(opposite(side)) : shared.price;
    if (shared) shared.price = reference;
    const process = isImmediate(terms) ? undefined : this.drills.running(side);
    if (terms.bulk) order.moveTo(order.limit, "cboe.bulk");
    else if (process) this.drills.join(order, process);
    else if (reference !== null) this.drills.start(order, reference, shared?.why);
    else if (order.limit !== null) order.moveTo(order.limit, "cboe.no-reference");
    else this.enterWithoutReference(order);
    super.enter(order);
  }

  override leave(order: Order): void {
    this.drills.leave(order);
  }

  override due(order: Order): Due {
    return this.slid(order, super.due(order), this.ledger.market.away[order.side], "cboe.slide");
  }

  protected override restsMarketOrders(): boolean {
    return isNewEdgx(this.ledger.rules);
  }

  private enterWithoutReference(order: Order): void {
    order.cancelDue = withoutReference(order.side, this.ledger);
    order.limit = this.ledger.rules.ticks.fine;
    order.moveTo(order.limit, "cboe.no-bid-limit");
  }

  private open({ collar }: SessionEvent): void {
    const { ledger } = this;
    ledger.due = ledger.orders.filter((order) => order.held === "queue");
    this.cross = crossOf(ledger.due, collar, ledger);
    if (!collar) return;
    for (const order of ledger.due)
      this.shared.set(order, { price: order.side === "buy" ? collar.ask : collar.bid, why: "cboe.opening-entry" });
  }

  private releaseCloseOrders(): void {
    if (!this.sessions.isClosing) return;
    const orders = this.ledger.orders.filter((order) => order.held === "close" && !order.cancelDue);
    this.share(orders, "cboe.share-at-close", ({ side }) => side);
    this.ledger.due.push(...orders);
  }

  private share(orders: readonly Order[], why: string, keyOf: (order: Order) => string): void {
    const groups = new Map<string, Shared>();
    for (const order of orders) {
      const group = groups.get(keyOf(order)) ?? { why };
      groups.set(keyOf(order), group);
      this.shared.set(order, group);
    }
  }
}
