import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Order, Slice } from "../../spec/common/order.js";
import type { OrderEvent } from "../../spec/market/events.js";
import type { Price } from "../../spec/market/price.js";
import type { Side } from "../../spec/market/side.js";
import type { ChartState } from "./chart-table.js";
import type { Rung } from "./ladder.js";

/** The working price of a slice that has none yet. It equals no price, so the slice's next posting gets a new time. */
export const UNPRICED = Number.NaN as Price;

/** The engine's record of a slice. */
export class Part implements Slice {
  working: Price = UNPRICED;
  display: Price | null = null;
  time = 0;
  /** Its place on the book, while it has one. */
  rung: Rung<Part> | null = null;
  /** Its places on the gauges that it has asked about. */
  watches: Rung<Part>[] | null = null;

  constructor(
    readonly order: Ticket,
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
export class Ticket implements Order {
  readonly side: Side;
  open: number;
  limit: Price | null;
  ceiling: Price | null;
  /** The slice that it arrived as. It stands for the order in events that are about no one slice. */
  readonly whole: Part;
  /** Null while its only child is `whole`, which spares most resting orders an array. */
  private listed: readonly Part[] | null = null;
  reserve: Part | null = null;
  /** Its reminders, by event, and its places on watchlists. */
  claims: Map<unknown, Rung<unknown>> | null = null;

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
    this.whole = new Part(this, terms.displayQty === 0 ? "hidden" : "displayed", terms.qty, cause);
  }

  get children(): readonly Part[] {
    return this.listed ?? [this.whole];
  }

  set children(children: readonly Part[]) {
    this.listed = children;
  }

  get latestChild(): Part | undefined {
    let latest = this.children[0];
    for (const child of this.children) if (child.time > (latest as Part).time) latest = child;
    return latest;
  }

  /** Gives up its earlier place of this kind, and keeps the new one so that it can give that up in turn. */
  claim(kind: unknown, rung: Rung<unknown> | null): void {
    this.claims ??= new Map();
    this.claims.get(kind)?.remove();
    if (rung) this.claims.set(kind, rung);
  }
}

export const plainRestOf = (terms: OrderEvent): Rule => (terms.displayQty === 0 ? common.hidden : common.rest);

export const byTime = (one: Part, other: Part): number => one.time - other.time;
