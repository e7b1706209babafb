import type { MarketUpdate, OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { RestingReport } from "../../../../spec/model/reports.js";
import { lessAggressive } from "../../../../spec/model/side.js";
import type { Turn } from "../../../invariants/ledger/checks.js";
import { type Fits, moves } from "../../../invariants/ledger/fits.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";
import { RoundLotModel, roundLotCitations } from "../../../invariants/odd-lots.js";
import type { Slid } from "../../../invariants/sliding.js";

const CITATIONS: Readonly<Record<string, Fits>> = {
  ...roundLotCitations("memx"),
  "memx.replenish": (order) => order.isReserveOrder && moves(order),
  "memx.reserve-price": (order, _, { market, before }) => order.isReserveOrder && market !== before,
  "memx.reduce-reserve-first": (order) => order.isReserveOrder && order.unreported === "common.reduce",
};

const restsWithReserve = (order: Order): boolean => order.isReserveOrder && order.rows.length > 0;

/** One report stands for a whole reserve order, whose two rows move one by one, so those are judged on the book. */
export class MemxModel extends RoundLotModel {
  protected readonly prefix = "memx";
  override readonly slideClause = "memx.slide";
  override readonly citations = CITATIONS;
  override showsLifts = true;
  /** The first moment of the last event in which each order was topped up. */
  readonly toppedUp = new WeakMap<Order, number>();
  /** The same for the last update that made each order move at once. */
  private readonly movedByUpdate = new WeakMap<Order, number>();

  override refusals({ side, price, tif = "day", postOnly, displayQty = 0, qty }: OrderEvent): Refusals {
    const { ledger } = this;
    const isDayLimit = price !== undefined && tif === "day";
    const reach = lessAggressive(side, price ?? null, ledger.market.away[side]);
    return [
      postOnly && !isDayLimit && "memx.post-only-terms",
      displayQty > 0 &&
        displayQty < qty &&
        (!isDayLimit || displayQty % ledger.rules.roundLot !== 0) &&
        "memx.reserve-terms",
      postOnly && ledger.facing(side).some((row) => !passes(side, row.price, reach)) && "memx.post-only",
    ];
  }

  override enter(order: Order): void {
    this.showsLifts &&= !order.isReserveOrder;
    super.enter(order);
  }

  override onUpdate(update: MarketUpdate): void {
    this.showsLifts = !this.ledger.orders.some(({ isReserveOrder }) => isReserveOrder);
    super.onUpdate(update);
    for (const order of this.showsLifts ? [] : this.ledger.orders)
      if (order.price !== null && this.mustMove(order)) this.movedByUpdate.set(order, this.ledger.began);
  }

  /** An odd lot that is left alone by a trade or a move goes in the next round, and a reserve order hides where that begins. */
  override isSurelyLifted(order: Order): boolean {
    return this.showsLifts || !this.isLocked(order) || this.movedByUpdate.get(order) === this.ledger.began;
  }

  override seek(turn: Turn): void {
    const { order, clear } = turn;
    if (restsWithReserve(order)) return;
    super.seek(turn);
    if (clear && order.terms.postOnly && this.ledger.facing(order.side).some((row) => this.reaches(order, row.price)))
      order.cancelDue ??= "memx.post-only";
  }

  override restate(order: Order, { price, displayPrice }: RestingReport): void {
    const { ledger } = this;
    const { side, reserve } = order;
    const before =
      order.statements.findLast((each) => each.displayPrice !== null) ??
      order.opened.find((row) => row.displayPrice !== null);
    const offer = this.offer(order);
    if (displayPrice === null) return;
    if (before && meets(side, before.displayPrice as Price, offer) && !meets(side, displayPrice, offer))
      this.limitSlide(order);
    const display = order.rows.find((row) => !row.isReserve);
    if (display) display.displayPrice = displayPrice;
    if (!reserve || order.ambiguous || order.displayed >= ledger.rules.roundLot) return;
    if (display) {
      reserve.qty += display.qty;
      order.takeFrom(display, display.qty);
    }
    order.cutChild(reserve, price, displayPrice, ++ledger.moment);
    this.toppedUp.set(order, ledger.began);
  }

  override due(order: Order): Slid {
    // A trade that does not tell which row it was with leaves in doubt whether a round lot is displayed.
    const isInDoubt = this.isLocked(order) && this.ledger.orders.some(({ ambiguous }) => ambiguous);
    if (!restsWithReserve(order) && !isInDoubt) return super.due(order);
    return { price: order.price, displayPrice: order.rows[0]?.displayPrice ?? null, why: "", isOpen: true };
  }

  override mayDisplay(order: Order, report: RestingReport): boolean {
    return order.isReserveOrder || super.mayDisplay(order, report);
  }

  override misfit(order: Order): string | null {
    return restsWithReserve(order) ? null : super.misfit(order);
  }

  override possibleCancel({ terms, side, limit, rows }: Order): string | null {
    const { market, before, orders } = this.ledger;
    if (this.showsLifts || rows.length === 0 || !terms.postOnly || market === before) return null;
    const mayTrade = orders.some((other) => other.side !== side && !passes(side, other.limit as Price, limit));
    return mayTrade ? "memx.post-only" : null;
  }

  override mayCancel(order: Order): boolean {
    if (this.showsLifts || order.rows.length === 0) return false;
    if (this.possibleCancel(order)) return true;
    const { rules, orders } = this.ledger;
    const { terms, side } = order;
    const isLow = order.displayed < rules.roundLot || orders.some(({ ambiguous }) => ambiguous);
    const wasLocked = order.opened.some(
      ({ displayPrice }) => displayPrice && meets(side, displayPrice, this.offer(order)),
    );
    if (!isLow || !wasLocked) return this.onArrival(order).price === null && order.reserve !== undefined;
    const isOddLot = rules.priceSliding === "display" && (order.open < rules.roundLot || order.ambiguous);
    return isOddLot || terms.cancelIfRepriced === true || this.onArrival(order).price === null;
  }
}
