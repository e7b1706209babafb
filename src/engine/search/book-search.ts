import type { BookSearch } from "../../../spec/common/matching/matching.js";
import type { Slice } from "../../../spec/common/order.js";
import type { Price } from "../../../spec/model/price.js";
import type { Depth } from "../../../spec/model/reports.js";
import type { BySide, Side } from "../../../spec/model/side.js";
import type { BookSide } from "../book-side.js";
import type { SliceRecord } from "../order-record.js";
import { LazyIndex, type Rank } from "./lazy-index.js";

/** The searches that spec/common/matching/matching.ts describes. */
export class BookIndexes implements BookSearch {
  private readonly inUse = new Set<LazyIndex>();
  private sizes: LazyIndex | null = null;
  private displayed: LazyIndex | null = null;
  private sharers: LazyIndex | null = null;
  private accounts: LazyIndex | null = null;

  constructor(private readonly book: BySide<BookSide>) {}

  /** To be called whenever a slice joins or leaves the book, or its size changes. */
  changed(slice: SliceRecord): void {
    if (this.inUse.size === 0) return;
    const { reserve } = slice.order;
    for (const index of this.inUse) {
      index.changed(slice);
      // What a displayed slice gives up may go back to its reserve.
      if (reserve && this.inUse.has(index)) index.changed(reserve);
    }
  }

  slices(side: Side): Iterable<SliceRecord> {
    return this.book[side].slices();
  }

  index(keyOf: (slice: Slice) => number | null, order?: "priority" | "time"): LazyIndex {
    return new LazyIndex(this.book, this.inUse, keyOf, order);
  }

  /** The slices that rank with this one and `share`, which must be the same test each time. */
  bySize(slice: SliceRecord, share: (slice: Slice) => boolean): Rank | undefined {
    this.sharers ??= new LazyIndex(this.book, this.inUse, (each) => (share(each) ? 0 : null), "size");
    return this.sharers.rankOf(slice);
  }

  /** The earliest of those slices that is of this account. */
  firstOf(account: string, slice: SliceRecord, share: (slice: Slice) => boolean): SliceRecord | undefined {
    this.accounts ??= new LazyIndex(this.book, this.inUse, (each) => (share(each) ? 0 : null), "account");
    return this.accounts.firstOf(account, slice);
  }

  /** Undefined if a side is too large for its totals to be exact. */
  depth(): Depth | undefined {
    this.displayed ??= new LazyIndex(this.book, this.inUse, ({ display }) => (display === null ? null : 0), "display");
    const [bids, asks] = [this.displayed.levels("buy"), this.displayed.levels("sell")];
    return bids && asks && { bids, asks };
  }

  sizeWithin(side: Side, isReached: (price: Price) => boolean): number {
    this.sizes ??= this.index(() => 0);
    return this.sizes.tree(side).sizeWhile(({ slice }) => isReached(slice.working));
  }
}
