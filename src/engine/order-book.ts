import type { Rule } from "../../spec/common/citing.prose.js";
import type { PriceTrigger, VenueContext, Watchlist } from "../../spec/common/context.js";
import { byReceipt, type Order, type Placement } from "../../spec/common/order.js";
import type { Rulebook, Venue } from "../../spec/common/venue.js";
import type { Price } from "../../spec/model/price.js";
import type { Settings } from "../../spec/model/settings.js";
import { type BySide, SIDES, type Side } from "../../spec/model/side.js";
import { BookSide } from "./book-side.js";
import { LiveOrders } from "./live-orders.js";
import type { OrderRecord, SliceRecord } from "./order-record.js";
import { type Observer, Reporter } from "./reporter.js";
import { Repricing } from "./repricing.js";
import { BookIndexes } from "./search/book-search.js";
import { type QueueEntry, SortedQueues } from "./sorted-queues.js";
import { cross } from "./trade.js";

/** One instrument's orders, book and timers, and the driver that does what their charts say. */
export class OrderBook implements VenueContext {
  now = 0;
  readonly liveOrders = new LiveOrders();
  readonly book: BySide<BookSide> = { buy: new BookSide("buy"), sell: new BookSide("sell") };
  readonly search = new BookIndexes(this.book);
  /** By time, negated so that the earliest is on top. */
  readonly timers = new SortedQueues<() => void>();
  readonly repricing = new Repricing(this);
  readonly reporter: Reporter;
  readonly venue: Venue;
  private lastTime = 0;

  constructor(
    rulebook: Rulebook,
    settings: Settings,
    private readonly observer: Observer,
  ) {
    this.reporter = new Reporter(this, observer);
    this.venue = rulebook.open(this, settings);
    for (const side of SIDES) this.book[side].ranksHiddenByTime = this.venue.ranksHiddenByTime === true;
  }

  /** Hands an event to the order's chart, and performs the actions that it answers with. */
  dispatch(slice: SliceRecord, event: string): void {
    const { order } = slice;
    if (order.state.isFinal) return;
    const { next, actions, taken } = order.state.outcome(event, slice, this.venue);
    order.state = next;
    if (this.observer.transition) for (const key of taken) this.observer.transition(key);
    let subject = slice;
    for (const { perform, rule } of actions) subject = perform(subject, this, rule as Rule) || subject;
    if (next.isFinal) this.retire(order);
  }

  /** Puts a slice on the book, with a new time unless its working price is unchanged. */
  rest(slice: SliceRecord, { working, display }: Placement): void {
    slice.entry?.remove();
    if (working !== slice.working) slice.time = ++this.lastTime;
    slice.working = working;
    slice.display = display;
    this.book[slice.order.side].add(slice);
    this.search.changed(slice);
  }

  withdraw(slice: SliceRecord): void {
    slice.entry?.remove();
    slice.entry = null;
    slice.unwatch();
    this.search.changed(slice);
  }

  /** Takes quantity from a slice, and drops the slice when it is used up. */
  shrink(slice: SliceRecord, qty: number): void {
    slice.qty -= qty;
    this.search.changed(slice);
    if (slice.qty > 0) return;
    const { order } = slice;
    this.withdraw(slice);
    if (slice === order.reserve) order.reserve = null;
    else order.children = order.children.filter((child) => child !== slice);
  }

  private retire(order: OrderRecord): void {
    this.liveOrders.remove(order);
    for (const child of order.children) this.shrink(child, child.qty);
    if (order.reserve) this.shrink(order.reserve, order.reserve.qty);
    if (order.waits) for (const entry of order.waits.values()) entry.remove();
  }

  // The rest is the VenueContext, which spec/common/context.ts describes.

  first(side: Side): SliceRecord | undefined {
    return this.book[side].first;
  }

  displayed(side: Side): Iterable<SliceRecord> {
    return this.book[side].displayed;
  }

  queues(side: Side): Iterable<SliceRecord[]> {
    return this.book[side].queues();
  }

  order(id: string): OrderRecord | undefined {
    return this.liveOrders.get(id);
  }

  orders(): OrderRecord[] {
    return this.liveOrders.all();
  }

  send(order: Order, event: string): void {
    this.dispatch((order as OrderRecord).whole, event);
  }

  sendAt(order: OrderRecord, event: string, at: number | null): void {
    order.setWait(event, at === null ? null : this.timers.add(-at, () => this.send(order, event)));
  }

  timer(fire: () => void): (at: number | null) => void {
    let pending: QueueEntry<() => void> | null = null;
    return (at) => {
      pending?.remove();
      pending = at === null ? null : this.timers.add(-at, fire);
    };
  }

  trigger(read: (side: Side) => Price | null): PriceTrigger {
    return this.repricing.trigger(read);
  }

  watchlist(): Watchlist {
    const waiting = new SortedQueues<Order>();
    return {
      add: (order: OrderRecord, key) => order.setWait(waiting, waiting.add(key, order)),
      takeFrom(least) {
        const orders: Order[] = [];
        for (let order = waiting.takeFrom(least); order; order = waiting.takeFrom(least)) orders.push(order);
        return orders.sort(byReceipt);
      },
    };
  }

  cross(buy: OrderRecord, sell: OrderRecord, qty: number, price: Price, rule: Rule): void {
    cross(buy, sell, qty, price, rule, this);
  }

  follows(rule: Rule): boolean {
    this.note(rule);
    return true;
  }

  note(rule: Rule): void {
    this.observer.clause?.(rule.id);
  }
}
