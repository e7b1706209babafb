import type { OrderEvent, ReplaceEvent, SessionEvent } from "../../../../spec/model/events.js";
import { featuresOf } from "../../../../spec/model/features.js";
import { requireValues } from "../../../../spec/model/parameters.js";
import type { Price } from "../../../../spec/model/price.js";
import type { Params } from "../../../../spec/model/settings.js";
import { ordersOfSnapshot } from "../../../engine/inspect.js";
import type { GivenBook } from "../../../protocol/given.js";
import type { Place, View } from "../../../readers/input-types.js";
import { snapshotOf } from "../../../readers/player.js";
import { findRulebook, type Rulebook } from "../../../registry.js";
import { dayOf, type Entry, type Examiner, isTradeLine, type ReportLine, type Session } from "../entry.js";
import { auctionClauses } from "../findings.js";
import type { Results } from "../results.js";
import { Uncrossing } from "./call-auction.js";
import { Crossings } from "./crossings.js";
import { FillOrKill } from "./fill-or-kill.js";
import { AT_ONCE } from "./order-life.js";
import { type Claim, Priority } from "./priority.js";
import { Reporter, type TimedTrade } from "./reporter.js";
import { ShownBook, type ShownOrder } from "./shown-book.js";
import { Trades } from "./trades.js";

/** An order with no other instructions is displayed at its limit, and trades with whatever reaches it. */
const IN_QUEUE: ReadonlySet<string> = new Set([
  "gtc",
  "gtd",
  "reserve",
  "postOnly",
  "selfTrade",
  "antiInternalization",
]);
/** A book that is quiet for so long over midnight has closed. */
const OVERNIGHT = 4 * 3600e9;
const UNSEEN = "change of an order that the log does not show";

/** Judges market data, or one member's log. Neither has every order, so no reference can play it. */
export class PartialView implements Examiner {
  private readonly rulebook: Rulebook;
  private readonly settings: Params;
  private readonly book: ShownBook;
  private readonly reporter: Reporter;
  private readonly priority: Priority;
  private readonly crossings: Crossings | undefined;
  private readonly trades: Trades;
  private isCall = false;
  private uncrossing: Uncrossing | undefined;
  private lastEvent: Entry["event"] | undefined;
  private hasSelfTrade = false;
  private readonly foks: FillOrKill;

  constructor(
    session: Session,
    private readonly results: Results,
    view: Exclude<View, "full">,
  ) {
    this.rulebook = findRulebook(session.start.rulebook);
    requireValues(this.rulebook, session.start.params);
    this.settings = { ...this.rulebook.defaults, ...session.start.params };
    const [isMember, slides] = [view === "member", this.rulebook.features.includes("away")];
    const byTime = this.settings.allocation !== "pro-rata";
    this.book = new ShownBook(results);
    this.reporter = new Reporter(session, this.rulebook, results);
    this.priority = new Priority(this.book, this.reporter, {
      byTime,
      mayBeRepriced: isMember && slides,
      mergedByTime: session.mergedByTime,
      isEvidence: (order, claim) => !isMember || this.isEvidenceForMember(order, claim),
    });
    this.foks = new FillOrKill(this.book, this.reporter, (order, t) => this.isOver(order, t));
    this.crossings = isMember ? undefined : new Crossings(this.book, this.reporter, results);
    this.trades = new Trades(this.book, this.priority, this.crossings, this.reporter, results, {
      byTime,
      slides,
      hidesAcross: this.settings.postOnlyMeetsHidden === "cross" || this.settings.marketRemainder === "rest",
      knowsSizes: isMember,
      unorderedFills: session.unorderedFills,
      isOver: (order, t) => this.isOver(order, t),
    });
  }

  restore(given: GivenBook, place: Place): void {
    const snapshot = snapshotOf(given, this.settings.quantityStep);
    for (const terms of ordersOfSnapshot(snapshot, this.book.now)) this.arrive(terms, { ...place, lines: 0 });
  }

  examine(entry: Entry): void {
    const { event, reports, implied, lost = [] } = entry;
    const { book } = this;
    if (!implied) this.endAuction();
    if (!this.uncrossing && (!implied || event.t > book.now)) this.priority.endGroup();
    if (event.t > book.now) this.priority.endInstant();
    this.crossings?.before(entry);
    if (
      dayOf(event.t) > dayOf(book.now) &&
      (event.t - book.now >= OVERNIGHT || this.rulebook.features.includes("away"))
    )
      this.endDay();
    book.now = Math.max(book.now, event.t);
    if (!implied) this.lastEvent = event;
    this.foks.endAt(event.t);
    for (const id of lost) this.doubt(book.live(id));
    if (!implied) this.apply(entry);
    for (const line of reports) {
      if (isTradeLine(line)) this.trade({ ...line, t: line.report.t ?? event.t });
      else {
        // The auction's trades wait to be judged together, and came before this.
        if (line.report.type === "cancelled" && this.uncrossing?.trades.length) this.endAuction();
        this.hear(line, entry);
      }
    }
  }

