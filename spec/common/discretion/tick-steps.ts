import { MAX_PRICE, type Price } from "../../model/price.js";
import type { Side } from "../../model/side.js";
import type { Ticks } from "../ticks.js";

/**
 * For a buy, `count` valid prices above `price`, or below it if `count` is negative. It stops at the highest price,
 * and is null if it would be below the lowest.
 */
export function ticksAhead({ fine, coarse, coarseFrom }: Ticks, side: Side, price: Price, count: number): Price | null {
  const fineTicks = coarseFrom / fine;
  const from = price < coarseFrom ? price / fine : fineTicks + (price - coarseFrom) / coarse;
  const to = side === "buy" ? Math.floor(from) + count : Math.ceil(from) - count;
  const moved = to < fineTicks ? to * fine : coarseFrom + (to - fineTicks) * coarse;
  if (side === "buy") return moved < fine ? null : (Math.min(moved, MAX_PRICE) as Price);
  return moved > MAX_PRICE ? null : (Math.max(moved, fine) as Price);
}
