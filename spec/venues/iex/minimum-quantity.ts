import type { Effects, Facts } from "../../common/chart.js";
import type { Rule } from "../../common/citing.prose.js";
import type { VenueContext } from "../../common/context.js";
import { canTake } from "../../common/matching/fill-or-kill.js";
import { Minimums } from "../../common/matching/minimums.js";
import type { Order, Slice } from "../../common/order.js";
import type { Side } from "../../model/side.js";
import { iexSizes } from "./sizes.prose.js";
import type { Iex } from "./venue.js";

/** 11.190(b)(11). Once less than the minimum is open, the minimum is what is open. */
export const minimumOf = ({ terms, open }: Order): number => Math.min(terms.minQty ?? 0, open);

export const isComposite = ({ terms }: Order): boolean =>
  terms.minQty !== undefined && (terms.minQtyMethod ?? "composite") === "composite";

/** But for the composite method, an aggressor trades only with orders that each meet its minimum. */
export function stopsAtSmallOrder({ terms }: Order, open: number, maker: Slice, iex: Iex): Rule | undefined {
  if (terms.minQtyMethod === undefined || terms.minQtyMethod === "composite") return undefined;
  iex.context.note(iexSizes.minQtyEach);
  if (maker.qty >= Math.min(terms.minQty as number, open)) return undefined;
  iex.context.note(iexSizes.minQtyEachStops);
  return iexSizes.minQtyEach;
}

/** The minimums of resting orders. That they bind is specified, and that a smaller aggressor carries on is our reading. */
export class RestingMinimums extends Minimums {
  constructor(private readonly book: VenueContext) {
    super(book, minimumOf, iexSizes.minQtyPassedOver);
  }

  override passesOver(open: number, maker: Slice): boolean {
    return super.passesOver(open, maker) && this.book.follows(iexSizes.minQtyResting);
  }

  override next(side: Side, open: number, after: Slice): Slice | undefined {
    return this.book.follows(iexSizes.minQtyPassedOver) ? super.next(side, open, after) : undefined;
  }
}

export const MINIMUM_FACTS = {
  hasMinimum: ({ order }) => order.terms.minQty !== undefined,
  isComposite: ({ order }) => isComposite(order),
  cannotTakeMinimum: ({ order }, iex) => !canTake(order, minimumOf(order), iex),
  /** A reduction is in the order's terms before it is in what is open. */
  isBelowMinimum: ({ order: { terms, open } }) => Math.min(open, terms.qty) < (terms.minQty as number),
  cancelsRemaining: ({ order }) => order.terms.minQtyMethod === "cancelRemaining",
} satisfies Facts<Iex>;

export const MINIMUM_EFFECTS = {
  takeNothing: ({ order }, iex) => iex.context.send(order, "REMAINDER"),
} satisfies Effects<Iex>;
