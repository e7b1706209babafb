import type { MarketUpdate, OrderEvent } from "../model/events.js";
import type { Price } from "../model/price.js";
import type { RulebookInfo } from "../model/rulebook.js";
import type { Settings } from "../model/settings.js";
import type { Lifecycle } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import type { VenueContext } from "./context.js";
import type { MatchingRules } from "./matching/matching.js";
import type { Order, Placement, Slice } from "./order.js";
import type { Ticks } from "./ticks.js";

/** One rulebook at work on one instrument: what it remembers of the market, and the questions that the engine asks it. */
export interface Venue extends MatchingRules {
  readonly context: VenueContext;
  readonly settings: Settings;
  readonly ticks: Ticks;
  /** Everything that it remembers, as data. */
  readonly memory: unknown;
  /** The clause that rejects this order, beyond those that all venues share. */
  refusal(terms: OrderEvent): Rule | undefined;
  /** The clause that refuses any replace of this order, even one that would keep its priority. */
  replaceRefusal?(order: Order): Rule | undefined;
  /** The prices that a slice would get if it arrived now. Null if there is no valid price. */
  place(slice: Slice): Placement | null;
  /** Whether a slice that comes to work at its display price keeps its time, as by default it does. */
  keepsTimeAtDisplay?(): boolean;
  onUpdate?(update: MarketUpdate): void;
  traded?(price: Price, taker: Order): void;
  /** What follows an event, with re-pricing second. Each says whether it had anything to do. */
  replenish?(): boolean;
  elect?(): boolean;
  recheck?(): boolean;
  /** Resting orders are about to be looked at. None is trading, and none is lifted. */
  beforeRepricing?(): void;
}

export interface Rulebook extends RulebookInfo, Lifecycle {
  /** The kinds of peg that it models. */
  readonly pegs?: readonly NonNullable<OrderEvent["peg"]>[];
  /** `settings` has a value for each key of `defaults`. */
  open(context: VenueContext, settings: Settings): Venue;
}

/** A slice that works at `price`, and is displayed there unless it is hidden or a reserve. */
export const placedAt = (slice: Slice, price: Price | null): Placement | null =>
  price === null ? null : { working: price, display: slice.role === "displayed" ? price : null };

export const samePrices = (one: Placement | null, other: Placement): boolean =>
  one?.working === other.working && one.display === other.display;
