import type { BookSearch, SliceIndex } from "../../spec/common/matching.js";
import type { Slice } from "../../spec/common/order.js";
import type { Price } from "../../spec/model/price.js";
import { type BySide, rank, SIDES, type Side } from "../../spec/model/side.js";
import type { BookSide } from "./book-side.js";
import type { SliceRecord } from "./order-record.js";
import { SummedTree } from "./summed-tree.js";

interface Place {
  /** Higher is ahead. */
  readonly standing: number;
  readonly time: number;
}

/** A slice as it was when it was filed, so that it can be found again after it has changed. */
interface Filed extends Place {
  readonly slice: SliceRecord;
  readonly key: number;
  readonly size: number;
}

const isAhead = (one: Place, other: Place): boolean =>
  one.standing === other.standing ? one.time < other.time : one.standing > other.standing;

/** An index that falls this far behind, and further than the book was deep, is dropped until it is asked again. */
const LONGEST_BACKLOG = 256;

/** Built when it is first asked, and brought up to date only when it is asked again. */
class LazyIndex implements SliceIndex {
  private trees: BySide<SummedTree<Place, Filed>> | null = null;
  private readonly filed = new Map<SliceRecord, Filed>();
  private readonly backlog = new Set<SliceRecord>();
  private depth = 0;

  constructor(
    private readonly book: BySide<BookSide>,
    private readonly inUse: Set<LazyIndex>,
    private readonly keyOf: (slice: Slice) => number | null,
    private readonly order: "priority" | "time",
  ) {}

  next(side: Side, least: number, after?: SliceRecord): SliceRecord | undefined {
    return this.tree(side).next(least, after && this.placeOf(after))?.slice;
  }

  changed(slice: SliceRecord): void {
    if (this.backlog.add(slice).size <= LONGEST_BACKLOG + Math.max(this.depth, this.filed.size)) return;
    this.trees = null;
    this.filed.clear();
    this.backlog.clear();
    this.inUse.delete(this);
  }

  tree(side: Side): SummedTree<Place, Filed> {
    if (!this.trees) {
      this.trees = { buy: new SummedTree(isAhead), sell: new SummedTree(isAhead) };
      this.inUse.add(this);
      for (const side of SIDES) for (const slice of this.book[side].slices()) this.backlog.add(slice);
      this.depth = this.backlog.size;
    }
    if (this.backlog.size > 0) {
      for (const slice of this.backlog) this.refile(slice, this.trees[slice.order.side]);
      this.backlog.clear();
    }
    return this.trees[side];
  }

  private refile(slice: SliceRecord, tree: SummedTree<Place, Filed>): void {
    const old = this.filed.get(slice);
    if (old) tree.remove(old);
    this.filed.delete(slice);
    const key = slice.entry && this.keyOf(slice);
    if (key === null) return;
    const filed = { ...this.placeOf(slice), slice, key, size: slice.qty };
    tree.add(filed);
    this.filed.set(slice, filed);
  }

  private placeOf(slice: SliceRecord): Place {
    const { order, working, time } = slice;
    if (this.order === "time") return { standing: 0, time };
    return { standing: 2 * rank(order.side, working) + Number(this.book[order.side].ranksAsDisplayed(slice)), time };
  }
}

/** The searches that spec/common/matching.ts describes. */
export class BookIndexes implements BookSearch {
  private readonly inUse = new Set<LazyIndex>();
  private sizes: LazyIndex | null = null;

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

  index(keyOf: (slice: Slice) => number | null, order: "priority" | "time"): LazyIndex {
    return new LazyIndex(this.book, this.inUse, keyOf, order);
  }

  sizeWithin(side: Side, isReached: (price: Price) => boolean): number {
    this.sizes ??= this.index(() => 0, "priority");
    return this.sizes.tree(side).sizeWhile(({ slice }) => isReached(slice.working));
  }
}
