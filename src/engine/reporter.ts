import type { Rule } from "../../spec/common/citing.prose.js";
import { TRADE_DEFINITIONS } from "../../spec/common/clauses.prose.js";
import { isAtMarket, totalOf } from "../../spec/common/order.js";
import type { Price } from "../../spec/model/price.js";
import type { OrderReport, Report } from "../../spec/model/reports.js";
import type { OrderRecord, SliceRecord } from "./order-record.js";

export interface Observer {
  report(report: Report): void;
  /** A clause fired, with or without a report. */
  clause?(id: string): void;
  /** A chart took a transition. */
  transition?(key: string): void;
}

/** Words what happens as the protocol's reports, each with its time and clause. */
export class Reporter {
  constructor(
    private readonly clock: { readonly now: number },
    private readonly observer: Observer,
  ) {}

  trade(taker: OrderRecord, maker: OrderRecord, qty: number, price: Price, rule: Rule): void {
    const buy = (taker.side === "buy" ? taker : maker).terms.id;
    const sell = (taker.side === "buy" ? maker : taker).terms.id;
    if (this.observer.clause) for (const { id } of TRADE_DEFINITIONS) this.observer.clause(id);
    this.emit({ type: "trade", t: this.clock.now, buy, sell, qty, price, rule: rule.id }, rule);
  }

  /** Says where a live order now stands. */
  restate(order: OrderRecord, rule: Rule): void {
    const { now: t } = this.clock;
    const { id } = order.terms;
    const slice = order.latestChild ?? (order.reserve as SliceRecord);
    const { working: price, display: displayPrice } = slice;
    if (Number.isNaN(price) || isAtMarket(slice)) {
      this.emit({ type: "held", t, id, rule: rule.id }, rule);
    } else {
      const displayQty = displayPrice === null ? 0 : totalOf(order.children);
      this.emit({ type: "resting", t, id, qty: order.open, price, displayQty, displayPrice, rule: rule.id }, rule);
    }
  }

  cancelled({ terms: { id }, open: qty }: OrderRecord, rule: Rule): void {
    this.emit({ type: "cancelled", t: this.clock.now, id, qty, reason: rule.title, rule: rule.id }, rule);
  }

  rejected(id: string, rule: Rule): void {
    this.emit({ type: "rejected", t: this.clock.now, id, reason: rule.title, rule: rule.id }, rule);
  }

  private emit(report: OrderReport, rule: Rule): void {
    this.observer.clause?.(rule.id);
    this.observer.report(report);
  }
}
