import type { Dialect } from "../../../../spec/model/dialect.js";
import type { StartEvent } from "../../../../spec/model/events.js";
import { midnightBefore, NS_PER_MS, timestamp } from "../../../fix/values.js";
import { LIMITS, overLimit } from "../../../text/limits.js";
import { Book } from "./book.js";

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** A book for each symbol, and the clock: the wall's until the first `start`, and then the side channel's. */
export class Market {
  onWallClock = true;
  /** The live orders of all books. */
  liveCount = 0;
  readonly books = new Map<string, Book>();
  /** The symbols that a `start` has named, oldest first. */
  private readonly started = new Set<string>();
  private readonly timers = new Map<Book, { readonly due: number; readonly timeout: NodeJS.Timeout }>();
  private readonly launchedAt = Date.now();
  private readonly launched = performance.now();
  /** With the time of launch, so that a client which outlives us meets no id twice. */
  private readonly idPrefix = `${this.launchedAt.toString(36).slice(-6).toUpperCase()}-`;
  private ids = 0;
  /** The time on the book that is acting, in milliseconds since 1970. */
  private now = 0;

  constructor(
    private start: StartEvent,
    readonly dialect: Dialect,
  ) {
    this.open(start);
  }

  readonly nextId = (): string => this.idPrefix + ++this.ids;

  readonly transactTime = (): string => timestamp(this.onWallClock ? Date.now() : this.now);

  /** Any symbol opens a book. */
  book(symbol: string): Book {
    return this.books.get(symbol) ?? this.add(symbol, this.open(this.start));
  }

  /** The time of an event that gives none. */
  timeOn(book: Book): number {
    const elapsed = Math.floor(performance.now() - this.launched) * NS_PER_MS;
    return this.onWallClock ? Math.min(elapsed, Number.MAX_SAFE_INTEGER) : book.engine.now;
  }

  /** Does something to a book at time `t`, after the timers that are due by then. */
  at<Result>(book: Book, t: number, act: () => Result): Result {
    const before = book.orders.size;
    this.now = book.origin + Math.floor(t / NS_PER_MS);
    try {
      book.advanceTo(t);
      return act();
    } finally {
      this.liveCount += book.orders.size - before;
      if (this.onWallClock) this.arm(book);
    }
  }

  /** Opens one symbol afresh, or all of them. */
  restart(start: StartEvent, symbol: string | undefined): void {
    const book = this.open(start, false);
    this.onWallClock = false;
    this.now = book.origin;
    this.stopTimers();
    for (const each of symbol === undefined ? [...this.books.keys()] : [symbol]) this.remove(each);
    if (symbol === undefined) this.start = start;
    else {
      this.add(symbol, book);
      this.started.add(symbol);
    }
  }

  stopTimers(): void {
    for (const { timeout } of this.timers.values()) clearTimeout(timeout);
    this.timers.clear();
  }

  private open(start: StartEvent, onWallClock = this.onWallClock): Book {
    const origin = onWallClock ? this.launchedAt : midnightBefore(Date.now());
    return new Book(start, origin, this.dialect.repriceReason, this.nextId);
  }

  /** A long test names a new symbol for each run, so at the limit the oldest of those makes way. */
  private add(symbol: string, book: Book): Book {
    if (this.books.size >= LIMITS.symbols) {
      const [oldest] = this.started;
      if (oldest === undefined) throw overLimit(LIMITS.symbols, "symbols");
      this.remove(oldest);
    }
    this.books.set(symbol, book);
    return book;
  }

  private remove(symbol: string): void {
    const book = this.books.get(symbol);
    book?.forget();
    this.liveCount -= book?.orders.size ?? 0;
    this.books.delete(symbol);
    this.started.delete(symbol);
  }

  private arm(book: Book): void {
    const due = book.engine.nextTimer();
    const armed = this.timers.get(book);
    if (due === (armed?.due ?? null)) return;
    clearTimeout(armed?.timeout);
    this.timers.delete(book);
    if (due === null) return;
    const fire = (): void => {
      this.timers.delete(book);
      this.at(book, this.timeOn(book), () => {});
    };
    const waitMs = Math.min(Math.ceil((due - this.timeOn(book)) / NS_PER_MS), LONGEST_TIMEOUT_MS);
    this.timers.set(book, { due, timeout: setTimeout(fire, Math.max(0, waitMs)) });
  }
}
