import type { Price } from "../../model/price.js";
import { opposite } from "../../model/side.js";
import type { Order, Slice } from "../order.js";
import type { Venue } from "../venue.js";
import { mayTake, stopsAt } from "./matching.js";
import { afterSelfTrade } from "./self-trade.js";
import { inSweepOrder } from "./sweep-order.js";

/** After this many slices, it is quicker to ask the engine whether there is enough at all. */
const LONG_WALK = 32;

/** A FOK counts only what it could really trade. */
export const canFillInFull = (order: Order, venue: Venue): boolean => canTake(order, order.open, venue);

/** Whether an aggressor would trade `wanted` or more at once. It goes through the sweep, and changes nothing. */
export function canTake(taker: Order, wanted: number, venue: Venue): boolean {
  let [open, traded, walked] = [taker.open, 0, 0];
  const taken: Slice[] = [];
  const fokCount = taker.terms.tif === "fok" && venue.fokCount;

  /** Says whether the answer is known. */
  function meet(maker: Slice): boolean {
    if (fokCount && (maker.role !== "displayed" || maker.order.terms.aon || venue.isSelfTrade?.(taker, maker.order)))
      venue.context.note(fokCount);
    if (venue.minimums?.passesOver(open, maker)) return false;
    if (stopsAt(taker, open, maker, venue)) return true;
    if (venue.isSelfTrade?.(taker, maker.order)) {
      open = afterSelfTrade(taker, open, maker.order, venue).taker;
    } else {
      const qty = Math.min(open, maker.qty);
      open -= qty;
      traded += qty;
      taken.push(maker);
    }
    return open === 0 || traded >= wanted;
  }

  for (const maker of inSweepOrder(taker, () => open, venue)) {
    if (!mayTake(taker, maker.working, venue)) break;
    if (meet(maker)) return traded >= wanted;
    if (++walked === LONG_WALK && mostFor(taker, venue) < wanted) return false;
  }
  for (const { maker } of venue.discretionFor?.(taker, taken) ?? []) if (meet(maker)) break;
  return traded >= wanted;
}

/** No sweep can trade more than this. */
function mostFor(taker: Order, venue: Venue): number {
  const [meetsDiscretion] = venue.discretionFor?.(taker, []) ?? [];
  const isReached = (price: Price): boolean => meetsDiscretion !== undefined || mayTake(taker, price, venue);
  return venue.context.search.sizeWithin(opposite(taker.side), isReached);
}
