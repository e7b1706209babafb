import type { MarketEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { RejectedReport } from "../../../spec/model/reports.js";
import { type BySide, opposite, rank, type Side } from "../../../spec/model/side.js";
import { isLit, meets, NO_UPDATES } from "../market.js";
import type { Rules } from "../rules.js";
import type { VenueModel } from "./model.js";
import type { Order, Row } from "./order.js";

const goesFirst = (row: Row): boolean => isLit(row) || (row.order.ranksAsDisplayed && !row.isReserve);

/** Negative if `a` ranks ahead of `b` by price and display, and zero if they are of one rank. */
export const byRank = (a: Row, b: Row): number =>
  rank(a.order.side, b.price) - rank(a.order.side, a.price) || Number(goesFirst(b)) - Number(goesFirst(a));

/** Negative if `a` is known to be the earlier, and zero if neither is. */
export const byTime = (a: Row, b: Row): number => Number(b.latest < a.time) - Number(a.latest < b.time);

/** An order's rows but its reserve, earliest first. If nothing tells which is the earlier, the order is marked as ambiguous. */
export function childrenOf(order: Order): Row[] {
  const children = order.rows.filter((row) => !row.isReserve).sort(byTime);
  const [first, second] = children;
  if (first && second && byTime(first, second) === 0 && byRank(first, second) !== 0) order.ambiguous = true;
  return children;
}

/** The live orders of a complete history, as its reports have left them so far. */
export class Ledger {
  readonly model: VenueModel;
  event: MarketEvent | null = null;
  now = 0;
  market = NO_UPDATES;
  /** The market when this event began. */
  before = NO_UPDATES;
  /** The report that refused this event, once its timers are done. */
  refusal: RejectedReport | null = null;
  /** In order of receipt. */
  readonly orders: Order[] = [];
  /** Whether this event has changed any order on each side. */
  readonly changed: BySide<boolean> = { buy: false, sell: false };
  /** Held orders that must now enter, in this order. */
  due: Order[] = [];
  /** Counts the moments at which orders take their time priority. */
  moment = 0;
  /** The first moment of this event. */
  began = 0;
  private readonly byId = new Map<string, Order>();

  constructor(
    readonly rules: Rules,
    model: new (ledger: Ledger) => VenueModel,
  ) {
    this.model = new model(this);
  }

  get(id: string): Order | undefined {
    return this.byId.get(id);
  }

  add(order: Order): void {
    this.byId.set(order.id, order);
    this.orders.push(order);
  }

  remove(order: Order): void {
    if (!this.byId.delete(order.id)) return;
    this.orders.splice(this.orders.indexOf(order), 1);
    this.changed[order.side] = true;
    this.model.leave(order);
    if (order.held) this.due = this.due.filter((other) => other !== order);
  }

  /** The rows that an aggressor on `side` can meet, in no order. */
  facing(side: Side): Row[] {
    const rows: Row[] = [];
    for (const order of this.orders) if (order.side !== side && order.stands) rows.push(...order.rows);
    return rows;
  }

  /** Those of the best rank, in time order, leaving out any that `taker` passes over. */
  bestFacing(side: Side, taker?: Order): Row[] {
    let best: Row[] = [];
    for (const order of this.orders) {
      if (order.side === side || !order.stands) continue;
      for (const row of order.rows) {
        if (taker && this.model.passesOver(taker, row)) continue;
        const lead = best[0] ? byRank(row, best[0]) : -1;
        if (lead < 0) best = [row];
        else if (lead === 0) best.push(row);
      }
    }
    return best.length > 1 ? best.sort(byTime) : best;
  }

  /** The NBB for "buy": the better of the away bid and the best display price that adds up to a round lot. */
  quote(side: Side, market = this.market, except?: Order): Price | null {
    let quote = market.away[opposite(side)];
    const oddLots: Row[] = [];
    for (const order of this.orders) {
      if (order.side !== side || !order.stands || order === except) continue;
      for (const row of order.rows) {
        if (row.displayPrice === null || meets(opposite(side), row.displayPrice, quote)) continue;
        if (row.qty >= this.rules.roundLot) quote = row.displayPrice;
        else if (this.rules.oddLotsAddUp !== false) oddLots.push(row);
      }
    }
    let size = 0;
    for (const row of oddLots.sort(
      (a, b) => rank(side, b.displayPrice as Price) - rank(side, a.displayPrice as Price),
    )) {
      size += row.qty;
      if (size >= this.rules.roundLot)
        return meets(opposite(side), row.displayPrice as Price, quote) ? quote : row.displayPrice;
    }
    return quote;
  }
}
