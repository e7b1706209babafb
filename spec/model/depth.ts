import type { Price } from "./price.js";
import type { Book, BookRow, Depth, DepthLevel } from "./reports.js";
import { rank, type Side } from "./side.js";

function levelsOf(side: Side, rows: readonly BookRow[]): DepthLevel[] {
  const totals = new Map<Price, number>();
  for (const { displayPrice, qty } of rows) {
    if (displayPrice !== null) totals.set(displayPrice, (totals.get(displayPrice) ?? 0) + qty);
  }
  return Array.from(totals, ([price, qty]) => ({ price, qty })).sort(
    (a, b) => rank(side, b.price) - rank(side, a.price),
  );
}

/** A book's rows add up to its depth. */
export const depthOf = ({ bids, asks }: Book): Depth => ({ bids: levelsOf("buy", bids), asks: levelsOf("sell", asks) });
