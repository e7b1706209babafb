import { pricesIn } from "../../properties/generators/prices-in.js";
import type { Stage } from "../../properties/generators/stage.js";
import { HOUR } from "../../properties/generators/units.js";
import type { Price } from "../../spec/market/price.js";
import { type BySide, opposite, type Side } from "../../spec/market/side.js";

const MOST_ORDERS_A_SIDE = 64;
const MOST_LEVELS = 12;
const ORDINARY_QTY = 1_000_000;

/**
 * Ends a run with plain Day limit orders that take all that rests, and more, so that trades alone show the queue, the
 * orders that should be there and the orders that should not. What is left of each is the next one's liquidity.
 */
class Sweep {
  /** For a buy, a price above every one that the run has named, since a refused order may wrongly be resting. */
  private readonly furthest: BySide<Price>;
  private readonly largest: number;

  constructor(private readonly stage: Stage) {
    const prices: number[] = [stage.style.centre];
    let largest = 1;
    for (const { event, reports } of stage.steps) {
      prices.push(...pricesIn(event));
      for (const report of reports) if (report.type === "resting") prices.push(report.price);
      if ("qty" in event && !reports.some(({ type }) => type === "rejected"))
        largest = Math.max(largest, event.qty ?? 0);
    }
    this.largest = largest;
    this.furthest = {
      buy: stage.grid.near(
        prices.reduce((a, b) => Math.max(a, b)),
        1,
      ),
      sell: stage.grid.near(
        prices.reduce((a, b) => Math.min(a, b)),
        -1,
      ),
    };
  }

  run(first: Side, thorough: boolean): void {
    const sides = [first, opposite(first)];
    const stops = this.stage.orders.some((order) => order.stopPrice !== undefined);
    // First with the away quote in place, which shows where slid orders stand. A second round meets elected stops.
    for (const side of stops ? [...sides, ...sides] : sides) this.take(side, this.furthest[side]);
    if (!thorough) return;
    const lifted = this.liftObstacles();
    if (lifted || this.stage.rows(first).length > 0) for (const side of sides) this.takeByLevel(side);
  }

  /** Takes away whatever keeps an order from the far side of the book, and says whether there was anything. */
  private liftObstacles(): boolean {
    const { stage } = this;
    const { t, away, calendar, steps } = stage;
    const { buy: high, sell: low } = this.furthest;
    const before = steps.length;
    const latest = new Map(steps.map(({ event }) => [event.type, event]));
    if ((away.buy ?? away.sell) !== null) stage.send({ type: "away", t, bid: null, ask: null });
    if (latest.has("bands")) stage.send({ type: "bands", t, lower: low, upper: high });
    if (latest.has("ssr")) stage.send({ type: "ssr", t, on: false });
    if (["queuing", "closed"].includes(calendar.phaseAt(t))) {
      const { centre } = stage.style;
      const collar = { bid: stage.grid.near(centre, -1), ask: stage.grid.near(centre, 1) };
      stage.send({ type: "session", t, phase: "rth", collar, closeAt: t + HOUR });
    }
    return steps.length > before;
  }

  /** An order priced at the best level passes every check that keeps orders near the market. */
  private takeByLevel(side: Side): void {
    const best = (): Price | undefined => this.stage.rows(opposite(side))[0]?.price;
    let levels = 0;
    // A far order that a check refuses, or holds back, would leave the levels behind it unseen.
    if (this.stage.settings.fatFingerBuffer) {
      for (let price = best(); price && levels < MOST_LEVELS && this.take(side, price); price = best()) levels++;
    }
    this.take(side, this.furthest[side]);
  }

  /** Says whether anything traded. */
  private take(side: Side, price: Price): boolean {
    const { stage, largest } = this;
    const maxQty = Math.min(stage.scope.limits?.maxQty ?? Number.POSITIVE_INFINITY, Math.max(largest, ORDINARY_QTY));
    let wanted = stage.live().reduce((sum, { terms, open }) => (terms.side === side ? sum : sum + open), largest);
    for (let sent = 0; sent < MOST_ORDERS_A_SIDE && wanted > 0; sent++) {
      const qty = Math.min(wanted, maxQty);
      const accepted = stage.send({ type: "order", t: stage.t, id: stage.takeId(), side, qty, price });
      if (!accepted || !stage.steps.at(-1)?.reports.some(({ type }) => type === "trade")) return sent > 0;
      wanted -= qty;
    }
    return true;
  }
}

/** `thorough` also gets past away quotes, bands and price checks, which a book report makes needless. */
export function sweep(stage: Stage, first: Side, thorough: boolean): void {
  if (stage.orders.length > 0) new Sweep(stage).run(first, thorough);
}
