import type { SessionEvent } from "../../../../spec/model/events.js";
import { requireValues } from "../../../../spec/model/parameters.js";
import { ordersOfSnapshot } from "../../../engine/inspect.js";
import type { GivenBook } from "../../../protocol/given.js";
import type { Place, View } from "../../../readers/input-types.js";
import { snapshotOf } from "../../../readers/player.js";
import { dayOf, type Entry, type Examiner, isTradeLine, type Session } from "../entry.js";
import { auctionClauses } from "../findings.js";
import { Uncrossing } from "./call-auction.js";
import { Crossings } from "./crossings.js";
import { FillOrKill } from "./fill-or-kill.js";
import { AT_ONCE } from "./order-life.js";
import { type Claim, Priority } from "./priority.js";
import { Reporter, type TimedTrade } from "./reporter.js";
import { Requests } from "./requests.js";
import { ShownBook, type ShownOrder } from "./shown-book.js";
import { Trades } from "./trades.js";
import type { ViewRules } from "./view-rules.js";

/** A book that is quiet for so long over midnight has closed. */
const OVERNIGHT = 4 * 3600e9;

/** Judges market data, or one member's log. Neither has every order, so no reference can play it. */
export class PartialView implements Examiner {
  private readonly book: ShownBook;
  private readonly reporter: Reporter;
  private readonly priority: Priority;
  private readonly crossings: Crossings | undefined;
  private readonly trades: Trades;
  private readonly requests: Requests;
  private uncrossing: Uncrossing | undefined;
  private lastEvent: Entry["event"] | undefined;
  private readonly foks: FillOrKill;

  constructor(
    private readonly session: Session,
    view: Exclude<View, "full">,
  ) {
    const { rulebook, settings, results, mergedByTime, unorderedFills } = session;
    requireValues(rulebook, session.start.params);
    const isMember = view === "member";
    const rules: ViewRules = {
      isMember,
      slides: rulebook.features.includes("away"),
      hidesAcross: settings.postOnlyMeetsHidden === "cross" || settings.marketRemainder === "rest",
      byTime: settings.allocation !== "pro-rata",
      mergedByTime,
      unorderedFills,
      isOver: (order, t) => this.isOver(order, t),
      isEvidence: (order, claim) => !isMember || this.isEvidenceForMember(order, claim),
    };
    this.book = new ShownBook(results);
    this.reporter = new Reporter(session);
    this.priority = new Priority(this.book, this.reporter, rules);
    this.foks = new FillOrKill(this.book, this.reporter, rules);
    this.crossings = isMember ? undefined : new Crossings(this.book, this.reporter, results);
    this.requests = new Requests(this.book, this.crossings, session);
    this.trades = new Trades(this.book, this.priority, this.crossings, this.reporter, results, rules);
  }

  restore(given: GivenBook, place: Place): void {
    const snapshot = snapshotOf(given, this.session.settings.quantityStep);
    for (const terms of ordersOfSnapshot(snapshot, this.book.now)) this.requests.arrive(terms, { ...place, lines: 0 });
  }

  examine(entry: Entry): void {
    const { event, reports, implied, lost = [] } = entry;
    const { book } = this;
    if (!implied) this.endAuction();
    if (!this.uncrossing && (!implied || event.t > book.now)) this.priority.endGroup();
    if (event.t > book.now) this.priority.endInstant();
    this.crossings?.before(entry);
    const hasClosed = event.t - book.now >= OVERNIGHT || this.session.rulebook.features.includes("away");
    if (hasClosed && dayOf(event.t) > dayOf(book.now)) this.requests.endDay();
    book.now = Math.max(book.now, event.t);
    if (!implied) this.lastEvent = event;
    this.foks.endAt(event.t);
    for (const id of lost) this.requests.doubt(book.live(id));
    if (!implied) this.apply(entry);
    for (const line of reports) {
      if (isTradeLine(line)) this.trade({ ...line, t: line.report.t ?? event.t });
      else {
        // The auction's trades wait to be judged together, and came before this.
        if (line.report.type === "cancelled" && this.uncrossing?.trades.length) this.endAuction();
        this.requests.hear(line, event);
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
    const { event } = entry;
    if (event.type === "session") this.changePhase(event, entry);
    else if ("id" in event) this.requests.apply(event, entry);
    else if (event.type !== "clock") this.session.results.skip(entry, "event that only the full view uses");
  }

  private isEvidenceForMember({ terms, t, open }: ShownOrder, { trade, order }: Claim): boolean {
    const { lastEvent } = this;
    const { rulebook, settings } = this.session;
    // Self-trade prevention may have cancelled it, and a log of trades would not say so.
    const prevents = this.requests.hasSelfTrade || settings.selfTradeMode !== rulebook.defaults.selfTradeMode;
    if (prevents && terms.account !== undefined) return false;
    if (settings.stopsEnterFirst && t === trade.t) return false;
    // An aggressor may take another firm's all-or-none order, for which this one was too small.
    const isArriving =
      lastEvent !== undefined && "id" in lastEvent && lastEvent.id === order?.id && trade.t - lastEvent.t < AT_ONCE;
    const mayTake = isArriving || order?.terms.stopPrice !== undefined || settings.aonRetries;
    return !(mayTake && open < trade.report.qty && rulebook.features.includes("aon"));
  }

  private trade(trade: TimedTrade): void {
    if (this.uncrossing?.takes(trade)) return;
    this.endAuction();
    const expected = "no trade until the auction ends";
    const fault = this.requests.isCall && {
      clauses: auctionClauses(this.session.rulebook),
      symptom: "extra trade",
      expected,
      orders: [],
    };
    this.trades.judge(trade, fault ? { fault } : undefined);
    if (!this.crossings) this.foks.add(trade);
  }

  private isOver({ terms }: ShownOrder, t: number): boolean {
    const last = this.lastEvent;
    return (
      t - terms.t >= AT_ONCE || (last !== undefined && last !== terms && t >= last.t && (last.t > terms.t || t === 0))
    );
  }

  private changePhase({ phase }: SessionEvent, entry: Entry): void {
    if (phase === "closed") this.requests.endDay();
    if (this.requests.isCall && phase !== "queuing" && phase !== "closed") {
      this.uncrossing = new Uncrossing(
        entry,
        this.book,
        this.reporter,
        this.session.rulebook,
        this.crossings !== undefined,
      );
    }
    this.requests.isCall = phase === "queuing" || (this.requests.isCall && phase === "closed");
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
}
