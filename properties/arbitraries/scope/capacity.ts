import type { MarketEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { BookRow } from "../../../spec/model/reports.js";
import { type BySide, SIDES } from "../../../spec/model/side.js";
import type { Step } from "../../subject.js";
import type { Lookup } from "./lookup.js";
import type { Limits } from "./scope.js";

/** Release 0.1.0 sent books of this size, so an engine that declares no more is still sent no more. */
const UNDECLARED = 340;

/** A reserve order can stand at this many prices at once. */
const PRICES_OF_ONE_ORDER = 3;

const pricesOf = (rows: readonly BookRow[]): Set<Price> => new Set(rows.map((row) => row.price));

/** Keeps a book within the orders and price levels that an engine can hold. */
export class Capacity {
  readonly maxOrders: number;
  readonly maxLevels: number;
  /** Every price on the book, and some that have left it. It is kept only while the limit is within reach. */
  private prices: BySide<Set<Price>> | undefined;
  private isExact = false;

  /** The engine's orders are shared among `books`. */
  constructor(
    limits: Limits,
    books: number,
    private readonly lookup: Lookup,
  ) {
    this.maxOrders = Math.floor((limits.maxOrders ?? UNDECLARED) / books);
    this.maxLevels = limits.maxLevels ?? UNDECLARED;
  }

  /** An engine may find room for an order before it knows whether any of it will rest. */
  hasRoomFor(event: MarketEvent): boolean {
    if (event.type === "order" && this.lookup.liveCount >= this.maxOrders) return false;
    if (!this.prices || (event.type !== "order" && event.type !== "replace")) return true;
    const { price } = event;
    const side = event.type === "order" ? event.side : this.lookup.liveOrder(event.id)?.terms.side;
    if (side === undefined || price === undefined) return true;
    if (this.prices[side].size < this.maxLevels) return true;
    const exact = this.recount()[side];
    return exact.size < this.maxLevels || exact.has(price);
  }

  /** Call for each event that was applied. Orders that the venue moves or elects may make levels too. */
  stillFits({ reports }: Step): boolean {
    this.isExact = false;
    if (this.lookup.liveCount * PRICES_OF_ONE_ORDER < this.maxLevels) {
      this.prices = undefined;
      return true;
    }
    const prices = this.prices ?? this.recount();
    for (const report of reports) {
      if (report.type !== "resting" || this.isExact) continue;
      const terms = this.lookup.liveOrder(report.id)?.terms;
      // A report gives only one of a reserve order's prices.
      if (terms?.displayQty) this.recount();
      else if (terms) prices[terms.side].add(report.price);
    }
    const fits = (known: BySide<Set<Price>>): boolean => SIDES.every((side) => known[side].size <= this.maxLevels);
    return (!this.isExact && fits(prices)) || fits(this.recount());
  }

  /** Call when the engine has gone back to an earlier state. */
  forget(): void {
    this.isExact = false;
    if (this.prices) this.recount();
  }

  private recount(): BySide<Set<Price>> {
    if (this.prices && this.isExact) return this.prices;
    this.isExact = true;
    this.prices = { buy: pricesOf(this.lookup.rows("buy")), sell: pricesOf(this.lookup.rows("sell")) };
    return this.prices;
  }
}
