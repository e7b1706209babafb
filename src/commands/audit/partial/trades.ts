import { common } from "../../../../spec/common/clauses.prose.js";
import { priceText } from "../../../../spec/model/price-text.js";
import { beyond, opposite, SIDES, type Side } from "../../../../spec/model/side.js";
import { UNKNOWN_PARTY } from "../../../protocol/given.js";
import type { Results } from "../results.js";
import type { Crossings } from "./crossings.js";
import { faultOfFill } from "./order-life.js";
import type { Priority } from "./priority.js";
import type { Fault, Reporter, TimedTrade } from "./reporter.js";
import { isAllOrNone, type ShownBook, type ShownOrder } from "./shown-book.js";
import type { ViewRules } from "./view-rules.js";

type Parties = Record<Side, ShownOrder | undefined>;

/** Judges each trade of market data or of a member's log, and applies it as written. */
export class Trades {
  private last: TimedTrade | undefined;

  constructor(
    private readonly book: ShownBook,
    private readonly priority: Priority,
    /** Only market data has them. */
    private readonly crossings: Crossings | undefined,
    private readonly reporter: Reporter,
    private readonly results: Results,
    private readonly rules: ViewRules,
  ) {}

  /** `ofCall` is given for a trade that ends or interrupts a call auction, with what is wrong with it as such. */
  judge(trade: TimedTrade, ofCall?: { readonly fault: Fault | undefined }): void {
    const { book, crossings, results } = this;
    const parties = { buy: this.partyOf(trade, "buy"), sell: this.partyOf(trade, "sell") };
    const isContinuous = crossings !== undefined && !ofCall;
    // Such an order passes over what is too small for it, and rests across the book.
    const needsSize = SIDES.some((side) =>
      trade.report[side] === UNKNOWN_PARTY
        ? book.hasAllOrNoneAt(side, trade.report.price)
        : parties[side] && isAllOrNone(parties[side]),
    );
    const earlier = isContinuous && !needsSize ? this.restingOf(trade, parties) : undefined;
    // A stop enters when it is elected, which the log does not show.
    const resting = earlier?.terms.stopPrice === undefined ? earlier : undefined;
    const fault = this.faultOf(trade, parties, resting) ?? ofCall?.fault;
    const isSeen = parties.buy ?? parties.sell ?? (isContinuous && (book.best("buy") ?? book.best("sell")));
    if (isSeen || fault) results.compared++;
    else results.skip(trade, "trade of orders that the log does not show", true);

    const isReported = fault !== undefined && this.reporter.trade(trade, fault);
    if (isReported && fault.symptom === "trade price")
      for (const order of fault.orders) order.tradedAt = trade.report.price;
    // Market data has shown a deletion that did not happen, so it says no more of that order.
    if (isReported && crossings && fault.symptom === "ended order")
      for (const order of fault.orders) order.isUncertain = true;
    if (!isReported && !needsSize) {
      if (isContinuous) this.claimInBook(trade, parties, resting);
      else for (const order of [parties.buy, parties.sell]) if (order) this.claim(trade, order, !!ofCall);
    }
    for (const side of SIDES) this.fill(trade, side, parties, resting);
  }

  private partyOf({ t, report }: TimedTrade, side: Side): ShownOrder | undefined {
    const order = this.book.orders.get(report[side]);
    if (order?.isUncertain) return undefined;
    if (!order?.ending || !this.crossings) return order;
    // A feed deletes an order that a replace makes an aggressor, and an unseen aggressor may take a free id.
    const other = this.book.live(report[opposite(side)]);
    const { how, t: endedAt } = order.ending;
    if (order.side !== side) return undefined;
    if (other && this.crossings.has(other)) return order;
    const mayHaveTaken = this.rules.slides || (other ? other.limit === report.price : order.limit !== report.price);
    return mayHaveTaken && (how === "cancelled" ? endedAt === t : how === "filled" && other) ? undefined : order;
  }

