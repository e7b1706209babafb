import { SortedList } from "./sorted-list.js";

interface Level<T> {
  readonly key: number;
  count: number;
  first: QueueEntry<T> | null;
  last: QueueEntry<T> | null;
  lower: Level<T> | undefined;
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

  /** The one behind it, under its own key or a lower one. */
  get next(): QueueEntry<T> | undefined {
    return this.after ?? (this.level.lower?.first as QueueEntry<T> | undefined);
  }

  remove(): void {
    this.queues?.unlink(this);
    this.queues = null;
  }
}

/** Items by key, highest first, and then by time. It holds the book, the timers and everything that waits for a price. */
export class SortedQueues<T> {
  private readonly levels = new SortedList<Level<T>>();

  get top(): QueueEntry<T> | undefined {
    return this.levels.highest?.first as QueueEntry<T> | undefined;
  }

  has(key: number): boolean {
    return this.levels.get(key) !== undefined;
  }

  add(key: number, item: T, time = 0): QueueEntry<T> {
    const nearest = this.levels.atLeast(key);
    const level = nearest?.key === key ? nearest : this.addLevel(key, nearest);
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
    if (level.first) return;
    this.levels.remove(level);
    const higher = this.levels.atLeast(level.key);
    if (higher) higher.lower = level.lower;
  }

  /** Removes the top item and gives it, if its key is `least` or more. */
  takeFrom(least: number): T | undefined {
    const { top } = this;
    if (!top || top.level.key < least) return undefined;
    top.remove();
    return top.item;
  }

  /** From the top down. It is not a generator, which would cost more than a short walk does. */
  [Symbol.iterator](): Iterator<T> {
    let entry = this.top;
    return {
      next() {
        const current = entry;
        entry = entry?.next;
        return { done: !current, value: current?.item } as IteratorResult<T>;
      },
    };
  }

  /** From the top down, a key at a time. */
  *queues(): Generator<T[], undefined> {
    for (let level = this.levels.highest; level; level = level.lower) {
      const queue: T[] = [];
      for (let entry = level.first; entry; entry = entry.after) queue.push(entry.item);
      yield queue;
    }
  }

  private addLevel(key: number, higher: Level<T> | undefined): Level<T> {
    const level = { key, count: 0, first: null, last: null, lower: higher ? higher.lower : this.levels.highest };
    if (higher) higher.lower = level;
    this.levels.add(level);
    return level;
  }
}

function link<T>(level: Level<T>, before: QueueEntry<T> | null, after: QueueEntry<T> | null): void {
  if (before) before.after = after;
  else level.first = after;
  if (after) after.before = before;
  else level.last = before;
}
