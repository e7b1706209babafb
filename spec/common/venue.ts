import type { MarketUpdate, OrderEvent } from "../model/events.js";
import type { Price } from "../model/price.js";
import type { RulebookInfo } from "../model/rulebook.js";
import type { Settings } from "../model/settings.js";
import { beyond } from "../model/side.js";
import type { Lifecycle } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import type { VenueContext } from "./context.js";
import type { Order, Placement, Slice } from "./order.js";
import type { Ticks } from "./ticks.js";

/** One rulebook at work on one instrument: what it remembers of the market, and the questions that the engine asks it. */
export interface Venue {
  readonly context: VenueContext;
  readonly settings: Settings;
  readonly ticks: Ticks;
  /** Everything that it remembers, as data. */
  readonly memory: unknown;
  /** The clause that rejects this order, beyond those that all venues share. */
  refusal(terms: OrderEvent): Rule | undefined;
  /** The prices that a slice would get if it arrived now. Null if there is no valid price. */
  place(slice: Slice): Placement | null;
  /** The clause that stops an order from taking at a price within its ceiling. */
  barrier?(order: Order, price: Price): Rule | undefined;
  isSelfTrade?(taker: Order, maker: Order): boolean;
  onUpdate?(update: MarketUpdate): void;
  traded?(price: Price): void;
  /** The first and the last of the three things that follow an event. Each says whether it had anything to do. */
  replenish?(): boolean;
  elect?(): boolean;
}

export interface Rulebook extends RulebookInfo, Lifecycle {
  /** `settings` has a value for each key of `defaults`. */
  open(context: VenueContext, settings: Settings): Venue;
}

/** Whether an order may take at a price. Notes the clause that stops it. */
export function mayTake(order: Order, price: Price, venue: Venue): boolean {
  if (order.ceiling !== null && beyond(order.side, price, order.ceiling)) return false;
  const barrier = venue.barrier?.(order, price);
  if (barrier) venue.context.note(barrier);
  return !barrier;
}

/** A slice that works at `price`, and is displayed there unless it is hidden or a reserve. */
export const placedAt = (slice: Slice, price: Price | null): Placement | null =>
  price === null ? null : { working: price, display: slice.role === "displayed" ? price : null };

export const samePrices = (one: Placement | null, other: Placement): boolean =>
  one?.working === other.working && one.display === other.display;
