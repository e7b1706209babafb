import type { Price } from "./price.js";

export type Side = "buy" | "sell";
export type BySide<T> = Record<Side, T>;

export const SIDES: readonly Side[] = ["buy", "sell"];

export const opposite = (side: Side): Side => (side === "buy" ? "sell" : "buy");

/** A number that grows with aggressiveness on either side, so that each rule is written once, for a buy. */
export const rank = (side: Side, price: Price): number => (side === "buy" ? price : -price);

/** For a buy, `price` is above `other`. */
export const beyond = (side: Side, price: Price, other: Price): boolean => rank(side, price) > rank(side, other);

/** For a buy, the lower of the two. A missing price sets no bound. */
export function lessAggressive<Bound extends Price | null>(
  side: Side,
  price: Price | null,
  bound: Bound,
): Price | Bound {
  return price === null || (bound !== null && beyond(side, price, bound)) ? bound : price;
}
