import { MAX_PRICE, type Price, parsePrice } from "../model/price.js";
import type { Side } from "../model/side.js";

/** Prices step by `fine` below `coarseFrom`, and by `coarse` from there up. */
export interface Ticks {
  readonly fine: Price;
  readonly coarse: Price;
  readonly coarseFrom: Price;
}

export const ticksOf = (fine: string, coarseFrom: string, coarse: string): Ticks => ({
  fine: parsePrice(fine),
  coarse: parsePrice(coarse),
  coarseFrom: parsePrice(coarseFrom),
});

const stepAt = (ticks: Ticks, price: number): number => (price < ticks.coarseFrom ? ticks.fine : ticks.coarse);

export const isOnTick = (ticks: Ticks, price: Price): boolean => price % stepAt(ticks, price) === 0;

/** For a buy, the highest valid price that is not above `price`. Null if there is none. */
export function tickWithin(ticks: Ticks, side: Side, price: number): Price | null {
  const step = stepAt(ticks, price);
  const excess = price % step;
  const valid = side === "buy" ? price - excess : price + ((step - excess) % step);
  return valid > 0 && valid <= MAX_PRICE ? (valid as Price) : null;
}

/** For a buy, one tick below: the next valid price, so 0.9999 below 1.00. */
export const tickBehind = (ticks: Ticks, side: Side, price: Price): Price | null =>
  tickWithin(ticks, side, side === "buy" ? price - 1 : price + 1);

export const EQUITY_TICKS = ticksOf("0.0001", "1.00", "0.01");
