import type { Price } from "../model/price.js";
import type { Side } from "../model/side.js";
import type { Rule } from "./citing.prose.js";
import type { BookSearch } from "./matching/matching.js";
import type { Order, Slice } from "./order.js";

/**
 * A price that orders on a side run into: for a buy, the away offer or the upper band. The engine remembers what a
 * resting order asked, and sends it MARKET_MOVED when, and only when, the answer may have changed.
 */
export interface PriceTrigger {
  level(side: Side): Price | null;
  /** `price` locks or crosses it. */
  isMetBy(side: Side, price: Price): boolean;
  isCrossedBy(side: Side, price: Price): boolean;
  /** For a buy, it has risen or gone since resting orders were last looked at. */
  hasRetreated(side: Side): boolean;
}

/** Orders that wait for a number to be reached. One that finishes drops out. */
export interface Watchlist {
  /** Replaces the order's earlier entry. */
  add(order: Order, key: number): void;
  /** Removes and gives, in order of receipt, the orders whose key is `least` or more. */
  takeFrom(least: number): Order[];
}

/** What the engine offers to the rules. `Event` is the events that the venue adds to its chart. */
export interface VenueContext<Event extends string = string> {
  readonly now: number;
  readonly search: BookSearch;
  /** The slice of highest priority. */
  first(side: Side): Slice | undefined;
  /** The slices that are displayed at their working price, in priority order. */
  displayed(side: Side): Iterable<Slice>;
  /** The side in priority order, as runs of slices that differ only in time. */
  queues(side: Side): Iterable<readonly Slice[]>;
  /** The live order that has this id. */
  order(id: string): Order | undefined;
  /** Every live order, in order of receipt. */
  orders(): Order[];
  /** Hands an event to the order's chart. */
  send(order: Order, event: Event): void;
  /** Sends the event at that time, and no longer at one set before. Null only clears it. */
  sendAt(order: Order, event: Event, at: number | null): void;
  /** A timer of the venue's own. The function that it gives sets it, or with null clears it. */
  timer(fire: () => void): (at: number | null) => void;
  trigger(read: (side: Side) => Price | null): PriceTrigger;
  watchlist(): Watchlist;
  /** Trades two orders with each other, as an auction does. A reserve goes before its displayed slice. */
  cross(buy: Order, sell: Order, qty: number, price: Price, rule: Rule): void;
  /** Records that a clause decided something. */
  note(rule: Rule): void;
  /**
   * Notes a clause that decides something in silence. It is always true, but for a reference that is made to leave the
   * clause out, to see whether an engine has.
   */
  follows(rule: Rule): boolean;
}
