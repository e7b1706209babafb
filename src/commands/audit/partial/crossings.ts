import { common } from "../../../../spec/common/clauses.prose.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { UNKNOWN_PARTY } from "../../../protocol/given.js";
import { type Entry, isTradeLine, type TradeLine } from "../entry.js";
import type { Results } from "../results.js";
import { AT_ONCE } from "./order-life.js";
import type { Reporter } from "./reporter.js";
import type { ShownBook, ShownOrder } from "./shown-book.js";

/** More orders than this do not wait for their trades at one instant. */
const MOST_WAITING = 100;

/** In market data an order may cross the book while its trades, or its deletion, are still to come. */
export class Crossings {
  private waiting: ShownOrder[] = [];

  constructor(
    private readonly book: ShownBook,
    private readonly reporter: Reporter,
    private readonly results: Results,
  ) {}

  has(order: ShownOrder): boolean {
    return this.waiting.includes(order);
  }

  latestOn(side: Side): ShownOrder | undefined {
    return this.waiting.findLast((order) => order.side === side && !order.ending);
  }

  /** Gives an order its place, once it does not cross. */
  admit(order: ShownOrder): void {
    if (this.book.best(opposite(order.side))) this.results.quotesCompared++;
    if (!this.book.crosses(order)) this.book.queue(order);
    else if (!this.has(order) && this.waiting.push(order) > MOST_WAITING)
      this.settle((each) => each === this.waiting[0]);
  }

  /** Reports each order that is still crossed when the log moves on to this entry. */
  before({ event, implied, reports }: Entry): void {
    if (this.waiting.length === 0) return;
    const trades = reports.filter(isTradeLine);
    const mayClear = (order: ShownOrder): boolean =>
      (implied || event.type === "cancel" || event.type === "replace") &&
      (trades.length === 0 || trades.some((trade) => this.mayTake(order, trade)));
    // A log with no times moves on with each new order.
    this.settle((order) =>
      mayClear(order) ? event.t - order.t >= AT_ONCE : event.t > order.t || (event.t === 0 && !implied),
    );
  }

  close(): void {
    this.settle(({ t }) => this.book.now > t);
    for (const order of this.waiting) this.results.skip(order.place, "order that crosses as the log ends");
  }

  /** A trade at its own price with an order that the log has not shown means that it has rested. */
  private mayTake({ id, side, limit }: ShownOrder, { report }: TradeLine): boolean {
    const other = report[opposite(side)];
    const hasRested = report.price === limit && other !== UNKNOWN_PARTY && !this.book.live(other);
    return !hasRested && (report[side] === id || report[side] === UNKNOWN_PARTY);
  }

  private settle(isDue: (order: ShownOrder) => boolean): void {
    this.waiting = this.waiting.filter((order) => {
      if (order.ending || order.isUncertain || order.isReported) return false;
      if (!this.book.crosses(order)) this.book.queue(order);
      else if (isDue(order)) this.report(order);
      else return true;
      return false;
    });
  }

  private report(order: ShownOrder): void {
    const { book, reporter } = this;
    const crossed = book.crossedBy(order);
    reporter.add({ ...reporter.shown(order), t: order.t }, "no trade, and the book stays crossed", {
      clauses: [common.tradeMatch.id],
      symptom: "missing trade",
      expected: `${reporter.order(order)} trades with ${reporter.order(crossed[0] as ShownOrder)}`,
      orders: crossed,
    });
    book.excuse([order, ...crossed]);
  }
}
