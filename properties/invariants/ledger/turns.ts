import type { Price } from "../../../spec/model/price.js";
import type { TradeReport } from "../../../spec/model/reports.js";
import type { LedgerChecks, Turn } from "./checks.js";
import type { Ledger } from "./ledger.js";
import type { Due } from "./model.js";
import type { Order } from "./order.js";

/** Works out from the reports which order is the aggressor, and which are off the book while it acts. */
export class Turns {
  current: Turn | null = null;

  constructor(
    private readonly ledger: Ledger,
    private readonly checks: LedgerChecks,
  ) {}

  /** Marks every order that must leave the book for a new price. All are judged on the book as it now is. */
  lift(reported?: Order): void {
    const { orders, model } = this.ledger;
    for (const order of orders) order.lifted = false;
    model.beforeLift();
    const moving: Order[] = [];
    for (const order of orders) {
      if (order.price === null || order.cancelDue) continue;
      if (order !== reported && !model.isSurelyLifted(order)) continue;
      if (model.mustMove(order) || (order.anew && model.liftsUnchanged)) moving.push(order);
      else if (order.anew) this.place(order, order.price);
    }
    for (const order of moving) order.lifted = order.anew = true;
  }

  /** Where the model foresees, goes through all that is due to happen without a report. Says whether one is owed. */
  foresee(): boolean {
    const { orders, model } = this.ledger;
    while (model.foresees) {
      if (this.current) model.seek(this.current);
      if (orders.some((order) => order.cancelDue || order.unreported)) return true;
      const acting = this.current?.order;
      if (acting && (acting.price === null || model.mustMove(acting) || model.nextMatch(acting))) return true;
      this.end();
      if (!orders.some((order) => order.lifted)) this.lift();
      if (orders.some((order) => order.cancelDue)) return true;
      const [lifted] = orders.filter((order) => order.lifted).sort((a, b) => a.time - b.time);
      const order = lifted ?? model.recheck();
      if (!order) break;
      order.lifted = false;
      this.current = { order, clear: true, round: null };
    }
    return false;
  }

  /** The held order that must enter next. Stops are elected when nothing else is left to do. */
  nextDue(): Order | undefined {
    const { ledger } = this;
    if (ledger.due.length === 0) {
      ledger.due = ledger.orders.filter(
        (order) => order.held === "stop" && !order.cancelDue && ledger.model.isTriggered(order),
      );
      ledger.model.elect(ledger.due);
    }
    return ledger.due[0];
  }

  begin(order: Order): Turn {
    if (this.current?.order === order && !order.lifted) return this.current;
    this.end();
    const { ledger } = this;
    const reenters = order.rows.length > 0;
    if (reenters && !order.lifted) {
      if (ledger.model.showsLifts) this.passOver(null);
      this.lift(order);
    }
    if (reenters ? order.lifted : order.held) this.passOver(reenters ? order : null);
    if (order.held) {
      this.nextDue();
      this.checks.released(order, ledger);
      ledger.due = ledger.due.filter((other) => other !== order);
      order.held = null;
      order.unreported = null;
    }
    order.lifted = false;
    if (!reenters) ledger.model.enter(order);
    this.current = { order, clear: !reenters || ledger.model.showsLifts, round: null };
    ledger.model.seek(this.current);
    return this.current;
  }

  /** Ends the turn. An aggressor that is still there, with no report, has come back at the price that it had. */
  end(): void {
    const turn = this.current;
    if (!turn) return;
    this.stop();
    const { order } = turn;
    if (order.price !== null && order.open > 0 && !order.cancelDue) this.place(order, order.price);
  }

  place(order: Order, price: Price): void {
    const due = this.compare(order, price);
    if (order.anew) this.ledger.model.placed(order, due);
    order.placedBy = due.why;
    order.anew = false;
  }

  compare(order: Order, price: Price): Due {
    const due = this.ledger.model.due(order);
    if (price !== due.price && !due.isOpen) this.checks.mispriced(order, price, due);
    return due;
  }

  /** Ends the turn of an aggressor that is being posted or cancelled. */
  stop(): void {
    if (this.current && this.current.order.open > 0) this.checks.stopped(this.current, this.ledger);
    this.current = null;
  }

  /** The lifted orders that were ahead of `next`, or all of them, have had their turn and come back unchanged. */
  passOver(next: Order | null): void {
    if (!this.ledger.orders.some((order) => order.lifted)) return;
    const passed = this.ledger.orders.filter((order) => order.lifted && (!next || order.time < next.time));
    for (const order of passed.sort((a, b) => a.time - b.time)) {
      if (next) this.checks.overtaken(order, next, this.ledger);
      order.lifted = false;
      this.current = { order, clear: this.ledger.model.showsLifts, round: null };
      this.ledger.model.seek(this.current);
      this.end();
    }
  }

  /** The aggressor in a trade, or null if the reports do not tell. */
  takerOf(buy: Order, sell: Order, { price }: TradeReport): Order | null {
    if (buy.rows.length === 0 || sell.rows.length === 0) return buy.rows.length === 0 ? buy : sell;
    const next = this.ledger.model.foresees ? this.current?.order : this.ledger.model.nextAggressor();
    if (next === buy || next === sell) return next;
    if (!this.ledger.model.showsLifts && (buy.isReserveOrder || sell.isReserveOrder)) return null;
    if ((buy.price === price) !== (sell.price === price)) return buy.price === price ? sell : buy;
    if (!this.ledger.model.showsLifts) return null;
    if (buy.lifted || sell.lifted) return !sell.lifted || (buy.lifted && buy.time > sell.time) ? buy : sell;
    const acting = this.current?.order;
    return acting === buy || acting === sell ? acting : null;
  }
}
