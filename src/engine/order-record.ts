import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Order, Slice } from "../../spec/common/order.js";
import type { OrderEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";
import type { ChartState } from "./chart-table.js";
import type { QueueEntry } from "./sorted-queues.js";

/** The working price of a slice that has none yet. It equals no price, so the slice's next posting gets a new time. */
export const UNPRICED = Number.NaN as Price;

/** The engine's record of a slice. */
export class SliceRecord implements Slice {
  working: Price = UNPRICED;
  display: Price | null = null;
  time = 0;
  /** Its place on the book, while it has one. */
  entry: QueueEntry<SliceRecord> | null = null;
  /** Its places on the triggers that it has asked about. */
  watches: QueueEntry<SliceRecord>[] | null = null;

  constructor(
    readonly order: OrderRecord,
    readonly role: Slice["role"],
    public qty: number,
    /** The clause that its next posting is reported under, unless the chart names another. */
    public cause: Rule,
  ) {}

  unwatch(): void {
    while (this.watches?.length) this.watches.pop()?.remove();
  }
}

/** The engine's record of an order. */
export class OrderRecord implements Order {
  readonly side: Side;
  open: number;
  limit: Price | null;
  ceiling: Price | null;
  /** The slice that it arrived as. It stands for the order in events that are about no one slice. */
  readonly whole: SliceRecord;
  /** Null while its only child is `whole`, which spares most resting orders an array. */
  private listed: readonly SliceRecord[] | null = null;
  reserve: SliceRecord | null = null;
  /** What it waits for: its timers, by event, and its places on watchlists. */
  waits: Map<unknown, QueueEntry<unknown>> | null = null;

  constructor(
    public terms: OrderEvent,
    readonly receipt: number,
    public state: ChartState,
    cause: Rule,
  ) {
    this.side = terms.side;
    this.open = terms.qty;
    this.limit = terms.price ?? null;
    this.ceiling = this.limit;
    const isHidden = terms.displayQty === 0 || terms.peg !== undefined;
    this.whole = new SliceRecord(this, isHidden ? "hidden" : "displayed", terms.qty, cause);
  }

  get children(): readonly SliceRecord[] {
    return this.listed ?? [this.whole];
  }

  set children(children: readonly SliceRecord[]) {
    this.listed = children;
  }

  get isOnBook(): boolean {
    return Boolean((this.children[0] ?? this.reserve)?.entry);
  }

  get latestChild(): SliceRecord | undefined {
    let latest = this.children[0];
    for (const child of this.children) if (child.time > (latest as SliceRecord).time) latest = child;
    return latest;
  }

  /** Replaces its earlier wait of this kind. */
  setWait(kind: unknown, entry: QueueEntry<unknown> | null): void {
    this.waits ??= new Map();
    this.waits.get(kind)?.remove();
    if (entry) this.waits.set(kind, entry);
  }
}

export const plainRestOf = (terms: OrderEvent): Rule => (terms.displayQty === 0 ? common.hidden : common.rest);

export const byTime = (one: SliceRecord, other: SliceRecord): number => one.time - other.time;
