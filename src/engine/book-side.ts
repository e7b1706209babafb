import { isAtMarket } from "../../spec/common/order.js";
import type { BookRow } from "../../spec/model/reports.js";
import { rank, type Side } from "../../spec/model/side.js";
import type { SliceRecord } from "./order-record.js";
import { SortedQueues } from "./sorted-queues.js";

/** One side of the book: by working price, then slices displayed at that price before the others, then by time. */
export class BookSide {
  readonly displayed = new SortedQueues<SliceRecord>();
  private readonly others = new SortedQueues<SliceRecord>();

  ranksHiddenByTime = false;

  constructor(private readonly side: Side) {}

  ranksAsDisplayed(slice: SliceRecord): boolean {
    return slice.display === slice.working || (this.ranksHiddenByTime && slice.role !== "reserve");
  }

  add(slice: SliceRecord): void {
    const queues = this.ranksAsDisplayed(slice) ? this.displayed : this.others;
    slice.entry = queues.add(rank(this.side, slice.working), slice, slice.time);
  }

  get first(): SliceRecord | undefined {
    return this.ahead(this.displayed.top?.item, this.others.top?.item);
  }

  /** In priority order, without a look at those that are not asked for. */
  *slices(): Generator<SliceRecord> {
    const others = this.others[Symbol.iterator]();
    let other = others.next();
    for (const slice of this.displayed) {
      for (; !other.done && this.ahead(slice, other.value) !== slice; other = others.next()) yield other.value;
      yield slice;
    }
    for (; !other.done; other = others.next()) yield other.value;
  }

  /** In priority order, as runs of slices that differ only in time. */
  *queues(): Generator<SliceRecord[]> {
    const [displayed, others] = [this.displayed.queues(), this.others.queues()];
    let [nextDisplayed, nextOther] = [displayed.next().value, others.next().value];
    while (nextDisplayed || nextOther) {
      if (this.ahead(nextDisplayed?.[0], nextOther?.[0]) === nextDisplayed?.[0]) {
        yield nextDisplayed as SliceRecord[];
        nextDisplayed = displayed.next().value;
      } else {
        yield nextOther as SliceRecord[];
        nextOther = others.next().value;
      }
    }
  }

  rows(): BookRow[] {
    const rows: BookRow[] = [];
    for (const queue of this.queues()) for (const slice of queue) if (!isAtMarket(slice)) rows.push(rowOf(slice));
    return rows;
  }

  get bestRow(): BookRow | undefined {
    const { first } = this;
    if (!first || !isAtMarket(first)) return first && rowOf(first);
    for (const slice of this.slices()) if (!isAtMarket(slice)) return rowOf(slice);
    return undefined;
  }

  /** Whether something ranks behind this slice only because it is not displayed. */
  outranksByDisplay(slice: SliceRecord): boolean {
    return slice.entry?.queues === this.displayed && this.others.has(rank(this.side, slice.working));
  }

  private ahead(displayed: SliceRecord | undefined, other: SliceRecord | undefined): SliceRecord | undefined {
    if (!displayed || !other) return displayed ?? other;
    return rank(this.side, other.working) > rank(this.side, displayed.working) ? other : displayed;
  }
}

const rowOf = ({ order, qty, working, display }: SliceRecord): BookRow => ({
  id: order.terms.id,
  qty,
  price: working,
  displayPrice: display,
});
