import { isAtMarket } from "../../spec/common/order.js";
import type { BookRow } from "../../spec/model/reports.js";
import { rank, type Side } from "../../spec/model/side.js";
import type { SliceRecord } from "./order-record.js";
import { type QueueEntry, SortedQueues } from "./sorted-queues.js";

type Entry = QueueEntry<SliceRecord>;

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
    return ahead(this.displayed.top, this.others.top)?.item;
  }

  /** In priority order, without a look at those that are not asked for. */
  slices(): IterableIterator<SliceRecord> {
    return new InPriorityOrder(this.displayed.top, this.others.top);
  }

  /** In priority order, as runs of slices that differ only in time. */
  *queues(): Generator<SliceRecord[]> {
    const [displayed, others] = [this.displayed.queues(), this.others.queues()];
    let [nextDisplayed, nextOther] = [displayed.next().value, others.next().value];
    while (nextDisplayed || nextOther) {
      if (ahead(headOf(nextDisplayed), headOf(nextOther)) === headOf(nextDisplayed)) {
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
    for (const slice of this.slices()) if (!isAtMarket(slice)) rows.push(rowOf(slice));
    return rows;
  }

  get bestRow(): BookRow | undefined {
    for (const slice of this.slices()) if (!isAtMarket(slice)) return rowOf(slice);
    return undefined;
  }

  /** Whether something ranks behind this slice only because it is not displayed. */
  outranksByDisplay(slice: SliceRecord): boolean {
    return slice.entry?.queues === this.displayed && this.others.has(rank(this.side, slice.working));
  }
}

const headOf = (queue: readonly SliceRecord[] | undefined): Entry | undefined => queue?.[0]?.entry ?? undefined;

const ahead = (displayed: Entry | undefined, other: Entry | undefined): Entry | undefined =>
  !displayed || (other && other.level.key > displayed.level.key) ? other : displayed;

/** Merges a side's two sets of queues. It is no generator, because the book is listed after every event. */
class InPriorityOrder implements IterableIterator<SliceRecord> {
  constructor(
    private displayed: Entry | undefined,
    private other: Entry | undefined,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<SliceRecord> {
    const entry = ahead(this.displayed, this.other);
    if (entry === this.displayed) this.displayed = entry?.next;
    else this.other = entry?.next;
    return { done: !entry, value: entry?.item } as IteratorResult<SliceRecord>;
  }
}

const rowOf = ({ order, qty, working, display }: SliceRecord): BookRow => ({
  id: order.terms.id,
  qty,
  price: working,
  displayPrice: display,
});
