import { mostVolume } from "../../../../spec/common/matching/auction.js";
import type { Price } from "../../../../spec/model/price.js";
import { priceText } from "../../../../spec/model/price-text.js";
import type { RulebookInfo } from "../../../../spec/model/rulebook.js";
import { SIDES } from "../../../../spec/model/side.js";
import { addTo } from "../../../collections.js";
import type { Entry } from "../entry.js";
import { auctionClauses } from "../findings.js";
import { AT_ONCE } from "./order-life.js";
import type { Fault, Reporter, TimedTrade } from "./reporter.js";
import type { ShownBook, ShownOrder } from "./shown-book.js";

/** Gathers the trades that end a call auction. A log does not mark where they stop and continuous trading starts. */
export class Uncrossing {
  readonly trades: TimedTrade[] = [];
  private traded = 0;
  /** What the orders in the log could trade. Hidden orders can only add to it. */
  private readonly most: number;
  private readonly clauses: readonly string[];
  /** A venue's own opening may release orders that then trade at other prices. */
  private readonly hasOnePrice: boolean;
  /** Whether the rules ask for the most volume, and the log can show that it was missed. */
  private readonly judgesVolume: boolean;

  constructor(
    private readonly entry: Entry,
    private readonly book: ShownBook,
    private readonly reporter: Reporter,
    rulebook: RulebookInfo,
    isMarketData: boolean,
  ) {
    this.clauses = auctionClauses(rulebook);
    this.hasOnePrice = rulebook.features.includes("auction");
    this.judgesVolume = this.hasOnePrice && isMarketData;
    const orders = SIDES.flatMap((side) => book.front(side, () => true));
    this.most = mostVolume(orders.map(({ side, limit = null, open }) => ({ side, limit, open })))[0]?.volume ?? 0;
  }

  /** False for the first trade that is not the auction's. */
  takes(trade: TimedTrade): boolean {
    const [first] = this.trades;
    const { buy, sell, price, qty } = trade.report;
    const isOwed = this.traded < this.most;
    const isSoon = trade.t - (first?.t ?? this.entry.event.t) < AT_ONCE;
    const queued = [buy, sell].flatMap((id) => this.book.live(id) ?? []).filter(({ terms }) => !terms.stopPrice);
    // After the auction, a queued order trades only at its own price, and with an order that came later.
    const mayBeContinuous = queued.length < 2 && queued.every(({ limit }) => limit === undefined || limit === price);
    const isTaken = first
      ? isSoon && (isOwed || !mayBeContinuous || price === first.report.price)
      : isOwed || (isSoon && !(this.judgesVolume && mayBeContinuous && queued.length > 0));
    if (!isTaken) return false;
    this.trades.push(trade);
    this.traded += qty;
    return true;
  }

  /** Says what is wrong with a trade at another price than that of most of them. */
  priceCheck(): (trade: TimedTrade) => Fault | undefined {
    const counts = new Map<Price, number>();
    for (const { report } of this.trades) addTo(counts, report.price);
    const [[usual = 0 as Price] = []] = [...counts].sort(([, a], [, b]) => b - a);
    const expected = `all of the auction's trades at ${priceText(usual)}`;
    return ({ report }) =>
      report.price === usual || !this.hasOnePrice
        ? undefined
        : { clauses: this.clauses, symptom: "trade price", expected, orders: [] };
  }

  /** Called after the trades have been applied. `isExplained` if one of them has been reported. */
  finish(isExplained: boolean): void {
    const { book, reporter, entry } = this;
    const crossed = SIDES.map((side) => book.best(side)).flatMap((best): ShownOrder[] =>
      best ? book.crossedBy(best) : [],
    );
    if (this.judgesVolume && !isExplained && (this.traded < this.most || crossed.length > 0)) {
      const got = `${reporter.size(this.traded)} trades${crossed.length > 0 ? ", and the book stays crossed" : ""}`;
      const expected =
        this.traded < this.most ? `at least ${reporter.size(this.most)} trades` : "all that can trade does";
      reporter.add({ file: entry.file, line: entry.line, t: entry.event.t, text: "the auction ends" }, got, {
        clauses: this.clauses,
        symptom: "missing trade",
        expected,
        orders: crossed,
      });
    }
    book.excuse(crossed);
  }
}