  close(): void {
    this.endAuction();
    this.priority.endGroup();
    this.priority.endInstant();
    this.crossings?.close();
    this.foks.endAt(Number.POSITIVE_INFINITY);
    this.book.close();
  }

  private apply(entry: Entry): void {
    const { event, reports } = entry;
    const { book, results } = this;
    if (event.type === "session") this.changePhase(event, entry);
    else if (!("id" in event)) {
      if (event.type !== "clock") results.skip(entry, "event that only the full view uses");
    } else if (reports.some(({ report }) => report.type === "rejected" && report.id === event.id)) {
      if (event.type === "order" && !book.live(event.id)) book.end(book.add(event, entry), "rejected", entry);
    } else if (event.type === "order") this.arrive(event, entry);
    else {
      const order = book.orders.get(event.id);
      if (!order) results.skip(entry, UNSEEN);
      else if (event.type === "replace") this.replace(order, event, entry);
      else if (!order.ending || order.ending.how === "filled") this.cancel(order, entry);
    }
  }

  private arrive(terms: OrderEvent, place: Place): void {
    const { book } = this;
    const namesake = book.live(terms.id);
    if (namesake) book.end(namesake, "cancelled", place);
    const last = book.orders.get(terms.id);
    const order = book.add(terms, place);
    const isNextSlice =
      this.crossings &&
      last?.limit === terms.price &&
      (namesake || last?.ending?.how === "filled") &&
      last?.side === terms.side;
    if (isNextSlice && this.settings.sliceKeepsPriority) order.earliest = last.earliest;
    this.hasSelfTrade ||= terms.selfTrade !== undefined;
    // A member's second order with a live id was refused, or the first has ended unseen.
    order.isUncertain =
      !this.crossings &&
      namesake !== undefined &&
      (namesake.entry !== undefined || namesake.isUncertain || !this.isNewDay(namesake));
    if ((terms.tif === "ioc" || terms.tif === "fok") && terms.stopPrice === undefined && !order.isUncertain)
      book.end(order, "immediate", place);
    else this.place(order);
  }

  private isEvidenceForMember({ terms, t, open }: ShownOrder, { trade, order }: Claim): boolean {
    const { settings, lastEvent } = this;
    // Self-trade prevention may have cancelled it, and a log of trades would not say so.
    if (
      terms.account !== undefined &&
      (this.hasSelfTrade || settings.selfTradeMode !== this.rulebook.defaults.selfTradeMode)
    )
      return false;
    if (settings.stopsEnterFirst && t === trade.t) return false;
    // An aggressor may take another firm's all-or-none order, for which this one was too small.
    const isArriving =
      lastEvent !== undefined && "id" in lastEvent && lastEvent.id === order?.id && trade.t - lastEvent.t < AT_ONCE;
    const mayTake = isArriving || order?.terms.stopPrice !== undefined || settings.aonRetries;
    return !(mayTake && open < trade.report.qty && this.rulebook.features.includes("aon"));
  }

  private isNewDay({ terms }: ShownOrder): boolean {
    return (terms.tif ?? "day") === "day" && dayOf(terms.t) < dayOf(this.book.now);
  }

  private place(order: ShownOrder): void {
    this.book.unqueue(order);
    if (!featuresOf(order.terms, this.rulebook).every((feature) => IN_QUEUE.has(feature))) return;
    if (!this.crossings && this.mayBeRefused(order, order.limit)) return;
    if (this.crossings && !this.isCall) this.crossings.admit(order);
    else this.book.queue(order);
  }

  /** A member's log need not give its rejections. */
  private mayBeRefused({ terms }: ShownOrder, price: Price | undefined): boolean {
    const { tick } = this.settings;
    const isBadReserve = terms.displayQty !== undefined && terms.displayQty >= terms.qty;
    return terms.postOnly === true || isBadReserve || (tick !== undefined && price !== undefined && price % tick !== 0);
  }

