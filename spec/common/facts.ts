import type { Facts } from "./chart.js";
import { canFillInFull } from "./matching/fill-or-kill.js";
import { samePrices, type Venue } from "./venue.js";

/** What any chart may ask. */
export const COMMON_FACTS = {
  isMarket: ({ order }) => order.limit === null,
  isIoc: ({ order }) => order.terms.tif === "ioc",
  isFok: ({ order }) => order.terms.tif === "fok",
  isIso: ({ order }) => order.terms.iso === true,
  isStop: ({ order }) => order.terms.stopPrice !== undefined,
  isNonDisplayed: ({ role }) => role !== "displayed",
  cannotFillInFull: ({ order }, venue) => !canFillInFull(order, venue),
  exceedsDisplaySize: ({ order, role }) => role === "displayed" && order.open > (order.terms.displayQty ?? Infinity),
  hasReserve: ({ order }) => order.reserve !== null,
  hasNoValidPrice: (slice, venue) => venue.place(slice) === null,
  pricesWouldChange: (slice, venue) => !samePrices(venue.place(slice), slice),
  cancelsIfRepriced: ({ order }) => order.terms.cancelIfRepriced === true,
  displayedAwayFromLimit: (slice, venue) =>
    slice.role === "displayed" && venue.place(slice)?.display !== slice.order.limit,
} satisfies Facts<Venue>;
