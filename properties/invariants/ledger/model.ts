import type { MarketUpdate, OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { RestingReport } from "../../../spec/model/reports.js";
import { beyond } from "../../../spec/model/side.js";
import { isImmediate, meets, passes } from "../market.js";
import type { Turn } from "./checks.js";
import type { Fits } from "./fits.js";
import type { Ledger } from "./ledger.js";
import type { Hold, Order, Row } from "./order.js";

/** The working price that an order is due, or null if no valid one is left, and the clause that says so. */
export interface Due {
  readonly price: Price | null;
  readonly why: string;
  /** No price is known yet: the order is judged on the book that ends the event. */
  readonly isOpen?: true;
}

/** A trade that an aggressor is due. */
export interface Match {
  readonly row: Row;
  readonly price: Price | null;
  /** The clause of the trade, if it is not a plain one. */
  readonly why?: string;
}

/** One entry for each clause that could reject an order: its id if it does. */
export type Refusals = readonly (string | false | null | undefined)[];

/**
 * What a venue's rules entitle an order to: a ceiling, a timer, a release, a cancel.
 * A venue never matches or moves an order. The reports do that, and the invariants compare the two.
 */
export class VenueModel {
  /** Whether the reports tell which rows are off the book while orders are re-priced. */
  readonly showsLifts: boolean = true;

  /** Whether an order with a new ceiling is lifted, and may trade, even if its price comes out unchanged. */
  readonly liftsUnchanged: boolean = false;

  /** Whether an elected stop may have another order cancelled before any report has named the stop. */
  readonly electedStopMayCancel: boolean = false;

  /** The clause under which two held orders trade, if any does. */
  readonly crossClause: string | null = null;

  /**
   * Whether turns follow from the rules, and not from the reports. They must where an order can act before any report
   * names it, or where prices hang on the book as it was at one moment.
   */
  foresees = false;

  /** The clause that elects a stop. */
  readonly electionClause: string = "common.rest";

  /** For the venue's own clauses, what must be so of a resting report that cites one. */
  readonly citations: Readonly<Record<string, Fits>> = {};

  constructor(protected readonly ledger: Ledger) {}

  /** The clauses of this venue's own that reject an order. */
  refusals(_terms: OrderEvent, _replaced: Order | undefined): Refusals {
    return [];
  }

  hold(order: Order): Hold | null {
    return order.terms.stopPrice === undefined ? null : "stop";
  }

  /** The clause under which a held order waits. */
  holdingClause(_order: Order): string {
    return "common.rest";
  }

  /** The venue's own clause, if it has one, under which this aggressor trades. */
  tradeClause(_taker: Order): string | null {
    return null;
  }

  /** The clause that refuses any replace of this order. */
  replaceRefusal(_order: Order): Refusals[number] {
    return null;
  }

  /** The clause under which an order on the book is reported as held, and is not listed, if one applies. */
  unlistedClause(_order: Order): string | null {
    return null;
  }

  /** Whether an auction is trading orders that are on the book. */
  get isCrossing(): boolean {
    return false;
  }

  /** The order that acts next though no request, release or new price has moved it. */
  nextAggressor(): Order | undefined {
    return undefined;
  }

  /** Resting orders are about to be looked at. None is trading, and none is lifted. */
  beforeLift(): void {}

  /** Asked only of a model that foresees, when nothing else is left to do. Gives the resting order that now takes. */
  recheck(): Order | undefined {
    return undefined;
  }

  /** An order has been priced as on arrival. */
  placed(_order: Order, _due: Due): void {}

  /** What an aggressor meets next, unless it must stop. */
  nextMatch(taker: Order): Match | undefined {
    const [row] = this.ledger.bestFacing(taker.side, taker);
    return row && this.reaches(taker, row.price) ? { row, price: row.price } : undefined;
  }

  passesOver(_taker: Order, _row: Row): boolean {
    return false;
  }

  /** Of the rows of one rank, those that share an aggressor pro rata. */
  sharers(rows: Row[]): Row[] {
    return rows;
  }

  tradePrice(_taker: Order, row: Row): Price | null {
    return row.price;
  }

  mayCancel(_order: Order): boolean {
    return false;
  }

  /** A clause that may be what cancels the order, where the reports do not tell. */
  possibleCancel(_order: Order): string | null {
    return null;
  }

  /** False if the reports leave it open whether the order moves with the others or only after them. Its own then tells. */
  isSurelyLifted(_order: Order): boolean {
    return true;
  }

  replaceRefused(_order: Order): void {}

  nextTimer(): number {
    return Number.POSITIVE_INFINITY;
  }

  /** The timers that are due now fire. */
  elapse(): void {}

  onUpdate(_update: MarketUpdate): void {}

  /** An order comes to the book from outside it. */
  enter(order: Order): void {
    if (order.terms.tif === "fok" && this.fillable(order) < order.open) order.cancelDue ??= "common.fok";
  }

  /** An order is no longer live. */
  leave(_order: Order): void {}

  /** An aggressor is about to look for its next trade. */
  seek(_turn: Turn): void {}

  /** Two held orders have traded. */
  crossed(_buy: Order, _sell: Order, _qty: number): void {}

  /** A resting row has traded. */
  hit(_row: Row, _qty: number): void {}

  /** A resting reserve order is stated again. */
  restate(_order: Order, _report: RestingReport): void {}

  /** A last sale, here or elsewhere. */
  sold(price: Price, _taker?: Order | null): void {
    for (const order of this.ledger.orders)
      if (order.held === "stop" && meets(order.side, price, order.stopPrice)) order.triggered = true;
  }

  isTriggered(order: Order): boolean {
    return order.triggered;
  }

  /** These stops are elected as one batch, and enter in the order in which this leaves them. */
  elect(_stops: Order[]): void {}

  /** Whether an aggressor may take at this price. */
  reaches({ side, ceiling, terms }: Order, price: Price): boolean {
    return !passes(side, price, ceiling) && (terms.iso === true || !passes(side, price, this.ledger.market.away[side]));
  }

  due(order: Order): Due {
    return { price: order.ceiling, why: order.why };
  }

  /** Whether a resting order must leave the book for new prices. */
  mustMove(order: Order): boolean {
    return this.due(order).price !== order.price;
  }

  /** Whether a report on a displayed order may give this display price beside its working price. */
  mayDisplay(_order: Order, { price, displayPrice }: RestingReport): boolean {
    return displayPrice === price;
  }

  /** Whether an order would be displayed away from its limit, or has no valid price. */
  misfit(order: Order): string | null {
    const { price } = this.due(order);
    if (price === null) return "common.no-valid-price";
    return order.terms.cancelIfRepriced && !order.isHidden && price !== order.limit
      ? "common.cancel-if-repriced"
      : null;
  }

  /** The clause that cancels what an aggressor has left. */
  remainder(order: Order): string | null {
    if (isImmediate(order.terms)) return `common.${order.terms.tif}`;
    const isMarket = order.limit === null && order.terms.peg === undefined;
    return isMarket && !this.restsMarketOrders(order) ? "common.market" : this.misfit(order);
  }

  /** All that an aggressor could really trade. */
  protected fillable(order: Order): number {
    return this.ledger.facing(order.side).reduce((sum, row) => sum + (this.reaches(order, row.price) ? row.qty : 0), 0);
  }

  protected restsMarketOrders(_order: Order): boolean {
    return false;
  }

  /** A displayed buy is kept one tick below `quote`, follows it up, and stands its ground when it comes down. */
  protected slid(order: Order, due: Due, quote: Price | null, why: string, standing = "common.stand-ground"): Due {
    if (quote === null || due.price === null || !meets(order.side, due.price, quote)) return due;
    const price = this.ledger.rules.ticks.behind(order.side, quote);
    const current = order.anew ? null : order.price;
    const stands = current !== null && (price === null || beyond(order.side, current, price));
    return stands ? { price: current, why: standing } : { price, why };
  }
}
