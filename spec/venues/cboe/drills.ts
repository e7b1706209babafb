import type { Order } from "../../common/order.js";
import { isOnTick, tickWithin } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import { type BySide, beyond, lessAggressive, opposite, rank, type Side } from "../../model/side.js";
import { bufferAt } from "./buffers.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

/** One period of a drill-through process. */
export interface Period {
  readonly price: Price;
  /** The price before it was widened to the tick. */
  readonly exact: number;
  readonly buffer: number;
  readonly count: number;
  readonly endsAt: number;
}

const MILLISECOND = 1_000_000;

/** The orders that are drilling. Those of one process hold equal periods, and so step together. */
export class Drills {
  readonly periods: BySide<Map<Order, Period>> = { buy: new Map(), sell: new Map() };
  private lastMarketableStep = -1;

  constructor(private readonly venue: Cboe) {}

  of(order: Order): Period {
    return this.periods[order.side].get(order) as Period;
  }

  /** The process that a later order on this side would join, were the order `without` not in it. */
  running(side: Side, without?: string): Period | undefined {
    if (!this.venue.version.oneProcessPerSide) return undefined;
    for (const [order, period] of this.periods[side]) if (order.terms.id !== without) return period;
  }

  set(order: Order, period: Period): void {
    this.periods[order.side].set(order, period);
    this.venue.context.sendAt(order, "PERIOD_END", period.endsAt);
    order.ceiling = period.price;
  }

  leave(order: Order): void {
    this.periods[order.side].delete(order);
    this.venue.context.sendAt(order, "PERIOD_END", null);
  }

  setTimersAgain(): void {
    for (const [order, period] of this.all()) this.venue.context.sendAt(order, "PERIOD_END", period.endsAt);
  }

  /** The last period of some process ends at this instant. */
  get isRunningOut(): boolean {
    const { context, settings } = this.venue;
    return this.all().some(([, { endsAt, count }]) => endsAt === context.now && count === settings.drillMaxPeriods);
  }

  /** A period of some process ends, or has just ended, at this instant. */
  get isStepping(): boolean {
    const { context, settings } = this.venue;
    return this.all().some(([, { endsAt }]) => (endsAt - context.now) % (settings.drillPeriodMs * MILLISECOND) === 0);
  }

  bufferAt(reference: Price): number {
    // Rounding a percentage up to a whole unit changes nothing, because the price is then widened to the tick.
    return bufferAt(this.venue.settings.drillBuffer, reference).ceil().toNumber();
  }

  /** The reference price plus the buffer. */
  first(side: Side, reference: Price): Period {
    const buffer = this.bufferAt(reference);
    return this.period(side, reference + rank(side, buffer as Price), buffer, 1);
  }

  /** One buffer further. */
  next(order: Order): Period {
    const { settings } = this.venue;
    const { price, exact, buffer, count } = this.of(order);
    // Only BZX has the parameter, since the EDGX filing says that the buffer stays the same.
    const step = settings.stepKeepsBuffer === false ? this.bufferAt(price) : buffer;
    const from = settings.stepsFromWidenedPrice ? price : exact;
    return this.period(order.side, from + rank(order.side, step as Price), buffer, count + 1);
  }

  /** Moves an order on to its next period, and notes each clause without which that would be another. */
  step(order: Order): void {
    const { context } = this.venue;
    const { price, exact, buffer } = this.of(order);
    if (this.bufferAt(price) !== buffer) context.note(cboe.drillStepSize);
    if (exact !== price) context.note(cboe.widenNext);
    this.set(order, this.next(order));
    const facing = context.first(opposite(order.side));
    if (!facing || beyond(order.side, facing.working, this.of(order).price)) return;
    if (this.lastMarketableStep === context.now) context.note(cboe.drillStepOrder);
    this.lastMarketableStep = context.now;
  }

  /** A period that starts now, at a price widened to the tick but not past the boundary. */
  period(side: Side, exact: number, buffer: number, count: number): Period {
    const { ticks, context, settings } = this.venue;
    const price = lessAggressive(side, tickWithin(ticks, opposite(side), exact), this.boundary(side));
    if (price !== this.boundary(side) && !isOnTick(ticks, exact as Price)) context.note(cboe.widen);
    return { price, exact, buffer, count, endsAt: context.now + settings.drillPeriodMs * MILLISECOND };
  }

  /** The maximum price for a buy, and the minimum tick for a sell. */
  boundary(side: Side): Price {
    const { ticks, settings } = this.venue;
    return (side === "buy" && tickWithin(ticks, side, settings.drillMaxPrice)) || ticks.fine;
  }

  private all(): [Order, Period][] {
    return [...this.periods.buy, ...this.periods.sell];
  }
}
