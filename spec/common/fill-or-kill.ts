import { opposite } from "../model/side.js";
import { type Order, type Slice, totalOf } from "./order.js";
import { mayTake, type Venue } from "./venue.js";

/** A FOK counts only what it could really trade. */
export function canFillInFull(order: Order, venue: Venue): boolean {
  const isOwn = (slice: Slice): boolean => venue.isSelfTrade?.(order, slice.order) === true;
  let needed = order.open;
  for (const queue of venue.context.queues(opposite(order.side))) {
    if (!mayTake(order, (queue[0] as Slice).working, venue)) break;
    const blocker = order.terms.selfTrade === "cancelOldest" ? undefined : queue.find(isOwn);
    // A reserve trades through its displayed slices, so a non-displayed order cannot block it.
    const getsThrough = (slice: Slice): boolean =>
      !blocker || slice.role === "reserve" || (venue.settings.allocation !== "pro-rata" && slice.time < blocker.time);
    needed -= totalOf(queue.filter((slice) => getsThrough(slice) && !isOwn(slice)));
    if (blocker || needed <= 0) break;
  }
  return needed <= 0;
}
