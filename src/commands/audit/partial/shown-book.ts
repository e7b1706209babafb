import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { beyond, opposite, rank, type Side } from "../../../../spec/model/side.js";
import { type QueueEntry, SortedQueues } from "../../../engine/sorted-queues.js";
import { requireCapacity } from "../../../readers/capacity.js";
import type { Place } from "../../../readers/input-types.js";
import type { Results } from "../results.js";
import { type Remembered, remember } from "../window.js";

export interface Ending {
  readonly how: "filled" | "cancelled" | "rejected" | "immediate";
  readonly t: number;
  readonly line: number;
}

/** An order as a log shows it. */
export class ShownOrder implements Remembered {
  readonly id: string;
  readonly side: Side;
  /** Of the line that last gave it its terms. */
  place: Place;
  limit: Price | undefined;
  open: number;
  /** When it arrived, or last lost its place. */
  t: number;
  /** Its place in time, on the book's count, is known to lie between these two. */
  earliest: number;
  latest: number;
  /** It has one while it is evidence: while no order behind it may trade. */
  entry: QueueEntry<ShownOrder> | undefined = undefined;
  ending: Ending | undefined = undefined;
  /** Its terms are not known, so nothing is claimed of it. */
  isUncertain = false;
  /** It has been part of a finding, and is no evidence again. */
  isReported = false;
  /** A wrong price at which it has traded, which is reported once. */
  tradedAt: Price | undefined = undefined;

  constructor(
    public terms: OrderEvent,
    { file, line, lines }: Place,
    count: number,
    readonly orders: Map<string, ShownOrder>,
  ) {
    this.id = terms.id;
    this.side = terms.side;
    this.place = { file, line, lines };
    this.limit = terms.price;
    this.open = terms.qty;
    this.t = terms.t;
    this.earliest = count;
    this.latest = count;
  }

  /** As a new arrival, whose place is the latest that it has been given. */
  restate(terms: OrderEvent, { file, line, lines }: Place): void {
    Object.assign(this, {
      terms,
      place: { file, line, lines },
      limit: terms.price,
      t: terms.t,
      earliest: this.latest,
      tradedAt: undefined,
    });
  }
}

export const isAllOrNone = ({ terms }: ShownOrder): boolean => terms.aon === true || terms.minQtyMethod !== undefined;

/** The orders that a log has shown, and the queues of those that can be evidence against a trade. */
export class ShownBook {
  /** The live orders, and those that ended lately. */
  readonly orders = new Map<string, ShownOrder>();
  /** Counts what gives an order a place in time. */
  count = 0;
  now = 0;
  private readonly queues = { buy: new SortedQueues<ShownOrder>(), sell: new SortedQueues<ShownOrder>() };

  private readonly allOrNone = new Set<ShownOrder>();

  constructor(private readonly results: Results) {}

  live(id: string): ShownOrder | undefined {
    const order = this.orders.get(id);
    return order?.ending ? undefined : order;
  }

  add(terms: OrderEvent, place: Place): ShownOrder {
    requireCapacity(this.results.liveOrders++, terms);
    const order = new ShownOrder(terms, place, ++this.count, this.orders);
    this.orders.set(order.id, order);
    if (isAllOrNone(order)) this.allOrNone.add(order);
    return order;
  }

  hasAllOrNoneAt(side: Side, price: Price): boolean {
    for (const order of this.allOrNone) if (order.side === side && order.limit === price) return true;
    return false;
  }

  end(order: ShownOrder, how: Ending["how"], { line }: Place): void {
    if (!order.ending) {
      this.results.liveOrders--;
      this.allOrNone.delete(order);
      remember(this.results.ended, order);
    }
    order.ending = { how, t: this.now, line };
    this.unqueue(order);
  }

  close(): void {
    for (const { ending } of this.orders.values()) if (!ending) this.results.liveOrders--;
    this.orders.clear();
  }

  queue(order: ShownOrder): void {
    this.unqueue(order);
    if (order.limit === undefined || order.ending || order.isReported || order.isUncertain) return;
    order.entry = this.queues[order.side].add(rank(order.side, order.limit), order, order.latest);
  }

  unqueue(order: ShownOrder): void {
    order.entry?.remove();
    order.entry = undefined;
  }

  /** It may have gone to the back of its queue. */
  delay(order: ShownOrder): void {
    order.latest = ++this.count;
    if (order.entry) this.queue(order);
  }

  excuse(orders: Iterable<ShownOrder>): void {
    for (const order of [...orders]) {
      order.isReported = true;
      this.unqueue(order);
    }
  }

  /** One side's evidence in priority order, for as long as `holds` does. */
  front(side: Side, holds: (order: ShownOrder & { limit: Price }) => boolean): ShownOrder[] {
    const [found, expired] = [[] as ShownOrder[], [] as ShownOrder[]];
    for (const order of this.queues[side]) {
      if ((order.terms.expireAt ?? Number.POSITIVE_INFINITY) <= this.now) expired.push(order);
      else if (holds(order as ShownOrder & { limit: Price })) found.push(order);
      else break;
    }
    for (const order of expired) this.unqueue(order);
    return found;
  }

  best(side: Side): ShownOrder | undefined {
    if (this.queues[side].top?.item.terms.expireAt !== undefined) this.front(side, () => false);
    return this.queues[side].top?.item;
  }

  crosses({ side, limit }: ShownOrder): boolean {
    const best = this.best(opposite(side))?.limit;
    return best !== undefined && limit !== undefined && !beyond(side, best, limit);
  }

  /** The orders of the other side that this one's price reaches. */
  crossedBy({ side, limit }: ShownOrder): ShownOrder[] {
    return this.front(opposite(side), (other) => limit !== undefined && !beyond(side, other.limit, limit));
  }
}
