import type { Price } from "../../model/price.js";
import { type BySide, beyond, lessAggressive, opposite, rank, type Side } from "../../model/side.js";
import type { Rule } from "../citing.prose.js";
import type { Watchlist } from "../context.js";
import type { DiscretionaryMatch, SliceIndex } from "../matching/matching.js";
import type { Order, Slice } from "../order.js";
import type { ProtectedMarket } from "../protection.js";
import type { Venue } from "../venue.js";
import { discretionRules } from "./clauses.prose.js";

/** What switches discretion off for a time, on one side. */
export interface Suspension {
  readonly rule: Rule;
  /** When it ends, or null if it is not in effect. */
  endsAt(side: Side): number | null;
  /** Whether it would begin if these resting slices were used up. */
  wouldBegin?(side: Side, taken: readonly Slice[]): boolean;
}

/** A type of order that has discretion. All are written for a buy. */
export interface DiscretionType {
  has(order: Order): boolean;
  /** The highest price that its terms allow, if not its limit. */
  limitOf?(order: Order): Price;
  /** The highest price that the market allows to all of the type now, or null if they have no discretion. */
  bound?(side: Side): Price | null;
  readonly suspension?: Suspension;
}

const limitOf = (type: DiscretionType, order: Order): Price | null => type.limitOf?.(order) ?? order.limit;

const keyOf = (type: DiscretionType, order: Order): number | null => {
  if (!type.has(order)) return null;
  const limit = limitOf(type, order);
  return limit === null ? Infinity : rank(order.side, limit);
};

/** Orders with discretion are all displayed alike or are of one type, so price and time settle it between two types. */
const isAhead = (one: Slice, other: Slice): boolean =>
  one.working === other.working ? one.time < other.time : beyond(one.order.side, one.working, other.working);

/** The orders of one book that have discretion. Each one's chart says whether it may use it. */
export class Discretion {
  /** The order that is taking as far as its discretion, if one is. */
  taker: Order | null = null;
  private readonly inUse = new WeakSet<Order>();
  private readonly indexes: readonly SliceIndex[];
  private readonly using: BySide<Watchlist>;
  private readonly suspended: BySide<Watchlist>;

  constructor(
    private readonly market: ProtectedMarket & Venue,
    private readonly types: readonly DiscretionType[],
  ) {
    const { context } = market;
    this.indexes = types.map((type) => this.index(type));
    this.using = { buy: context.watchlist(), sell: context.watchlist() };
    this.suspended = { buy: context.watchlist(), sell: context.watchlist() };
  }

  /** The resting orders of a type, by how far their terms let them go. */
  index(type: DiscretionType, order?: "time"): SliceIndex {
    return this.market.context.search.index((slice) => keyOf(type, slice.order), order);
  }

  typeOf(order: Order): DiscretionType | undefined {
    return this.types.find((type) => type.has(order));
  }

  isUsedBy(order: Order): boolean {
    return this.inUse.has(order);
  }

  suspendedUntil(order: Order): number | null {
    return this.typeOf(order)?.suspension?.endsAt(order.side) ?? null;
  }

  use(order: Order): void {
    this.inUse.add(order);
    if (this.typeOf(order)?.suspension) this.using[order.side].add(order, 0);
  }

  withhold(order: Order): void {
    this.inUse.delete(order);
    this.suspended[order.side].add(order, 0);
  }

  /** A suspension begins, or ends before its time. */
  tell(side: Side, event: "SUSPEND" | "RESUME"): void {
    const orders = event === "SUSPEND" ? this.using : this.suspended;
    for (const order of orders[side].takeFrom(0)) this.market.context.send(order, event);
  }

  /** How far the taker may go, or null if it is not taking with discretion. */
  reachOf(order: Order): Price | null {
    if (order !== this.taker) return null;
    const type = this.typeOf(order) as DiscretionType;
    const bound = type.bound?.(order.side);
    return bound === null ? null : lessAggressive(order.side, limitOf(type, order), bound ?? null);
  }

  /** The resting orders whose discretion reaches the furthest price that the taker may take, in book order. */
  *matchesFor(taker: Order, taken: readonly Slice[]): Generator<DiscretionaryMatch> {
    const { market, indexes } = this;
    const price = market.furthestFor(taker);
    const side = opposite(taker.side);
    if (price === null || market.awayQuote.isCrossedBy(side, price)) return;
    const heads = this.types.map((_, at) => this.firstOfType(at, side, price, taken));
    for (;;) {
      const maker = heads.reduce((best, head) => (head && (!best || isAhead(head, best)) ? head : best));
      if (!maker) return;
      if (beyond(side, price, maker.working) && !market.barrier(maker.order, price)) {
        market.context.note(discretionRules.discretionLast);
        market.context.note(discretionRules.discretionPrice);
        yield { maker, price, rule: discretionRules.discretion };
      }
      const at = heads.indexOf(maker);
      heads[at] = (indexes[at] as SliceIndex).next(side, rank(side, price), maker);
    }
  }

  /** The orders of one type and side are suspended together, so the first speaks for all. */
  private firstOfType(at: number, side: Side, price: Price, taken: readonly Slice[]): Slice | undefined {
    const { bound, suspension } = this.types[at] as DiscretionType;
    const furthest = bound?.(side);
    if (furthest === null || (furthest && beyond(side, price, furthest))) return undefined;
    const first = (this.indexes[at] as SliceIndex).next(side, rank(side, price));
    if (!first || (this.inUse.has(first.order) && !suspension?.wouldBegin?.(side, taken))) return first;
    if (suspension) this.market.context.note(suspension.rule);
    return undefined;
  }
}
