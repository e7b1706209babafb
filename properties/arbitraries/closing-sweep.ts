import type { Price } from "../../spec/model/price.js";
import { type BySide, beyond, opposite, type Side } from "../../spec/model/side.js";
import type { Market } from "./market.js";
import { openSession } from "./moves/sessions.js";
import { pricesIn } from "./prices-in.js";
import { isOpen } from "./scope/calendar.js";

const MOST_ORDERS_A_SIDE = 64;
const MOST_LEVELS = 150;
const ORDINARY_QTY = 1_000_000;

/**
 * Ends a run with plain Day limit orders that take all that rests, and more, so that trades alone show the queue, the
 * orders that should be there and the orders that should not.
 */
class Sweep {
  /** For a buy, a price above every one that the run has named, since a refused order may wrongly be resting. */
  private readonly furthest: BySide<Price>;
  private readonly largest: number;

  constructor(
    private readonly market: Market,
    private readonly sides: readonly Side[],
  ) {
    const prices: number[] = [market.flow.centre];
    let largest = 1;
    for (const { event, reports } of market.steps) {
      prices.push(...pricesIn(event));
      for (const report of reports) if (report.type === "resting") prices.push(report.price);
      const refused = reports.some(({ type }) => type === "rejected");
      if ("qty" in event && !refused) largest = Math.max(largest, event.qty ?? 0);
    }
    const highest = prices.reduce((a, b) => Math.max(a, b));
    const lowest = prices.reduce((a, b) => Math.min(a, b));
    const ceiling = market.venue.highestPrice?.(market.settings) ?? Number.POSITIVE_INFINITY;
    this.largest = largest;
    this.furthest = { buy: market.grid.near(Math.min(highest, ceiling - 1), 1), sell: market.grid.near(lowest, -1) };
  }

  /** One far order on each side. What is left of each is the next one's liquidity. */
  atOnce(rounds: number): void {
    for (let round = 0; round < rounds; round++) {
      for (const side of this.sides) {
        const facing = this.market.live().filter(({ terms }) => terms.side !== side);
        const open = facing.reduce((sum, order) => sum + order.open, 0);
        this.take(side, this.furthest[side], open + this.largest);
      }
    }
  }

  /** Price checks refuse a far order or hold it back, but never one at the best level that leaves nothing over. */
  byLevel(): void {
    const { market } = this;
    const isStepping = (side: Side): boolean =>
      market.live().some(({ terms, timer }) => terms.side === side && timer !== null && timer !== terms.expireAt);
    const canReach = (side: Side): boolean => {
      const [best, away] = [market.best(opposite(side)), market.away[opposite(side)]];
      return !!best && (away === null || !beyond(side, best.price, away));
    };
    for (let level = 0; level < MOST_LEVELS && this.sides.some(canReach); level++) {
      // An order would join a process on its own side, so with no side free the processes have to move on.
      const side = this.sides.find((each) => canReach(each) && !isStepping(each));
      if (side ? !this.takeBestLevel(side) : !this.awaitTimer()) return;
    }
  }

  /** On a book that should be empty, a far order on each side, and its match to show that it was accepted. */
  probe(): void {
    for (const side of this.sides) {
      for (const each of [side, opposite(side)]) this.take(each, this.furthest[side], this.largest);
    }
  }

  /** A peg works behind the away quote, and is cancelled without one. A wide quote lets it follow the sweep's own orders. */
  widenForPegs(): boolean {
    const { market, furthest } = this;
    const hasPegs = market.live().some(({ terms }) => terms.peg !== undefined);
    return hasPegs && market.send({ type: "away", t: market.t, bid: furthest.sell, ask: furthest.buy });
  }

  /** Takes away whatever keeps an order from the far side of the book, and says whether there was anything. */
  liftObstacles(): boolean {
    const { market } = this;
    const { t, away, calendar, steps, grid, flow } = market;
    const before = steps.length;
    const types = new Set(steps.map(({ event }) => event.type));
    if ((away.buy ?? away.sell) !== null) market.send({ type: "away", t, bid: null, ask: null });
    if (types.has("bands")) market.send({ type: "bands", t, lower: this.furthest.sell, upper: this.furthest.buy });
    if (types.has("ssr")) market.send({ type: "ssr", t, on: false });
    if (!isOpen(calendar.phaseAt(t))) openSession(market, grid.near(flow.centre, -1), grid.near(flow.centre, 1));
    return steps.length > before;
  }

  private takeBestLevel(side: Side): boolean {
    const rows = this.market.rows(opposite(side));
    const price = rows[0]?.price as Price;
    const qty = rows.reduce((sum, row) => sum + (row.price === price ? row.qty : 0), 0);
    return this.take(side, this.market.reaching(side, price), qty);
  }

  private awaitTimer(): boolean {
    const { market } = this;
    market.waitUntil(market.nextTimer() ?? market.t);
    return market.t > market.now && market.send({ type: "clock", t: market.t });
  }

  /** In as many orders as the engine's limit calls for. Says whether anything traded. */
  private take(side: Side, price: Price, total: number): boolean {
    const { market, largest } = this;
    const maxQty = Math.min(market.admission.maxQty, Math.max(largest, ORDINARY_QTY));
    for (let sent = 0; sent < MOST_ORDERS_A_SIDE && sent * maxQty < total; sent++) {
      const full = market.liveCount >= market.capacity.maxOrders ? market.live().at(-1) : undefined;
      if (full) market.send({ type: "cancel", t: market.t, id: full.terms.id });
      const qty = Math.min(total - sent * maxQty, maxQty);
      const accepted = market.send({ type: "order", t: market.t, id: market.takeId(), side, qty, price });
      if (!accepted || !market.steps.at(-1)?.reports.some(({ type }) => type === "trade")) return sent > 0;
    }
    return true;
  }
}

/** `thorough` also gets past away quotes, bands and price checks, which a book report makes needless. */
export function sweep(market: Market, first: Side, thorough: boolean): void {
  if (market.orders.length === 0) return;
  const closing = new Sweep(market, [first, opposite(first)]);
  const { calendar, flow, t } = market;
  // Where an opening needs no collar, it hides nothing that the sweep could show.
  if (!calendar.sessions.collars && !isOpen(calendar.phaseAt(t))) openSession(market, flow.centre, flow.centre);
  // Each starts with the away quote in place, which shows where slid orders stand.
  if (thorough && market.venue.checksPrices) {
    closing.byLevel();
    if (closing.liftObstacles()) closing.byLevel();
    closing.probe();
  } else {
    // A second round meets the stops that the first has elected.
    closing.atOnce(market.orders.some(({ stopPrice }) => stopPrice !== undefined) ? 2 : 1);
    if (thorough && closing.widenForPegs()) closing.atOnce(2);
    if (thorough && closing.liftObstacles()) closing.atOnce(1);
  }
}
