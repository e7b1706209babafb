import type { LiveOrder } from "../../properties/subject.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import { keepsPriority, replacedTerms } from "../../spec/common/replace.js";
import { refusalOf } from "../../spec/common/validity.js";
import type { Rulebook } from "../../spec/common/venue.js";
import { depthOf } from "../../spec/model/depth.js";
import type { MarketEvent, OrderEvent, ReplaceEvent } from "../../spec/model/events.js";
import type { Book, BookRow, Depth } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import type { Side } from "../../spec/model/side.js";
import { type ChartState, initialStateOf } from "./chart-table.js";
import { fingerprintOf, liveOrderOf, ordersOfSnapshot } from "./inspect.js";
import { assertModelled, settingsOf } from "./modelled.js";
import { OrderBook } from "./order-book.js";
import { OrderRecord, plainRestOf } from "./order-record.js";
import type { Observer } from "./reporter.js";

export type { Observer };

/** From this many orders, it is quicker to keep the totals at each price than to add them up for each request. */
const DEEP_BOOK = 200;

/** The reference engine: one instrument under one rulebook. An event flows through timers, its chart, and settling. */
export class Engine {
  private readonly orderBook: OrderBook;
  private readonly initialState: ChartState;
  private receipts = 0;

  constructor(
    private readonly rulebook: Rulebook,
    params: Params,
    private readonly observer: Observer,
  ) {
    this.orderBook = new OrderBook(rulebook, settingsOf(rulebook, params), observer);
    this.initialState = initialStateOf(rulebook);
  }

  get now(): number {
    return this.orderBook.now;
  }

  get liveCount(): number {
    return this.orderBook.liveOrders.size;
  }

  /** Throws an InputError, and changes nothing, for an event that is in the past or that the rulebook does not model. */
  apply(event: MarketEvent): void {
    assertModelled(event, this.rulebook, this.now);
    this.advanceTo(event.t);
    if (event.type === "book") this.observer.report({ type: "book", t: event.t, ...this.book() });
    else if (event.type === "depth") this.observer.report({ type: "depth", t: event.t, ...this.depth() });
    else {
      this.handle(event);
      this.settle();
    }
  }

  book(): Book {
    return { bids: this.orderBook.book.buy.rows(), asks: this.orderBook.book.sell.rows() };
  }

  depth(): Depth {
    return (this.liveCount >= DEEP_BOOK && this.orderBook.search.depth()) || depthOf(this.book());
  }

  live(): LiveOrder[] {
    return this.orderBook.orders().map(liveOrderOf);
  }

  liveOrder(id: string): LiveOrder | undefined {
    const order = this.orderBook.liveOrders.get(id);
    return order && liveOrderOf(order);
  }

  best(side: Side): BookRow | undefined {
    return this.orderBook.book[side].bestRow;
  }

  nextTimer(): number | null {
    const { top } = this.orderBook.timers;
    return top ? -top.level.key : null;
  }

  /** Equal for two engines that will answer alike from now on, order ids aside. */
  fingerprint(): string {
    return fingerprintOf(this.orderBook);
  }

  /** Opens with a snapshot, whose rows rest as plain Day limit orders. */
  restore(book: Book): void {
    for (const terms of ordersOfSnapshot(book, this.now)) this.receive(terms, common.rest);
    this.settle();
  }

  /** Timers that are due at one instant fire together, as one step. */
  private advanceTo(t: number): void {
    const { orderBook } = this;
    for (let due = this.nextTimer(); due !== null && due <= t; due = this.nextTimer()) {
      orderBook.now = due;
      for (let fire = orderBook.timers.takeFrom(-due); fire; fire = orderBook.timers.takeFrom(-due)) fire();
      this.settle();
    }
    orderBook.now = t;
  }

  private settle(): void {
    const { venue, repricing } = this.orderBook;
    while (venue.replenish?.() || repricing.run() || venue.elect?.() || venue.recheck?.());
  }

  private handle(event: Exclude<MarketEvent, { type: "book" | "depth" }>): void {
    const { orderBook } = this;
    if (event.type === "order") {
      const refusal = orderBook.liveOrders.get(event.id) ? common.duplicateId : refusalOf(event, orderBook.venue);
      if (refusal) {
        orderBook.reporter.rejected(event.id, refusal);
      } else {
        orderBook.note(common.accept);
        this.receive(event, plainRestOf(event));
      }
    } else if (event.type === "cancel" || event.type === "replace") {
      const order = orderBook.liveOrders.get(event.id);
      if (!order) orderBook.reporter.rejected(event.id, common.unknownOrder);
      else if (event.type === "cancel") orderBook.send(order, "CANCEL");
      else this.replace(order, event);
    } else if (event.type !== "clock") {
      orderBook.venue.onUpdate?.(event);
    }
  }

  private receive(terms: OrderEvent, cause: Rule): void {
    const order = new OrderRecord(terms, ++this.receipts, this.initialState, cause);
    this.orderBook.liveOrders.add(order);
    if (terms.expireAt) this.orderBook.sendAt(order, "EXPIRE", terms.expireAt);
    this.orderBook.send(order, "RECEIVE");
  }

  private replace(order: OrderRecord, request: ReplaceEvent): void {
    const { orderBook } = this;
    const terms = replacedTerms(order, request);
    const barred = orderBook.venue.replaceRefusal?.(order);
    if (!barred && keepsPriority(order, terms, orderBook.venue)) {
      order.terms = terms;
      orderBook.note(common.reduceState);
      orderBook.send(order, "REDUCE");
      return;
    }
    const refusal = barred ?? refusalOf(terms, orderBook.venue);
    orderBook.note(refusal ? common.refusedReplace : common.replace);
    if (refusal) {
      orderBook.reporter.rejected(terms.id, refusal);
      orderBook.send(order, "REPLACE_REFUSED");
    } else {
      orderBook.note(common.replaceInstructions);
      orderBook.send(order, "REPLACE");
      this.receive(terms, common.replace);
    }
  }
}
