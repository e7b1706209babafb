import { describeBookRow } from "../../spec/model/describe.prose.js";
import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Book } from "../../spec/model/reports.js";
import { Engine, type Observer } from "../engine/engine.js";
import { completeBook, describeGivenRow, type GivenBook } from "../protocol/given.js";
import { findRulebook, type Rulebook } from "../registry.js";
import { requireCapacity } from "./capacity.js";

/** Refuses a snapshot that no book could have given. */
export function snapshotOf(given: GivenBook, step: QuantityStep): Book {
  const flawed = [...given.bids, ...given.asks].find(({ flaw }) => flaw);
  if (flawed) throw new InputError(`the snapshot has ${describeGivenRow(flawed)}`);
  const book = completeBook(given);
  const buys = new Set(book.bids.map(({ id }) => id));
  const twice = book.asks.find(({ id }) => buys.has(id));
  if (twice) throw new InputError(`the snapshot has ${twice.id} on both sides`);
  const [bid, ask] = [book.bids[0], book.asks[0]];
  if (!bid || !ask || bid.price <= ask.price) return book;
  throw new InputError(`the snapshot is crossed: bid ${describeBookRow(bid, step)}, ask ${describeBookRow(ask, step)}`);
}

/** Plays one instrument of a file on the reference, within the limits. */
export class Player {
  readonly rulebook: Rulebook;
  readonly engine: Engine;
  private counted = 0;
  private expiries: Set<number | undefined> | undefined;

  /** `all` counts the live orders of every instrument in the file. */
  constructor(
    readonly start: StartEvent,
    observer: Observer,
    private readonly all = { liveOrders: 0 },
  ) {
    this.rulebook = findRulebook(start.rulebook);
    this.engine = new Engine(this.rulebook, start.params, observer);
  }

  restore(given: GivenBook): Book {
    const book = snapshotOf(given, this.start.params.quantityStep);
    this.engine.restore(book);
    this.count(this.engine.liveCount);
    return book;
  }

  play(event: MarketEvent, likelyUnit?: string): void {
    requireCapacity(this.all.liveOrders, event);
    this.engine.apply(event);
    this.count(this.engine.liveCount);
    if (likelyUnit) this.requireNoTimer(event, likelyUnit);
  }

  close(): void {
    this.count(0);
  }

  /** The unit of a file's times changes nothing until a timer runs. An expiry is in the same unit, whichever it is. */
  private requireNoTimer(event: MarketEvent, unit: string): void {
    this.expiries ??= new Set();
    if (event.type === "order") this.expiries.add(event.expireAt);
    const timer = this.engine.nextTimer();
    if (timer === null || this.expiries.has(timer)) return;
    throw new InputError(
      `a timer starts here, and the times could be nanoseconds since midnight or epoch times: pass --time-unit ns or --time-unit ${unit}`,
    );
  }

  private count(live: number): void {
    this.all.liveOrders += live - this.counted;
    this.counted = live;
  }
}
