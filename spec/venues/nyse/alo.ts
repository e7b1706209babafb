import type { Facts } from "../../common/chart.js";
import type { Order, Slice } from "../../common/order.js";
import { tickBehind } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import { opposite, type Side } from "../../model/side.js";
import type { Nyse } from "./venue.js";

/** The limit equals the best Priority 2 sell. Asked as two thresholds, so that moves far from the limit wake nothing. */
const locksPriorityTwo = ({ side, limit }: Order, { priorityTwo }: Nyse): boolean =>
  priorityTwo.isMetBy(side, limit as Price) && !priorityTwo.isCrossedBy(side, limit as Price);

/** (e)(2)(B)(i). The reserve is priced as a non-displayed order instead, unless the switch says otherwise. */
const stepsBack = ({ order, role }: Slice, venue: Nyse): boolean =>
  (role !== "reserve" || venue.settings.aloReserveStepsBack) && locksPriorityTwo(order, venue);

/** (e)(2)(B)(i), (C), (D). Its price before the PBO is applied: the limit, or one tick below a Priority 2 sell there. */
export const aloPrice = (slice: Slice, venue: Nyse): Price | null =>
  stepsBack(slice, venue) ? tickBehind(venue.ticks, slice.order.side, slice.order.limit as Price) : slice.order.limit;

function hasSteppedBack({ order, working }: Slice, { context, ticks }: Nyse): boolean {
  if (!order.terms.alo || tickBehind(ticks, order.side, order.limit as Price) !== working) return false;
  for (const sell of context.displayed(opposite(order.side)))
    if (sell.working !== working) return sell.working === order.limit;
  return false;
}

/** The book is locked at a price to which an ALO on this side has stepped back. */
export function isLockedBehind(side: Side, venue: Nyse): boolean {
  const locking = venue.context.first(opposite(side))?.working;
  if (venue.context.first(side)?.working !== locking) return false;
  for (const queue of venue.context.queues(side)) {
    if (queue[0]?.working !== locking) break;
    if (queue.some((slice) => hasSteppedBack(slice, venue))) return true;
  }
  return false;
}

export const ALO_FACTS = {
  isAlo: ({ order }) => order.terms.alo === true,
  stepsBack,
  isLockedByPriorityTwo: ({ order, working }, venue) => venue.priorityTwo.isMetBy(order.side, working),
  locksBestSell: ({ order }, venue) => venue.context.first(opposite(order.side))?.working === order.limit,
  worksAtLimit: ({ order, working }) => working === order.limit,
  /** (e)(2)(E). The PBO has neither risen, nor gone, nor fallen below the working price. */
  pboGivesNoCause: ({ order, working }, { awayQuote }) =>
    !awayQuote.hasRetreated(order.side) && !awayQuote.isCrossedBy(order.side, working),
} satisfies Facts<Nyse>;
