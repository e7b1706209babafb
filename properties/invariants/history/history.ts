import type { MarketEvent, OrderEvent, Phase, ReplaceEvent } from "../../../spec/model/events.js";
import type { Book, Report, TradeReport } from "../../../spec/model/reports.js";
import { SIDES, type Side } from "../../../spec/model/side.js";
import { type Market, marketAfter, NO_UPDATES } from "../market.js";
import type { Rules } from "../rules.js";
import { endsOnArrival, isOffTick, surelyAccepts, tradesIn } from "./certainty.js";
import type { HistoryChecks } from "./checks.js";
import { KnownOrder } from "./known-order.js";
import { KnownOrders } from "./known-orders.js";
import { readBook } from "./listing.js";

/** What is certain of a history from its events and trades alone. The cost of an event does not grow with the book. */
export class History {
  readonly orders = new KnownOrders();
  event: MarketEvent = { type: "clock", t: 0 };
  market = NO_UPDATES;
  /** The other market in which this event's trades may have happened: the one before it, if a timer may have fired. */
  earlier = NO_UPDATES;
  /** As the last session event gave it, and as it was before this event. */
  phase: Phase = "rth";
  earlierPhase: Phase = "rth";
  /** How many of this event's trades have been read. */
  trades = 0;
  /** The history opened with a snapshot, so orders may be held that it never showed. */
  restored = false;
  /** Some quote, band or collar was off the tick, and no rule says what price an order takes from such a one. */
  sawOffTickUpdate = false;
  /** The accounts whose orders may have lost size with no trade. */
  readonly decrementing = new Set<string | undefined>();
  /** How many events have been read. */
  count = 0;
  private hasTradingTimers = false;
  private traded: KnownOrder[] = [];

  constructor(
    readonly rules: Rules,
    private readonly givesStates: boolean,
  ) {}

  restore(book: Book): void {
    this.restored = true;
    // A venue that slides its orders may have given a row any limit beyond its price.
    const { slides } = this.rules.traits;
    this.hasTradingTimers ||= slides;
    for (const side of SIDES)
      for (const { id, qty, price } of side === "buy" ? book.bids : book.asks) {
        const terms: OrderEvent = { type: "order", t: 0, id, side, qty: 0, tif: "gtc" };
        const order = this.orders.get(id) ?? new KnownOrder(terms, null);
        order.open += qty;
        order.limit = slides ? null : price;
        order.exact = !slides;
        this.orders.add(order);
      }
  }

  read(event: MarketEvent, reports: readonly Report[], book: Book | undefined, checks: HistoryChecks): void {
    const afterTimers = this.hasTradingTimers && event.t > this.event.t;
    const before = this.market;
    this.market = marketAfter(before, event);
    this.earlier = afterTimers ? before : this.market;
    this.earlierPhase = this.phase;
    if (event.type === "session") this.phase = event.phase;
    this.event = event;
    this.trades = 0;
    this.count++;
    this.sawOffTickUpdate ||= isOffTick(event, this.rules);

    const refused = this.givesStates ? reports.some((report) => report.type === "rejected") : undefined;
    if (event.type === "order") this.arrive(event, refused);
    else if (event.type === "replace") this.replace(event, refused, afterTimers && tradesIn(reports, event.id));
    for (const report of reports) if (report.type === "trade") this.trade(report, checks);
    if (this.trades > 0) for (const order of this.traded.splice(0)) checks.traded(order, this);
    this.retire(event, reports, refused);
    if (book) readBook(book, this, checks);
  }

  /** Whether `test` holds in whichever market this event's trades happened. */
  surely(test: (market: Market) => boolean): boolean {
    return test(this.market) && (this.earlier === this.market || test(this.earlier));
  }

  private arrive(terms: OrderEvent, refused: boolean | undefined): void {
    const sameId = this.orders.get(terms.id);
    if (refused && !sameId) this.orders.end(terms.id, "rejected");
    if (refused) return;
    const order = new KnownOrder(terms, this.market);
    order.doubtful = sameId !== undefined;
    this.orders.add(order);
    if (terms.selfTrade === "decrement" && terms.account !== undefined) this.decrementing.add(terms.account);
    this.hasTradingTimers ||= this.rules.traits.timerMayTrade(terms, this.rules);
  }

  private replace(event: ReplaceEvent, refused: boolean | undefined, afterTimers: boolean): void {
    const order = this.orders.get(event.id);
    if (!order || refused) return;
    order.judgedIn = null;
    if (!afterTimers && (refused === false || surelyAccepts(order, event, this))) order.replace(event, this.market);
    else order.mayReplace(event, afterTimers);
  }

  private trade(trade: TradeReport, checks: HistoryChecks): void {
    checks.trade(trade, this);
    this.fill(trade.buy, "buy", trade, checks);
    this.fill(trade.sell, "sell", trade, checks);
    this.trades++;
  }

  private fill(id: string, side: Side, trade: TradeReport, checks: HistoryChecks): void {
    const order = this.known(id, side, checks);
    if (!order) return;
    checks.fill(order, trade, this);
    if (order.tradedIn !== this.count) this.traded.push(order);
    order.tradedIn = this.count;
    order.judgedIn = null;
    order.open -= Math.max(0, trade.qty);
    if (order.open <= 0) this.orders.end(id, "filled");
  }

  /** The live order with this id on this side, unless its terms are in doubt. */
  known(id: string, side: Side, checks: HistoryChecks): KnownOrder | undefined {
    const order = this.orders.get(id);
    if (order?.doubtful) return undefined;
    if (order?.side === side) return order;
    if (order || this.orders.endingOf(id) !== "excused") checks.notLive(id, side, this);
    if (!order) this.orders.end(id, "excused");
    return undefined;
  }

  private retire(event: MarketEvent, reports: readonly Report[], refused: boolean | undefined): void {
    const subject = event.type === "order" || event.type === "replace" ? this.orders.get(event.id) : undefined;
    const ending = event.type === "order" && subject?.terms === event && endsOnArrival(subject, this);
    if (subject && ending && !this.mayWait(subject.id, reports)) this.orders.end(subject.id, ending);
    for (const report of reports) {
      if (report.type !== "cancelled" && report.type !== "rejected") continue;
      const order = this.orders.get(report.id);
      // Other engines use these reports for a refused replace, a second use of an id, or part of an order.
      if (!order || (order === subject && (order.terms !== event || order.doubtful || refused))) continue;
      if (report.type === "rejected" ? order === subject : report.qty >= order.open || this.givesStates)
        this.orders.end(report.id, report.type);
    }
    if (event.type === "cancel" && !this.rules.traits.mayDelay && this.orders.get(event.id))
      this.orders.end(event.id, "cancelled");
  }

  private mayWait(id: string, reports: readonly Report[]): boolean {
    if (!this.rules.traits.mayDelay) return false;
    return !this.givesStates || reports.some((report) => report.type === "held" && report.id === id);
  }
}