  /** Of two orders the earlier rested. One alone did, unless it has only just arrived and takes what it meets. */
  private restingOf({ t, report }: TimedTrade, { buy, sell }: Parties): ShownOrder | undefined {
    if (buy && sell) return buy.earliest < sell.earliest ? buy : sell;
    const order = buy ?? sell;
    if (!order || order.limit === undefined || order.ending?.how === "immediate" || this.crossings?.has(order))
      return undefined;
    const hasJustArrived = order.t === t && (order.earliest === this.book.count || this.rules.unorderedFills || t > 0);
    return hasJustArrived && beyond(order.side, order.limit, report.price) ? undefined : order;
  }

  private faultOf(trade: TimedTrade, parties: Parties, resting: ShownOrder | undefined): Fault | undefined {
    const { qty, price } = trade.report;
    if (qty <= 0)
      return {
        clauses: [common.tradeQuantity.id],
        symptom: "impossible number",
        expected: "a size above zero",
        orders: [],
      };
    for (const side of SIDES) {
      const order = parties[side];
      const fault = order && faultOfFill(order, side, trade, this.rules, this.reporter);
      // A slid order is shown short of its limit.
      if (fault && !(fault.symptom === "trade price" && this.rules.slides && this.crossings)) return fault;
    }
    if (resting?.limit === undefined || price === resting.limit || price === resting.tradedAt || this.rules.slides)
      return undefined;
    const expected = `a trade at ${priceText(resting.limit)}, the price of ${resting.id}, which was resting`;
    return { clauses: [common.trade.id], symptom: "trade price", expected, orders: [resting] };
  }

  private claimInBook(trade: TimedTrade, parties: Parties, resting: ShownOrder | undefined): void {
    const taker = resting ? opposite(resting.side) : (parties.buy ?? parties.sell)?.side;
    const aggressors = taker && this.last ? [trade.report[taker], this.last.report[taker]] : [];
    if (!aggressors.includes(UNKNOWN_PARTY) && aggressors[0] !== aggressors[1]) this.priority.endGroup();
    this.last = trade;
    if (resting) this.claim(trade, resting, false);
    else if (!this.rules.hidesAcross) {
      for (const side of SIDES) {
        if (side !== taker)
          this.priority.add({ trade, side, price: trade.report.price, order: undefined }, this.rules.unorderedFills);
      }
    }
  }

  private claim(trade: TimedTrade, order: ShownOrder, defer: boolean): void {
    const { side, limit, terms } = order;
    if (limit === undefined || order.tradedAt !== undefined || terms.discretion !== undefined) return;
    const isAhead = beyond(side, trade.report.price, limit);
    const claim = { trade, side, price: isAhead ? trade.report.price : limit, order: isAhead ? undefined : order };
    this.priority.add(claim, defer || this.rules.unorderedFills);
  }

  private fill(trade: TimedTrade, side: Side, parties: Parties, resting: ShownOrder | undefined): void {
    const { book, crossings } = this;
    const isUnnamed = trade.report[side] === UNKNOWN_PARTY;
    const order = parties[side] ?? (isUnnamed ? crossings?.latestOn(side) : undefined);
    if (order?.side === side) {
      order.open -= Math.max(0, trade.report.qty);
      if (order.open <= 0 && !order.ending) book.end(order, "filled", trade);
      else if (order.terms.displayQty) book.delay(order);
    } else if (isUnnamed && !resting) this.mayHaveFilled(trade, side);
  }

  /** The party that the log does not name may be any of the orders at the front, so they are no evidence now. */
  private mayHaveFilled({ report }: TimedTrade, side: Side): void {
    let left = report.qty;
    const reached = this.book.front(side, ({ limit, open, terms }) => {
      const isReached = (left > 0 || !this.rules.byTime) && !beyond(side, report.price, limit);
      // As little as one step of a reserve order may be showing.
      left -= terms.displayQty ? 1 : open;
      return isReached;
    });
    for (const order of reached) this.book.unqueue(order);
  }
}
