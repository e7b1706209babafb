import type { Price } from "../../../../spec/model/price.js";
import { beyond, lessAggressive, opposite, rank, SIDES, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { isImmediate } from "../../../invariants/market.js";
import { bufferAt, isNewEdgx, isOldBzx } from "./versions.js";

export interface Process {
  readonly side: Side;
  readonly buffer: number;
  price: Price;
  /** The price before it was widened to the tick. */
  exact: number;
  due: number;
  periods: number;
}

const further = (side: Side, from: number, buffer: number): number => (side === "buy" ? from + buffer : from - buffer);

/** The drill-through price that each order is entitled to, and when it next moves. */
export class Drills {
  private readonly processes = new Map<Order, Process>();

  constructor(private readonly ledger: Ledger) {}

  has(order: Order): boolean {
    return this.processes.has(order);
  }

  leave(order: Order): void {
    this.processes.delete(order);
  }

  /** The process that a later order on this side would join. */
  running(side: Side, except?: Order): Process | undefined {
    if (!isNewEdgx(this.ledger.rules)) return undefined;
    for (const [order, process] of this.processes)
      if (order.side === side && order !== except && !order.cancelDue) return process;
    return undefined;
  }

  join(order: Order, process: Process): void {
    const isShort = order.limit !== null && beyond(order.side, process.price, order.limit);
    if (isShort) order.moveTo(order.limit, "cboe.short-of-process");
    else this.place(order, process, "cboe.join");
    if (isImmediate(order.terms)) this.leave(order);
  }

  start(order: Order, reference: Price, why: string | undefined): void {
    const { side, terms, limit } = order;
    const { rules } = this.ledger;
    const buffer = bufferAt(rules.drillBuffer, reference, "ceil");
    const exact = further(side, reference, buffer);
    const process = { side, buffer, exact, price: this.widened(side, exact), due: this.periodEnd(), periods: 1 };
    this.place(order, process, why ?? (limit === null ? "cboe.market-drills" : "cboe.drill-post"));
    if (isImmediate(terms) || (limit === null && !isNewEdgx(rules))) this.leave(order);
  }

  nextStep(): number {
    let next = Number.POSITIVE_INFINITY;
    for (const { due } of this.processes.values()) next = Math.min(next, due);
    return next;
  }

  step(): void {
    const { now, rules } = this.ledger;
    for (const [process, members] of this.members()) {
      if (process.due !== now) continue;
      if (isOldBzx(rules) && process.periods >= rules.drillMaxPeriods)
        for (const order of members) order.cancelDue ??= "cboe.last-period";
      process.periods++;
      const buffer = rules.stepKeepsBuffer ? process.buffer : bufferAt(rules.drillBuffer, process.price, "ceil");
      const from = rules.stepsFromWidenedPrice ? process.price : process.exact;
      this.move(process, members, further(process.side, from, buffer), "cboe.drill-step");
    }
  }

  /** An away event has changed the market. `before` gives the NBO for "sell" as it was. */
  restart(before: (side: Side) => Price | null): void {
    const { ledger } = this;
    for (const side of SIDES) {
      const process = this.running(side);
      const quote = process ? ledger.quote(opposite(side)) : null;
      if (!process || quote === null || !beyond(side, process.price, quote)) continue;
      const was = before(opposite(side));
      if (ledger.rules.risingQuoteRestarts ? quote !== was : was === null || beyond(side, was, quote))
        this.move(process, this.members().get(process) ?? [], quote, "cboe.restart");
    }
  }

  private members(): Map<Process, Order[]> {
    const members = new Map<Process, Order[]>();
    for (const [order, process] of this.processes) {
      const others = members.get(process);
      if (others) others.push(order);
      else members.set(process, [order]);
    }
    return members;
  }

  private move(process: Process, members: readonly Order[], exact: number, why: string): void {
    process.exact = exact;
    process.price = this.widened(process.side, exact);
    process.due = this.periodEnd();
    for (const order of members) this.place(order, process, why);
  }

  /** Gives an order its process's price, unless it has come to its limit or to the end of the price range. */
  private place(order: Order, process: Process, why: string): void {
    const { side, limit } = order;
    const staysAtLimit = isNewEdgx(this.ledger.rules);
    const room = limit === null ? 1 : rank(side, limit) - rank(side, process.price);
    const atLimit = room < 0 || (room === 0 && !staysAtLimit);
    const atEnd = process.price === this.lastPrice(side);
    const leaving = staysAtLimit ? "cboe.leave-past-limit" : "cboe.leave-at-limit";
    order.moveTo(lessAggressive(side, limit, process.price), atLimit ? leaving : atEnd ? "cboe.boundary" : why);
    if (atLimit || atEnd) this.leave(order);
    else this.processes.set(order, process);
  }

  private periodEnd(): number {
    return this.ledger.now + this.ledger.rules.drillPeriodMs * 1_000_000;
  }

  private lastPrice(side: Side): Price {
    const { ticks, drillMaxPrice } = this.ledger.rules;
    return (side === "buy" && ticks.within("buy", drillMaxPrice)) || ticks.fine;
  }

  private widened(side: Side, exact: number): Price {
    const price = this.ledger.rules.ticks.within(opposite(side), exact);
    return lessAggressive(side, price, this.lastPrice(side));
  }
}
