import type { MarketEvent, OrderEvent, ReplaceEvent } from "../../../../spec/model/events.js";
import { featuresOf } from "../../../../spec/model/features.js";
import type { Price } from "../../../../spec/model/price.js";
import type { Place } from "../../../readers/input-types.js";
import { dayOf, type Entry, isDayOrder, type ReportLine, type Session } from "../entry.js";
import type { Crossings } from "./crossings.js";
import type { ShownBook, ShownOrder } from "./shown-book.js";

/** An order with no other instructions is displayed at its limit, and trades with whatever reaches it. */
const IN_QUEUE = new Set(["gtc", "gtd", "reserve", "postOnly", "selfTrade", "antiInternalization"]);
const UNSEEN = "change of an order that the log does not show";

/** Applies a log's orders, cancels and replaces to the book, and its reports other than trades. */
export class Requests {
  /** During a call, orders queue without trading. */
  isCall = false;
  hasSelfTrade = false;

  constructor(
    private readonly book: ShownBook,
    /** Only market data has them. */
    private readonly crossings: Crossings | undefined,
    private readonly session: Session,
  ) {}

  apply(event: MarketEvent & { readonly id: string }, entry: Entry): void {
    const { book } = this;
    const order = book.orders.get(event.id);
    if (entry.reports.some(({ report }) => report.type === "rejected" && report.id === event.id)) {
      if (event.type === "order" && !book.live(event.id)) book.end(book.add(event, entry), "rejected", entry);
    } else if (event.type === "order") this.arrive(event, entry);
    else if (!order) this.session.results.skip(entry, UNSEEN);
    else if (event.type === "replace") this.replace(order, event, entry);
    else if (!order.ending || order.ending.how === "filled") this.cancel(order, entry);
  }

  arrive(terms: OrderEvent, place: Place): void {
    const { book, crossings } = this;
    const [last, sameId] = [book.orders.get(terms.id), book.live(terms.id)];
    const isShownAgain = last?.side === terms.side && last.limit === terms.price && (sameId || last.open <= 0);
    if (sameId) book.end(sameId, "cancelled", place);
    const order = book.add(terms, place);
    if (crossings && isShownAgain && this.session.settings.sliceKeepsPriority) order.earliest = last.earliest;
    this.hasSelfTrade ||= terms.selfTrade !== undefined;
    // A member's second order with a live id was refused, or the first has ended unseen.
    if (sameId && !crossings) order.isUncertain = !isDayOrder(sameId.terms) || dayOf(sameId.t) === dayOf(terms.t);
    const isImmediate = (terms.tif === "ioc" || terms.tif === "fok") && terms.stopPrice === undefined;
    if (isImmediate && !order.isUncertain) book.end(order, "immediate", place);
    else this.place(order);
  }

  hear(line: ReportLine, event: MarketEvent): void {
    const { report } = line;
    const order = "id" in report ? this.book.live(report.id) : undefined;
    const isItsRequest = "id" in event && event.id === order?.id;
    if (report.type !== "cancelled" && report.type !== "rejected") {
      const prices = report.type === "resting" ? [report.price, report.displayPrice] : [null];
      if (order && prices.some((price) => price !== undefined && price !== order.limit)) this.book.unqueue(order);
      this.session.results.skip(line, "report that only the full view judges");
    } else if (report.type === "rejected") {
      if (!isItsRequest) this.doubt(order);
    } else if (order) {
      // A replace may show as a cancel of the old order, and self-trade prevention may take off only a part.
      if (event.type === "replace" && isItsRequest && report.qty !== order.open) return;
      if (report.qty !== undefined && report.qty < order.open && order.terms.account) order.open -= report.qty;
      else this.book.end(order, "cancelled", line);
    }
  }

  doubt(order: ShownOrder | undefined): void {
    if (!order) return;
    order.isUncertain = true;
    this.book.unqueue(order);
  }

  /** Day orders end with their day, and a log need not say so. */
  endDay(): void {
    for (const order of this.book.orders.values()) if (isDayOrder(order.terms)) this.book.unqueue(order);
  }

  private place(order: ShownOrder): void {
    this.book.unqueue(order);
    if (!featuresOf(order.terms, this.session.rulebook).every((feature) => IN_QUEUE.has(feature))) return;
    if (this.mayBeRefused(order, order.limit)) return;
    if (this.crossings && !this.isCall) this.crossings.admit(order);
    else this.book.queue(order);
  }

  /** A member's log need not give its rejections. */
  private mayBeRefused({ terms }: ShownOrder, price: Price | undefined): boolean {
    if (this.crossings) return false;
    const { tick } = this.session.settings;
    const isBadReserve = terms.displayQty !== undefined && terms.displayQty >= terms.qty;
    return terms.postOnly === true || isBadReserve || (tick !== undefined && price !== undefined && price % tick !== 0);
  }

  private cancel(order: ShownOrder, place: Place): void {
    if (!order.ending && this.crossings?.has(order) && order.open === order.terms.qty) {
      for (const line of [order.place, place])
        this.session.results.skip(line, "order that crosses and is deleted at once");
    }
    this.book.end(order, "cancelled", place);
  }

  private replace(order: ShownOrder, { qty = order.open, price = order.limit, t }: ReplaceEvent, entry: Entry): void {
    const terms = { ...order.terms, t, qty, price };
    if (order.ending) {
      // Market data shows a reserve order again after its shown size has traded.
      if (this.crossings && order.ending.how === "filled" && qty > 0) this.arrive(terms, entry);
      return;
    }
    const isConfirmed = entry.reports.some(({ report }) => report.type === "resting" && report.id === order.id);
    const isHeld = !this.crossings && order.terms.stopPrice !== undefined;
    if (!isConfirmed && (isHeld || this.mayBeRefused(order, price))) this.doubt(order);
    const [isSamePrice, before] = [price === order.limit, order.open];
    order.open = qty;
    if (isSamePrice && qty < before && this.session.settings.reduceKeepsPriority !== false) return;
    this.book.delay(order);
    // The sources do not say whether a replace that changes nothing costs an order its place.
    if (isSamePrice && qty === before) return;
    // Market data cannot tell a larger order from a reserve that tops up its display in place.
    if (isSamePrice && this.crossings && this.session.settings.sliceTopsUp) return;
    order.restate(terms, entry);
    order.isReported &&= isSamePrice;
    if (!isSamePrice || order.entry) this.place(order);
  }
}
