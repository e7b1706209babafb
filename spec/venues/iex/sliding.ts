import type { Effects, Facts } from "../../common/chart.js";
import type { Order, Slice } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { beyond } from "../../model/side.js";
import { iex as rules } from "./clauses.prose.js";
import { ceilingOf } from "./pegs.js";
import type { Iex } from "./venue.js";

/** 11.190(h)(5). No higher than the upper band. */
const withinBand = ({ order }: Slice, iex: Iex): Price | null =>
  iex.heldAt(iex.band, order.side, ceilingOf(order, iex));

/** 11.190(h)(1), (2). A displayed buy stays one tick below the away offer, and a non-displayed one may post at it. */
function withinAwayQuote(slice: Slice, iex: Iex): Price | null {
  const { side, terms } = slice.order;
  const price = withinBand(slice, iex);
  if (price === null || !iex.awayQuote.isMetBy(side, price)) return price;
  const mayLock =
    slice.role !== "displayed" && (terms.peg !== undefined || iex.context.follows(rules.slideHiddenMayLock));
  return mayLock ? iex.heldAt(iex.awayQuote, side, price) : iex.heldBehind(iex.awayQuote, side, price);
}

/** 11.190(h)(4). Under the price test, a short sale stays one tick above the NBB as well. */
export const slidPrice = (slice: Slice, iex: Iex): Price | null =>
  slice.order.terms.short
    ? iex.heldBehind(iex.priceTest, slice.order.side, withinAwayQuote(slice, iex))
    : withinAwayQuote(slice, iex);

/** Whether an order that something holds short of its ceiling will follow that back. */
function followsBack(slice: Slice, iex: Iex): boolean {
  const { side, terms } = slice.order;
  const banded = withinBand(slice, iex) as Price;
  if (terms.short && iex.priceTest.isMetBy(side, banded)) return iex.settings.shortSaleFollowsNbb;
  if (withinAwayQuote(slice, iex) !== banded) return iex.settings.followsAwayQuote;
  return banded === slice.order.ceiling || iex.settings.followsBand;
}

const isUnderPriceTest = ({ side, terms }: Order, iex: Iex): boolean =>
  terms.short === true && iex.priceTest.level(side) !== null;

export const SLIDING_FACTS = {
  isShort: ({ order }) => order.terms.short === true,
  heldByPriceTest: (slice, iex) => slidPrice(slice, iex) !== withinAwayQuote(slice, iex),
  heldByAwayQuote: (slice, iex) => withinAwayQuote(slice, iex) !== withinBand(slice, iex),
  heldByBand: (slice, iex) => withinBand(slice, iex) !== ceilingOf(slice.order, iex),
  isPastBand: ({ order, working }, iex) => iex.band.isCrossedBy(order.side, working),
  bandLeavesRoom: (slice, iex) => beyond(slice.order.side, withinBand(slice, iex) ?? slice.working, slice.working),
  isUnderPriceTest: ({ order }, iex) => isUnderPriceTest(order, iex),
  staysWhereSlid: (slice, iex) => !followsBack(slice, iex),
  mayStand: ({ order }, iex) => iex.settings.displayedShortSaleStands || !isUnderPriceTest(order, iex),
} satisfies Facts<Iex>;

export const SLIDING_EFFECTS = {
  keepSlidPrice: ({ order, working }) => {
    order.ceiling = working;
  },
} satisfies Effects<Iex>;
