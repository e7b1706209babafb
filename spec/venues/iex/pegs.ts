import type { Facts } from "../../common/chart.js";
import type { DiscretionType } from "../../common/discretion/discretion.js";
import type { PeggedQuote } from "../../common/discretion/pegs.js";
import type { Order } from "../../common/order.js";
import { tickBehind } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import type { Side } from "../../model/side.js";
import type { Iex } from "./venue.js";

/** Where a pegged buy works, its limit aside. */
function peggedPrice({ side, terms }: Order, quote: PeggedQuote, iex: Iex): Price | null {
  if (terms.peg === "midpoint") return quote.atMostNbo(side, quote.midpoint(side)); // 11.190(b)(9)
  if (terms.peg === "offset") return quote.atMostNbo(side, quote.offset(side, terms.pegOffset ?? 0));
  return tickBehind(iex.ticks, side, quote.isLocked(side) ? quote.nbo(side) : quote.nbb(side)); // 11.190(b)(8), (10)
}

/** The most aggressive price that an order may rest at, before price sliding. */
export function ceilingOf(order: Order, iex: Iex): Price | null {
  if (order.terms.peg === undefined) return order.ceiling;
  const quote = iex.peggedQuote;
  return quote.withinLimit(order, order.terms.pegOffset ?? 0, () => peggedPrice(order, quote, iex));
}

/** A Primary Peg has discretion up to the NBB, and a Discretionary Peg up to the midpoint. */
export function discretionTypes(iex: Iex): Record<"primary" | "discretionary", DiscretionType> {
  const quote = iex.peggedQuote;
  const upTo = (peg: string, bound: (side: Side) => Price): DiscretionType => ({
    has: ({ terms }) => terms.peg === peg,
    bound: (side) => (quote.leavesRoom(side) ? bound(side) : null),
    suspension: iex.signal.suspension,
  });
  return {
    primary: upTo("primary", (side) => quote.nbb(side)),
    discretionary: upTo("discretionary", (side) => quote.midpoint(side)),
  };
}

export const IEX_PEG_FACTS = {
  isPrimaryPeg: ({ order }) => order.terms.peg === "primary",
  isDiscretionaryPeg: ({ order }) => order.terms.peg === "discretionary",
  isMidpointPeg: ({ order }) => order.terms.peg === "midpoint",
  isBounded: (slice, iex) => iex.place(slice)?.working !== ceilingOf(slice.order, iex),
} satisfies Facts<Iex>;
