import type { MarketEvent } from "../../../spec/model/events.js";
import type { Book, OrderReport, Report } from "../../../spec/model/reports.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import { marketAfter } from "../market.js";
import type { LedgerChecks } from "./checks.js";
import { Entries } from "./entries.js";
import type { Ledger } from "./ledger.js";
import type { Order } from "./order.js";
import { reconcile } from "./reconcile.js";
import { receive } from "./requests.js";
import { Turns } from "./turns.js";

/** Walks through a complete history: each timer that is due, then the event, then the book. */
export class Replay {
  private readonly turns: Turns;
  private readonly entries: Entries;

  constructor(
    private readonly ledger: Ledger,
    private readonly checks: LedgerChecks,
  ) {
    this.turns = new Turns(ledger, checks);
    this.entries = new Entries(ledger, this.turns, checks);
  }

  read(event: MarketEvent, all: readonly Report[], book: Book, checker: { readonly isBreached: boolean }): void {
    const { ledger, entries } = this;
    const reports = all.filter(isOrderReport);
    let next = 0;
    ledger.began = ++ledger.moment;
    ledger.before = ledger.market;
    ledger.refusal = null;
    ledger.changed.buy = ledger.changed.sell = false;
    ledger.event = event;
    for (let due = this.nextTimer(); due <= event.t; due = this.nextTimer()) {
      this.elapse(due);
      // When a timer and the event share an instant, the timer's reports end where nothing more is owed to it.
      for (let report = reports[next]; report && (report.t ?? event.t) <= due; report = reports[++next]) {
        if (due === event.t && !this.owesReport()) break;
        entries.enter(report);
      }
      this.settle();
      if (checker.isBreached) return;
    }
    ledger.now = event.t;
    this.take(event, reports[next]);
    for (; next < reports.length; next++) entries.enter(reports[next] as OrderReport);
    this.settle();
    reconcile(book, ledger, this.checks);
  }

  private nextTimer(): number {
    let next = this.ledger.model.nextTimer();
    for (const order of this.ledger.orders) next = Math.min(next, order.expireAt);
    // A timer that the rules set in the past could never be run down.
    return next > this.ledger.now ? next : Number.POSITIVE_INFINITY;
  }

  private elapse(now: number): void {
    const { ledger } = this;
    ledger.now = now;
    for (const order of ledger.orders) if (order.expireAt === now) order.cancelDue = "common.expire";
    ledger.model.elapse();
    this.turns.lift();
  }

  private take(event: MarketEvent, first: OrderReport | undefined): void {
    const { ledger } = this;
    if (event.type === "clock" || event.type === "book" || event.type === "depth") return;
    if (event.type === "order" || event.type === "cancel" || event.type === "replace") {
      if (first?.type === "rejected" && first.id === event.id) ledger.refusal = first;
      const arrival = receive(event, ledger.refusal !== null, ledger, this.checks);
      if (arrival) this.turns.begin(arrival);
      return;
    }
    ledger.market = marketAfter(ledger.market, event);
    ledger.model.onUpdate(event);
    this.turns.lift();
  }

  private owesReport(): boolean {
    const { orders, model } = this.ledger;
    if (model.foresees) return this.turns.foresee();
    return orders.some((order) => this.isOwed(order)) || model.nextAggressor() !== undefined;
  }

  private isOwed(order: Order): boolean {
    const { ledger } = this;
    if (order.cancelDue || order.unreported) return true;
    if (order.held) return ledger.due.includes(order) || (order.held === "stop" && ledger.model.isTriggered(order));
    if (order.price === null || ledger.model.mustMove(order)) return true;
    const [best] = order.lifted || this.turns.current?.order === order ? ledger.bestFacing(order.side, order) : [];
    if (best !== undefined && ledger.model.reaches(order, best.price)) return true;
    // An order that is lifted with it, and enters first at an unchanged price, does so without a report.
    const meets = (other: Order): boolean =>
      other.side !== order.side &&
      other.time < order.time &&
      other.price !== null &&
      ledger.model.reaches(order, other.price);
    return !!order.lifted && ledger.orders.some((other) => other.lifted && meets(other));
  }

  private settle(): void {
    const { ledger, checks } = this;
    this.turns.foresee();
    this.turns.end();
    this.turns.passOver(null);
    // Updates and timers have had every order looked at. Since then, only the bid under a short sale may have moved.
    for (const order of ledger.orders) {
      if (order.price === null || order.cancelDue || order.unreported) checks.waiting(order, ledger);
      else if (order.isShort && ledger.market.ssr) this.turns.compare(order, order.price);
    }
    checks.settled(ledger);
  }
}
