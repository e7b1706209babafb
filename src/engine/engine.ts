import type { LiveOrder } from "../../properties/subject.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import { keepsPriority, replacedTerms } from "../../spec/common/replace.js";
import { refusalOf } from "../../spec/common/validity.js";
import type { Rulebook } from "../../spec/common/venue.js";
import type { MarketEvent, OrderEvent, ReplaceEvent } from "../../spec/market/events.js";
import type { Book } from "../../spec/market/reports.js";
import type { Params } from "../../spec/market/settings.js";
import { type ChartState, initialStateOf } from "./chart-table.js";
import { Floor } from "./floor.js";
import { fingerprintOf, liveOrderOf, ordersOfSnapshot } from "./inspect.js";
import { assertModelled, settingsOf } from "./modelled.js";
import type { Observer } from "./reporter.js";
import { plainRestOf, Ticket } from "./ticket.js";

export type { Observer };

/** The reference engine: one instrument under one rulebook. An event flows through timers, its chart, and settling. */
export class Engine {
  private readonly floor: Floor;
  private readonly initialState: ChartState;
  private receipts = 0;

  constructor(
    private readonly rulebook: Rulebook,
    params: Params,
    private readonly observer: Observer,
  ) {
    this.floor = new Floor(rulebook, settingsOf(rulebook, params), observer);
    this.initialState = initialStateOf(rulebook);
  }

  get now(): number {
    return this.floor.now;
  }

  get liveCount(): number {
    return this.floor.tickets.size;
  }

  /** Throws an InputError, and changes nothing, for an event that is in the past or that the rulebook does not model. */
  apply(event: MarketEvent): void {
    assertModelled(event, this.rulebook, this.now);
    this.advanceTo(event.t);
    this.handle(event);
    this.settle();
  }

  book(): Book {
    return { bids: this.floor.book.buy.rows(), asks: this.floor.book.sell.rows() };
  }

  live(): LiveOrder[] {
    return this.floor.orders().map(liveOrderOf);
  }

  nextTimer(): number | null {
    const { top } = this.floor.timers;
    return top ? -top.level.key : null;
  }

  /** Equal for two engines that will answer alike from now on, order ids aside. */
  fingerprint(): string {
    return fingerprintOf(this.floor);
  }

  /** Opens with a snapshot, whose rows rest as plain Day limit orders. */
  restore(book: Book): void {
    for (const terms of ordersOfSnapshot(book, this.now)) this.receive(terms, common.rest);
    this.settle();
  }

  /** Timers that are due at one instant fire together, as one step. */
  private advanceTo(t: number): void {
    const { floor } = this;
    for (let due = this.nextTimer(); due !== null && due <= t; due = this.nextTimer()) {
      floor.now = due;
      for (let fire = floor.timers.takeFrom(-due); fire; fire = floor.timers.takeFrom(-due)) fire();
      this.settle();
    }
    floor.now = t;
  }

  private settle(): void {
    const { venue, repricing } = this.floor;
    while (venue.replenish?.() || repricing.run() || venue.elect?.());
  }

  private handle(event: MarketEvent): void {
    const { floor } = this;
    if (event.type === "order") {
      const refusal = floor.tickets.get(event.id) ? common.duplicateId : refusalOf(event, floor.venue);
      if (refusal) floor.reporter.rejected(event.id, refusal);
      else this.receive(event, plainRestOf(event));
    } else if (event.type === "cancel" || event.type === "replace") {
      const order = floor.tickets.get(event.id);
      if (!order) floor.reporter.rejected(event.id, common.unknownOrder);
      else if (event.type === "cancel") floor.send(order, "CANCEL");
      else this.replace(order, event);
    } else if (event.type === "book") {
      this.observer.report({ type: "book", t: event.t, ...this.book() });
    } else if (event.type !== "clock") {
      floor.venue.hear?.(event);
    }
  }

  private receive(terms: OrderEvent, cause: Rule): void {
    const order = new Ticket(terms, ++this.receipts, this.initialState, cause);
    this.floor.tickets.add(order);
    if (terms.expireAt) this.floor.remind(order, "EXPIRE", terms.expireAt);
    this.floor.send(order, "RECEIVE");
  }

  private replace(order: Ticket, request: ReplaceEvent): void {
    const { floor } = this;
    const terms = replacedTerms(order, request);
    if (keepsPriority(order, terms, floor.venue)) {
      order.terms = terms;
      floor.send(order, "REDUCE");
      return;
    }
    const refusal = refusalOf(terms, floor.venue);
    floor.note(refusal ? common.refusedReplace : common.replace);
    if (refusal) {
      floor.reporter.rejected(terms.id, refusal);
    } else {
      floor.send(order, "REPLACE");
      this.receive(terms, common.replace);
    }
  }
}
