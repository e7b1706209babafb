import type { Price } from "./price.js";
import type { Book, BookRow, Depth, DepthLevel } from "./reports.js";
import { rank, type Side } from "./side.js";

function levelsOf(side: Side, rows: readonly BookRow[]): DepthLevel[] {
  const levels: { price: Price; qty: number }[] = [];
  for (const { displayPrice: price, qty } of rows) {
    if (price === null) continue;
    // Rows come in the order of their working prices, which is nearly that of their displayed ones.
    let at = levels.length;
    while (at > 0 && rank(side, (levels[at - 1] as DepthLevel).price) < rank(side, price)) at--;
    const level = at > 0 ? levels[at - 1] : undefined;
    if (level?.price === price) level.qty += qty;
    else if (at === levels.length) levels.push({ price, qty });
    else levels.splice(at, 0, { price, qty });
  }
  return levels;
}

/** A book's rows add up to its depth. */
export const depthOf = ({ bids, asks }: Book): Depth => ({ bids: levelsOf("buy", bids), asks: levelsOf("sell", asks) });
