import type { Facts } from "../../common/chart.js";
import type { Placement, Slice } from "../../common/order.js";
import { placedAt } from "../../common/venue.js";
import type { Price } from "../../model/price.js";
import type { Nyse } from "./venue.js";

/** (e)(1), (d)(2)(A). A buy works no higher than the PBO, and is displayed, if at all, below it. */
export function nonRoutablePlacement(slice: Slice, price: Price | null, venue: Nyse): Placement | null {
  const working = venue.heldAt(venue.awayQuote, slice.order.side, price);
  if (slice.role !== "displayed") return placedAt(slice, working);
  const display = venue.heldBehind(venue.awayQuote, slice.order.side, price);
  return display && { working: working as Price, display };
}

export const NON_ROUTABLE_FACTS = {
  worksAwayFromDisplay: ({ working, display }) => working !== display,
} satisfies Facts<Nyse>;