  private cancel(order: ShownOrder, place: Place): void {
    if (!order.ending && this.crossings?.has(order) && order.open === order.terms.qty) {
      for (const line of [order, place]) this.results.skip(line, "order that crosses and is deleted at once");
    }
    // An order that the trades have filled was there for them, whenever its deletion is stamped.
    if (order.ending) this.priority.endInstant();
    this.book.end(order, "cancelled", place);
  }

  private replace(order: ShownOrder, { qty = order.open, price = order.limit, t }: ReplaceEvent, entry: Entry): void {
    const { book } = this;
    if (order.ending) {
      // Market data shows a reserve order again after its shown size has traded.
      if (this.crossings && order.ending.how === "filled" && qty > 0)
        this.arrive({ ...order.terms, t, qty, price }, entry);
      else if (order.ending.how !== "filled" || this.crossings) this.results.skip(entry, UNSEEN);
      return;
    }
    const isConfirmed = entry.reports.some(({ report }) => report.type === "resting" && report.id === order.id);
    if (!this.crossings && !isConfirmed && (order.terms.stopPrice !== undefined || this.mayBeRefused(order, price)))
      this.doubt(order);
    const [isSamePrice, before] = [price === order.limit, order.open];
    order.open = qty;
    if (isSamePrice && qty < before && this.settings.reduceKeepsPriority !== false) return;
    book.delay(order);
    // The sources do not say whether a replace that changes nothing costs an order its place.
    if (isSamePrice && qty === before) return;
    Object.assign(order, {
      limit: price,
      t,
      earliest: order.latest,
      tradedAt: undefined,
      isReported: order.isReported && isSamePrice,
    });
    if (!isSamePrice || order.entry) this.place(order);
  }

  private doubt(order: ShownOrder | undefined): void {
    if (!order) return;
    order.isUncertain = true;
    this.book.unqueue(order);
  }

  private hear(line: ReportLine, { event }: Entry): void {
    const { report } = line;
    const order = "id" in report ? this.book.live(report.id) : undefined;
    if (
      report.type === "cancelled" &&
      order &&
      !(event.type === "replace" && event.id === order.id && report.qty !== order.open)
    ) {
      if (report.qty !== undefined && report.qty < order.open && order.terms.account !== undefined)
        order.open -= report.qty;
      else this.book.end(order, "cancelled", line);
    } else if (report.type !== "cancelled" && report.type !== "rejected") {
      const isAtLimit =
        report.type === "resting" &&
        [report.price, report.displayPrice].every((price) => price === undefined || price === order?.limit);
      if (order && !isAtLimit) this.book.unqueue(order);
      this.results.skip(line, "report that only the full view judges");
    } else if (report.type === "rejected" && order && !("id" in event && event.id === order.id)) this.doubt(order);
  }

  private trade(trade: TimedTrade): void {
    if (this.uncrossing?.takes(trade)) return;
    this.endAuction();
    const expected = "no trade until the auction ends";
    const fault = { clauses: auctionClauses(this.rulebook), symptom: "extra trade", expected, orders: [] };
    this.trades.judge(trade, this.isCall ? { fault } : undefined);
    if (!this.crossings) this.foks.add(trade);
  }

  private isOver({ terms }: ShownOrder, t: number): boolean {
    const last = this.lastEvent;
    return (
      t - terms.t >= AT_ONCE || (last !== undefined && last !== terms && t >= last.t && (last.t > terms.t || t === 0))
    );
  }

  private changePhase({ phase }: SessionEvent, entry: Entry): void {
    if (phase === "closed") this.endDay();
    if (this.isCall && phase !== "queuing" && phase !== "closed") {
      const isPlain = this.rulebook.features.includes("auction");
      this.uncrossing = new Uncrossing(
        entry,
        this.book,
        this.reporter,
        auctionClauses(this.rulebook),
        isPlain,
        isPlain && this.crossings !== undefined,
      );
    }
    this.isCall = phase === "queuing" || (this.isCall && phase === "closed");
  }

  private endAuction(): void {
    const { uncrossing, reporter } = this;
    if (!uncrossing) return;
    this.uncrossing = undefined;
    const [faultOf, before] = [uncrossing.priceCheck(), reporter.count];
    for (const trade of uncrossing.trades) this.trades.judge(trade, { fault: faultOf(trade) });
    this.priority.endGroup();
    this.priority.endInstant();
    uncrossing.finish(reporter.count > before);
  }

  /** Day orders end with their day, and a log need not say so. */
  private endDay(): void {
    for (const order of this.book.orders.values()) if ((order.terms.tif ?? "day") === "day") this.book.unqueue(order);
  }
}
