import type { Effects, Facts } from "../../common/chart.js";
import type { Rule } from "../../common/citing.prose.js";
import { canTake } from "../../common/fill-or-kill.js";
import type { Order, Slice } from "../../common/order.js";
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
  const minimum = terms.minQty as number;
  const isCancelled = terms.minQtyMethod === "cancelRemaining" && open < minimum;
  return isCancelled || maker.qty < Math.min(minimum, open) ? iexSizes.minQtyEachStops : undefined;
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
