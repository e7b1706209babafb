import type { MarketUpdate, OrderEvent, SessionEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite } from "../../../../spec/model/side.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Hold, Order } from "../../../invariants/ledger/order.js";
import { isImmediate, meets } from "../../../invariants/market.js";
import { SlidingModel } from "../../../invariants/sliding.js";
import { CITATIONS } from "./citations.js";
import { Drills, type Process } from "./drills.js";
import { type Cross, crossOf } from "./opening.js";
import { References } from "./references.js";
import { badTerms, exemption, failedCheck, isTooFarForBulk, withoutReference } from "./refusals.js";
import { Sessions } from "./sessions.js";
import { isEdgx, isNewEdgx } from "./versions.js";

export class CboeModel extends SlidingModel {
  override readonly slideClause = "cboe.slide";
  override readonly citations = CITATIONS;
  override readonly liftsUnchanged = true;
  override readonly crossClause = "cboe.opening-cross";
  override readonly electionClause = "cboe.stop-elected";
  readonly drills = new Drills(this.ledger);
  /** The cross of the last opening. */
  cross: Cross | null = null;
  readonly sessions = new Sessions(this.ledger, this.drills);
  /** For an arriving bulk message, the price of the first resting one that it may not take. */
  private readonly bulkInTheWay = new WeakMap<Order, Price>();
  private readonly references = new References(this.ledger);

  override refusals(terms: OrderEvent, replaced: Order | undefined): Refusals {
    const { ledger, sessions } = this;
    const isAskedNow = !sessions.holdOf({ terms }) || (ledger.rules.heldOrdersNeedQuote && sessions.isOpen);
    const needsQuote = terms.price === undefined && isAskedNow && !this.processFor(terms, replaced);
    return [
      ...badTerms(terms),
      !sessions.isOpen && isImmediate(terms) && "cboe.not-open",
      !exemption(terms, ledger.rules) && failedCheck(terms, ledger, replaced),
      isTooFarForBulk(terms, ledger) && "cboe.bulk-price",
      needsQuote && ledger.quote(opposite(terms.side)) === null && withoutReference(terms.side, ledger, replaced),
    ];
  }

  override hold(order: Order): Hold | null {
    const hold = this.sessions.holdOf(order);
    const { lastSale } = this.sessions;
    if (hold === "stop" && this.ledger.rules.stopSeesEarlierTrade && lastSale !== null)
      order.triggered = meets(order.side, lastSale, order.stopPrice);
    if (!hold && order.terms.bulk) this.findBulkInTheWay(order);
    return hold;
  }

  override replaceRefused(order: Order): void {
    if (order.terms.bulk) order.cancelDue = "cboe.bulk-refused-replace";
  }

  override reaches(order: Order, price: Price): boolean {
    return super.reaches(order, price) && !meets(order.side, price, this.bulkInTheWay.get(order) ?? null);
  }

  override remainder(order: Order): string | null {
    return this.bulkInTheWay.has(order) ? "cboe.bulk-no-take" : super.remainder(order);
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
    super.onUpdate(update);
    if (update.type === "sale") this.sold(update.price);
    if (update.type === "away") this.drills.restart((side) => ledger.quote(side, ledger.before));
    if (update.type !== "session") return;
    if (this.sessions.onUpdate(update)) this.open(update);
    this.releaseCloseOrders();
  }

  override sold(price: Price): void {
    if (this.sessions.phase !== "rth") return;
    this.sessions.lastSale = price;
    super.sold(price);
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
    this.references.shareAmongStops(stops);
  }

  override enter(order: Order): void {
    const { terms } = order;
    const { price: reference, why } = this.references.take(order);
    const process = this.processFor(terms);
    if (terms.bulk) order.moveTo(order.limit, "cboe.bulk");
    else if (process) this.drills.join(order, process);
    else if (reference !== null) this.drills.start(order, reference, why);
    else if (order.limit !== null) order.moveTo(order.limit, "cboe.no-reference");
    else this.enterWithoutReference(order);
    super.enter(order);
  }

  override leave(order: Order): void {
    this.drills.leave(order);
  }

  protected override restsMarketOrders(): boolean {
    return isNewEdgx(this.ledger.rules);
  }

  private processFor(terms: OrderEvent, replaced?: Order): Process | undefined {
    const mayJoin = !isImmediate(terms) || this.ledger.rules.immediateOrdersJoin;
    return mayJoin ? this.drills.running(terms.side, replaced) : undefined;
  }

  private findBulkInTheWay(order: Order): void {
    if (!isEdgx(this.ledger.rules.clauses)) return;
    for (const { order: other, price } of this.ledger.facing(order.side))
      if (other.terms.bulk && this.reaches(order, price)) this.bulkInTheWay.set(order, price);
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
    if (collar) this.references.shareCollar(ledger.due, collar);
  }

  private releaseCloseOrders(): void {
    if (!this.sessions.isClosing) return;
    const orders = this.ledger.orders.filter((order) => order.held === "close" && !order.cancelDue);
    this.references.shareAtClose(orders);
    this.ledger.due.push(...orders);
  }
}
