interface Level<T> {
  readonly key: number;
  count: number;
  first: QueueEntry<T> | null;
  last: QueueEntry<T> | null;
}

/** One item's place in its queue. */
export class QueueEntry<T> {
  before: QueueEntry<T> | null = null;
  after: QueueEntry<T> | null = null;

  constructor(
    readonly item: T,
    readonly time: number,
    readonly level: Level<T>,
    /** Null once it has been removed. */
    public queues: SortedQueues<T> | null,
  ) {}

  remove(): void {
    this.queues?.unlink(this);
    this.queues = null;
  }
}

/** Items by key, highest first, and then by time. It holds the book, the timers and everything that waits for a price. */
export class SortedQueues<T> {
  // The top is at the end, where most changes happen and an array is cheap to change.
  private readonly levels: Level<T>[] = [];

  get top(): QueueEntry<T> | undefined {
    const { levels } = this;
    return levels.length > 0 ? (levels[levels.length - 1]?.first as QueueEntry<T>) : undefined;
  }

  has(key: number): boolean {
    return this.levels.length > 0 && this.levels[this.indexOf(key)]?.key === key;
  }

  add(key: number, item: T, time = 0): QueueEntry<T> {
    const index = this.indexOf(key);
    let level = this.levels[index];
    if (level?.key !== key) {
      level = { key, count: 0, first: null, last: null };
      this.levels.splice(index, 0, level);
    }
    const entry = new QueueEntry(item, time, level, this);
    let before = level.first && level.first.time > time ? null : level.last;
    while (before && before.time > time) before = before.before;
    const after = before ? before.after : level.first;
    level.count++;
    link(level, before, entry);
    link(level, entry, after);
    return entry;
  }

  unlink({ level, before, after }: QueueEntry<T>): void {
    level.count--;
    link(level, before, after);
    if (!level.first) this.levels.splice(this.indexOf(level.key), 1);
  }

  /** Removes the top item and gives it, if its key is `least` or more. */
  takeFrom(least: number): T | undefined {
    const { top } = this;
    if (!top || top.level.key < least) return undefined;
    top.remove();
    return top.item;
  }

  /** From the top down. */
  *[Symbol.iterator](): Generator<T> {
    for (let index = this.levels.length - 1; index >= 0; index--) {
      for (let entry = (this.levels[index] as Level<T>).first; entry; entry = entry.after) yield entry.item;
    }
  }

  /** From the top down, a key at a time. */
  *queues(): Generator<T[], undefined> {
    for (let index = this.levels.length - 1; index >= 0; index--) {
      const queue: T[] = [];
      for (let entry = (this.levels[index] as Level<T>).first; entry; entry = entry.after) queue.push(entry.item);
      yield queue;
    }
  }

  /** The first level whose key is not below `key`. */
  private indexOf(key: number): number {
    let low = 0;
    let high = this.levels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.levels[middle] as Level<T>).key < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function link<T>(level: Level<T>, before: QueueEntry<T> | null, after: QueueEntry<T> | null): void {
  if (before) before.after = after;
  else level.first = after;
  if (after) after.before = before;
  else level.last = before;
}
