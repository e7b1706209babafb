import type { Side } from "../../model/side.js";
import type { Rule } from "../citing.prose.js";
import type { VenueContext } from "../context.js";
import type { Order, Slice } from "../order.js";
import type { SliceIndex } from "./matching.js";

/** Resting orders that trade only with an aggressor that has enough open. Any other passes over them. */
export class Minimums {
  private readonly index: SliceIndex;
  private readonly withMinimum: SliceIndex;

  constructor(
    private readonly context: VenueContext,
    /** Zero for an order that has no minimum. */
    readonly of: (order: Order) => number,
    private readonly rule: Rule,
  ) {
    this.index = context.search.index((slice) => -this.of(slice.order));
    this.withMinimum = context.search.index((slice) => this.of(slice.order) || null);
  }

  /** Whether any order with a minimum rests on this side. */
  restOn(side: Side): boolean {
    return this.withMinimum.next(side, 0) !== undefined;
  }

  /** Whether an aggressor with this much open passes over the slice. Notes the clause if it does. */
  passesOver(open: number, maker: Slice): boolean {
    const isTooSmall = open < this.of(maker.order);
    if (isTooSmall) this.context.note(this.rule);
    return isTooSmall;
  }

  /** The first slice behind `after` that such an aggressor does not pass over. */
  next(side: Side, open: number, after: Slice): Slice | undefined {
    return this.index.next(side, -open, after);
  }
}
