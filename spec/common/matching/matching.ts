import type { Price } from "../../model/price.js";
import { beyond, type Side } from "../../model/side.js";
import type { Rule } from "../citing.prose.js";
import type { Order, Slice } from "../order.js";
import type { Venue } from "../venue.js";
import type { Minimums } from "./minimums.js";
import type { SelfTradeMode } from "./self-trade.js";

/** A resting slice that will trade beyond its working price, and the clause under which it does. */
export interface DiscretionaryMatch {
  readonly maker: Slice;
  readonly price: Price;
  readonly rule: Rule;
}

/** Where a reserve order's new slice goes among the orders at its price. */
export type Refill = "inPlace" | "behindDisplayed" | "behindAll";

/** What a venue may change in matching. One that has none of these matches by price and time, or pro rata. */
export interface MatchingRules {
  /** How far an aggressor takes, where that is not its ceiling. */
  reach?(order: Order): Price | null;
  /** The clause that stops an order from taking at a price within its reach. */
  barrier?(order: Order, price: Price): Rule | undefined;
  /** The price of a trade with a slice that the aggressor reaches, where that is not its working price. */
  tradePrice?(taker: Order, maker: Slice): Price;
  /** The resting orders that a small aggressor passes over. */
  readonly minimums?: Minimums;
  /** The clause that stops an aggressor, with this much open, at the next slice that it would trade with. */
  stopsAt?(taker: Order, open: number, maker: Slice): Rule | undefined;
  isSelfTrade?(taker: Order, maker: Order): boolean;
  /** What a self-trade comes to, where the aggressor's instruction does not say. */
  selfTradeMode?(taker: Order): SelfTradeMode | undefined;
  /** Set if a non-displayed order ranks among the displayed ones. A reserve never does. */
  readonly ranksHiddenByTime?: boolean;
  /** The clause to note when a FOK has to count more than plain displayed orders. */
  readonly fokCount?: Rule;
  /** Set if a reserve trades only through new slices, which are cut in mid-sweep. */
  readonly refill?: Refill;
  /**
   * What an aggressor meets after every working price that it reaches, in turn. While it is only being sized up,
   * `taken` is the slices that it would have used up by then.
   */
  discretionFor?(taker: Order, taken: readonly Slice[]): Iterable<DiscretionaryMatch> | undefined;
  /** A resting slice has traded, and the book already shows it. */
  executed?(maker: Slice, qty: number): void;
}

/** Resting slices that are found by a key, without a walk through the others. */
export interface SliceIndex {
  /** The first whose key is `least` or more, or the first such behind `after`. */
  next(side: Side, least: number, after?: Slice): Slice | undefined;
}

/** The searches of the book that the engine offers. An index costs nothing until it is asked. */
export interface BookSearch {
  /** The side in priority order, one slice at a time. The book must not change meanwhile. */
  slices(side: Side): Iterable<Slice>;
  /** A slice's key may change only when the slice does. One whose key is null is left out. The order is by default that of priority. */
  index(keyOf: (slice: Slice) => number | null, order?: "priority" | "time"): SliceIndex;
  /** All that rests from the best working price down to the last that `isReached`. */
  sizeWithin(side: Side, isReached: (price: Price) => boolean): number;
}

export const reachOf = (order: Order, venue: Venue): Price | null => venue.reach?.(order) ?? order.ceiling;

/** Whether an order may take at a price. Notes the clause that stops it. */
export function mayTake(order: Order, price: Price, venue: Venue): boolean {
  const reach = reachOf(order, venue);
  if (reach !== null && beyond(order.side, price, reach)) return false;
  return !isForbidden(venue.barrier?.(order, price), venue);
}

/** Whether an aggressor goes no further than this slice. Notes the clause that stops it. */
export const stopsAt = (taker: Order, open: number, maker: Slice, venue: Venue): boolean =>
  isForbidden(venue.stopsAt?.(taker, open, maker), venue);

function isForbidden(rule: Rule | undefined, venue: Venue): boolean {
  if (rule) venue.context.note(rule);
  return rule !== undefined;
}
