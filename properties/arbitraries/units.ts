import type { Price } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";

export const MILLISECOND = 1_000_000;
export const SECOND = 1000 * MILLISECOND;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const cents = (count: number): Price => (count * 1_000_000) as Price;

/** The direction in which an order on this side grows more aggressive. */
export const forward = (side: Side): number => (side === "buy" ? 1 : -1);
