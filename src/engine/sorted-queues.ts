import { SortedList } from "./sorted-list.js";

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
  private readonly levels = new SortedList<Level<T>>();

  get top(): QueueEntry<T> | undefined {
    return this.levels.highest?.first as QueueEntry<T> | undefined;
  }

  has(key: number): boolean {
    return this.levels.get(key) !== undefined;
  }

  add(key: number, item: T, time = 0): QueueEntry<T> {
    let level = this.levels.get(key);
    if (!level) {
      level = { key, count: 0, first: null, last: null };
      this.levels.add(level);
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
    if (!level.first) this.levels.remove(level);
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
    for (const level of this.levels.fromHighest()) {
      for (let entry = level.first; entry; entry = entry.after) yield entry.item;
    }
  }

  /** From the top down, a key at a time. */
  *queues(): Generator<T[], undefined> {
    for (const level of this.levels.fromHighest()) {
      const queue: T[] = [];
      for (let entry = level.first; entry; entry = entry.after) queue.push(entry.item);
      yield queue;
    }
  }
}

function link<T>(level: Level<T>, before: QueueEntry<T> | null, after: QueueEntry<T> | null): void {
  if (before) before.after = after;
  else level.first = after;
  if (after) after.before = before;
  else level.last = before;
}
