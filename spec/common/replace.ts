import type { OrderEvent, ReplaceEvent } from "../model/events.js";
import { common } from "./clauses.prose.js";
import type { Order } from "./order.js";
import type { Venue } from "./venue.js";

/** The order as it would be after the replace: the same instructions, with the new size and price. */
export const replacedTerms = (order: Order, { t, qty = order.open, price }: ReplaceEvent): OrderEvent => ({
  ...order.terms,
  t,
  qty,
  ...(price && { price }),
});

/** Whether a replace is done in place. Any other is a new arrival. */
export function keepsPriority(order: Order, replaced: OrderEvent, venue: Venue): boolean {
  if (replaced.price !== order.terms.price) return false;
  if (replaced.qty === order.open) venue.context.note(common.replaceUnchanged);
  return replaced.qty < order.open && venue.settings.reduceKeepsPriority;
}
