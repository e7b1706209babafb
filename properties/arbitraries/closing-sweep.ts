import type { Price } from "../../spec/model/price.js";
import { type BySide, beyond, opposite, type Side } from "../../spec/model/side.js";
import { pricesIn } from "./prices-in.js";
import type { Stage } from "./stage.js";
import { HOUR } from "./units.js";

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
    private readonly stage: Stage,
    private readonly sides: readonly Side[],
  ) {
    const prices: number[] = [stage.style.centre];
    let largest = 1;
    for (const { event, reports } of stage.steps) {
      prices.push(...pricesIn(event));
      for (const report of reports) if (report.type === "resting") prices.push(report.price);
      const refused = reports.some(({ type }) => type === "rejected");
      if ("qty" in event && !refused) largest = Math.max(largest, event.qty ?? 0);
    }
    const highest = prices.reduce((a, b) => Math.max(a, b));
    const lowest = prices.reduce((a, b) => Math.min(a, b));
    const ceiling = stage.settings.drillMaxPrice ?? Number.POSITIVE_INFINITY;
    this.largest = largest;
    this.furthest = { buy: stage.grid.near(Math.min(highest, ceiling - 1), 1), sell: stage.grid.near(lowest, -1) };
  }

  /** One far order on each side. What is left of each is the next one's liquidity. */
  atOnce(rounds: number): void {
    for (let round = 0; round < rounds; round++) {
      for (const side of this.sides) {
        const facing = this.stage.live().filter(({ terms }) => terms.side !== side);
        const open = facing.reduce((sum, order) => sum + order.open, 0);
        this.take(side, this.furthest[side], open + this.largest);
      }
    }
  }

  /** Price checks refuse a far order or hold it back, but never one at the best level that leaves nothing over. */
  byLevel(): void {
    const { stage } = this;
    const isDrilling = (side: Side): boolean =>
      stage.live().some(({ terms, timer }) => terms.side === side && timer !== null && timer !== terms.expireAt);
    const canReach = (side: Side): boolean => {
      const [best, away] = [stage.rows(opposite(side))[0], stage.away[opposite(side)]];
      return !!best && (away === null || !beyond(side, best.price, away));
    };
    for (let level = 0; level < MOST_LEVELS && this.sides.some(canReach); level++) {
      // An order would join a process on its own side, so with no side free the processes have to move on.
      const side = this.sides.find((each) => canReach(each) && !isDrilling(each));
      if (side ? !this.takeBestLevel(side) : !this.awaitTimer()) return;
    }
  }

  /** On a book that should be empty, a far order on each side, and its match to show that it was accepted. */
  probe(): void {
    for (const side of this.sides) {
      for (const each of [side, opposite(side)]) this.take(each, this.furthest[side], this.largest);
    }
  }

  /** Takes away whatever keeps an order from the far side of the book, and says whether there was anything. */
  liftObstacles(): boolean {
    const { stage } = this;
    const { t, away, calendar, steps, grid, style } = stage;
    const before = steps.length;
    const types = new Set(steps.map(({ event }) => event.type));
    if ((away.buy ?? away.sell) !== null) stage.send({ type: "away", t, bid: null, ask: null });
    if (types.has("bands")) stage.send({ type: "bands", t, lower: this.furthest.sell, upper: this.furthest.buy });
    if (types.has("ssr")) stage.send({ type: "ssr", t, on: false });
    if (["queuing", "closed"].includes(calendar.phaseAt(t))) {
      const collar = { bid: grid.near(style.centre, -1), ask: grid.near(style.centre, 1) };
      stage.send({ type: "session", t, phase: "rth", collar, closeAt: t + HOUR });
    }
    return steps.length > before;
  }

  private takeBestLevel(side: Side): boolean {
    const rows = this.stage.rows(opposite(side));
    const price = rows[0]?.price as Price;
    const qty = rows.reduce((sum, row) => sum + (row.price === price ? row.qty : 0), 0);
    return this.take(side, price, qty);
  }

  private awaitTimer(): boolean {
    const { stage } = this;
    stage.waitUntil(stage.nextTimer() ?? stage.t);
    return stage.t > stage.now && stage.send({ type: "clock", t: stage.t });
  }

  /** In as many orders as the engine's limit calls for. Says whether anything traded. */
  private take(side: Side, price: Price, total: number): boolean {
    const { stage, largest } = this;
    const maxQty = Math.min(stage.scope.limits?.maxQty ?? Number.POSITIVE_INFINITY, Math.max(largest, ORDINARY_QTY));
    for (let sent = 0; sent < MOST_ORDERS_A_SIDE && sent * maxQty < total; sent++) {
      const qty = Math.min(total - sent * maxQty, maxQty);
      const accepted = stage.send({ type: "order", t: stage.t, id: stage.takeId(), side, qty, price });
      if (!accepted || !stage.steps.at(-1)?.reports.some(({ type }) => type === "trade")) return sent > 0;
    }
    return true;
  }
}

/** `thorough` also gets past away quotes, bands and price checks, which a book report makes needless. */
export function sweep(stage: Stage, first: Side, thorough: boolean): void {
  if (stage.orders.length === 0) return;
  const closing = new Sweep(stage, [first, opposite(first)]);
  // Each starts with the away quote in place, which shows where slid orders stand.
  if (thorough && stage.settings.drillBuffer) {
    closing.byLevel();
    if (closing.liftObstacles()) closing.byLevel();
    closing.probe();
  } else {
    // A second round meets the stops that the first has elected.
    closing.atOnce(stage.orders.some(({ stopPrice }) => stopPrice !== undefined) ? 2 : 1);
    if (thorough && closing.liftObstacles()) closing.atOnce(1);
  }
}
