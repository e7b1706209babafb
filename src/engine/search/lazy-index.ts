import type { SliceIndex } from "../../../spec/common/matching/matching.js";
import type { Slice } from "../../../spec/common/order.js";
import type { Price } from "../../../spec/model/price.js";
import type { DepthLevel } from "../../../spec/model/reports.js";
import { type BySide, rank, SIDES, type Side } from "../../../spec/model/side.js";
import type { BookSide } from "../book-side.js";
import type { SliceRecord } from "../order-record.js";
import { SummedTree } from "./summed-tree.js";

interface Place {
  /** Higher is ahead. */
  readonly standing: number;
  /** Then the higher: the size in an index by size, the account's number in one by account, and zero in any other. */
  readonly group: number;
  readonly time: number;
}

/** A slice as it was when it was filed, so that it can be found again after it has changed. */
interface Filed extends Place {
  readonly slice: SliceRecord;
  readonly key: number;
  readonly size: number;
}

const isAhead = (one: Place, other: Place): boolean =>
  (one.standing - other.standing || one.group - other.group || other.time - one.time) > 0;

/** Slices that differ only in size and time. */
export interface Rank {
  readonly total: bigint;
  readonly largestFirst: Iterable<SliceRecord>;
}

/** An index that falls this far behind, and further than the book was deep, is dropped until it is asked again. */
const LONGEST_BACKLOG = 256;

/** Built when it is first asked, and brought up to date only when it is asked again. */
export class LazyIndex implements SliceIndex {
  private trees: BySide<SummedTree<Place, Filed>> | null = null;
  private readonly filed = new Map<SliceRecord, Filed>();
  private readonly backlog = new Set<SliceRecord>();
  private readonly accounts = new Map<string | undefined, number>();
  private depth = 0;

  constructor(
    private readonly book: BySide<BookSide>,
    private readonly inUse: Set<LazyIndex>,
    private readonly keyOf: (slice: Slice) => number | null,
    private readonly order?: "priority" | "time" | "size" | "account" | "display",
  ) {}

  next(side: Side, least: number, after?: SliceRecord): SliceRecord | undefined {
    return this.tree(side).next(least, after && this.placeOf(after))?.slice;
  }

  changed(slice: SliceRecord): void {
    if (this.backlog.add(slice).size <= LONGEST_BACKLOG + Math.max(this.depth, this.filed.size)) return;
    this.trees = null;
    this.filed.clear();
    this.backlog.clear();
    this.accounts.clear();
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

  /** Undefined if the total is too large to be exact. */
  rankOf(slice: SliceRecord): Rank | undefined {
    const tree = this.tree(slice.order.side);
    const { standing } = this.placeOf(slice);
    const upTo = tree.sizeWhile((each) => each.standing >= standing);
    if (!Number.isSafeInteger(upTo)) return undefined;
    const largestFirst = {
      *[Symbol.iterator](): Generator<SliceRecord> {
        const head = { standing, group: Infinity, time: 0 };
        for (let each = tree.next(0, head); each?.standing === standing; each = tree.next(0, each)) yield each.slice;
      },
    };
    return { total: BigInt(upTo - tree.sizeWhile((each) => each.standing > standing)), largestFirst };
  }

  /** In an index by account, the earliest of that account that ranks with `slice`. */
  firstOf(account: string, slice: SliceRecord): SliceRecord | undefined {
    const tree = this.tree(slice.order.side);
    const { standing } = this.placeOf(slice);
    const group = this.accounts.get(account);
    const first = group === undefined ? undefined : tree.next(0, { standing, group, time: -Infinity });
    return first?.standing === standing && first.group === group ? first.slice : undefined;
  }

  /** The total at each standing, best first. Undefined if they add up to too much to be exact. */
  levels(side: Side): DepthLevel[] | undefined {
    const tree = this.tree(side);
    const levels: DepthLevel[] = [];
    let ahead = 0;
    for (let first = tree.next(0); first; first = tree.next(0, { ...first, time: Infinity })) {
      const { standing, slice } = first;
      const upTo = tree.sizeWhile((each) => each.standing >= standing);
      levels.push({ price: slice.display as Price, qty: upTo - ahead });
      ahead = upTo;
    }
    return Number.isSafeInteger(ahead) ? levels : undefined;
  }

  private refile(slice: SliceRecord, tree: SummedTree<Place, Filed>): void {
    const old = this.filed.get(slice);
    if (old) tree.remove(old);
    this.filed.delete(slice);
    const key = slice.entry && this.keyOf(slice);
    if (key === null) return;
    const { standing, group, time } = this.placeOf(slice);
    const filed = { standing, group, time, slice, key, size: slice.qty };
    tree.add(filed);
    this.filed.set(slice, filed);
  }

  private placeOf(slice: SliceRecord): Place {
    const { order, working, time } = slice;
    if (this.order === "time") return { standing: 0, group: 0, time };
    if (this.order === "display") return { standing: rank(order.side, slice.display as Price), group: 0, time };
    const standing = 2 * rank(order.side, working) + Number(this.book[order.side].ranksAsDisplayed(slice));
    if (this.order === "account") return { standing, group: this.numberOf(order.terms.account), time };
    return { standing, group: this.order === "size" ? slice.qty : 0, time };
  }

  private numberOf(account: string | undefined): number {
    if (!this.accounts.has(account)) this.accounts.set(account, this.accounts.size);
    return this.accounts.get(account) as number;
  }
}
