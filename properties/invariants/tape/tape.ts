import type { MarketEvent, OrderEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Book, Report, TradeReport } from "../../../spec/model/reports.js";
import { SIDES, type Side } from "../../../spec/model/side.js";
import { type Market, marketAfter, NO_UPDATES } from "../market.js";
import type { Rules } from "../rules.js";
import { endsOnArrival, isOffTick, surelyAccepts, tradesIn } from "./certainty.js";
import type { TapeChecks } from "./checks.js";
import { readBook } from "./listing.js";
import { Ticket } from "./ticket.js";
import { Tickets } from "./tickets.js";

/** What is certain of a history from its events and trades alone. The cost of an event does not grow with the book. */
export class Tape {
  readonly tickets = new Tickets();
  event: MarketEvent = { type: "clock", t: 0 };
  market = NO_UPDATES;
  /** The other market in which this event's trades may have happened: the one before it, if a timer may have fired. */
  earlier = NO_UPDATES;
  /** How many of this event's trades have been read. */
  trades = 0;
  /** The history opened with a snapshot, so orders may be held that it never showed. */
  restored = false;
  /** Some quote, band or collar was off the tick, and no rule says what price an order takes from such a one. */
  offTickNews = false;
  /** How many events have been read. */
  count = 0;
  private hasTradingTimers: boolean;
  private traded: Ticket[] = [];

  constructor(
    readonly rules: Rules,
    private readonly hearsRefusals: boolean,
  ) {
    this.hasTradingTimers = rules.family === "cboe";
  }

  restore(book: Book): void {
    this.restored = true;
    // A venue that slides its orders may have given a row any limit beyond its price.
    const slides = this.rules.family !== "price-time";
    for (const side of SIDES)
      for (const { id, qty, price } of side === "buy" ? book.bids : book.asks) {
        const terms: OrderEvent = { type: "order", t: 0, id, side, qty: 0, tif: "gtc" };
        const ticket = this.tickets.get(id) ?? new Ticket(terms, null);
        ticket.open += qty;
        ticket.limit = slides ? null : price;
        ticket.exact = !slides;
        this.tickets.add(ticket);
      }
  }

  read(event: MarketEvent, reports: readonly Report[], book: Book | undefined, checks: TapeChecks): void {
    const afterTimers = this.hasTradingTimers && event.t > this.event.t;
    const before = this.market;
    this.market = marketAfter(before, event);
    this.earlier = afterTimers ? before : this.market;
    this.event = event;
    this.trades = 0;
    this.count++;
    this.offTickNews ||= isOffTick(event, this.rules);

    const refused = this.hearsRefusals ? reports.some((report) => report.type === "rejected") : undefined;
    if (event.type === "order") this.arrive(event, refused);
    else if (event.type === "replace") this.replace(event, refused, afterTimers && tradesIn(reports, event.id));
    for (const report of reports) if (report.type === "trade") this.trade(report, checks);
    if (this.trades > 0) for (const ticket of this.traded.splice(0)) checks.traded(ticket, this);
    this.retire(event, reports, refused);
    if (book) readBook(book, this, checks);
  }

  /** Whether `test` holds in whichever market this event's trades happened. */
  surely(test: (market: Market) => boolean): boolean {
    return test(this.market) && (this.earlier === this.market || test(this.earlier));
  }

  private arrive(terms: OrderEvent, refused: boolean | undefined): void {
    const namesake = this.tickets.get(terms.id);
    if (refused && !namesake) this.tickets.end(terms.id, "rejected");
    if (refused) return;
    const ticket = new Ticket(terms, this.market);
    ticket.doubtful = namesake !== undefined;
    this.tickets.add(ticket);
    this.hasTradingTimers ||= terms.dLimit === "reprice" || terms.dLimit === "cancel";
  }

  private replace(event: ReplaceEvent, refused: boolean | undefined, afterTimers: boolean): void {
    const ticket = this.tickets.get(event.id);
    if (!ticket || refused) return;
    ticket.judgedIn = null;
    if (!afterTimers && (refused === false || surelyAccepts(ticket, event, this.rules)))
      ticket.replace(event, this.market);
    else ticket.mayReplace(event, afterTimers);
  }

  private trade(trade: TradeReport, checks: TapeChecks): void {
    checks.trade(trade, this);
    this.fill(trade.buy, "buy", trade, checks);
    this.fill(trade.sell, "sell", trade, checks);
    this.trades++;
  }

  private fill(id: string, side: Side, trade: TradeReport, checks: TapeChecks): void {
    const ticket = this.known(id, side, checks);
    if (!ticket) return;
    checks.fill(ticket, trade, this);
    if (ticket.tradedIn !== this.count) this.traded.push(ticket);
    ticket.tradedIn = this.count;
    ticket.judgedIn = null;
    ticket.open -= Math.max(0, trade.qty);
    if (ticket.open <= 0) this.tickets.end(id, "filled");
  }

  /** The live order with this id on this side, unless its terms are in doubt. */
  known(id: string, side: Side, checks: TapeChecks): Ticket | undefined {
    const ticket = this.tickets.get(id);
    if (ticket?.doubtful) return undefined;
    if (ticket?.side === side) return ticket;
    if (ticket || this.tickets.endingOf(id) !== "excused") checks.stranger(id, side, this);
    if (!ticket) this.tickets.end(id, "excused");
    return undefined;
  }

  private retire(event: MarketEvent, reports: readonly Report[], refused: boolean | undefined): void {
    const subject = event.type === "order" || event.type === "replace" ? this.tickets.get(event.id) : undefined;
    const ending = event.type === "order" && subject?.terms === event && endsOnArrival(subject, this.rules);
    if (subject && ending) this.tickets.end(subject.id, ending);
    for (const report of reports) {
      if (report.type !== "cancelled" && report.type !== "rejected") continue;
      const ticket = this.tickets.get(report.id);
      // Other engines use these reports for a refused replace, a second use of an id, or part of an order.
      if (!ticket || (ticket === subject && (ticket.terms !== event || ticket.doubtful || refused))) continue;
      if (report.type === "rejected" ? ticket === subject : report.qty >= ticket.open || this.hearsRefusals)
        this.tickets.end(report.id, report.type);
    }
    if (event.type === "cancel" && this.tickets.get(event.id)) this.tickets.end(event.id, "cancelled");
  }
}
