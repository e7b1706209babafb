import type { LiveOrder, Step, Subject } from "../../properties/subject.js";
import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { Book, BookRow, Report } from "../../spec/model/reports.js";
import type { Side } from "../../spec/model/side.js";
import { findRulebook, type Rulebook } from "../registry.js";
import { Engine } from "./engine.js";

/** A step keeps all its reports, and a reserve order of tiny slices can make millions. */
const MOST_REPORTS = 250_000;
const TOO_MANY = "one event makes more than the limit of 250,000 reports: give a reserve order a larger displayQty";

/**
 * The reference engine as a Subject, which gives back each event's reports and clauses together. Each symbol has an
 * engine of its own, and questions go to that of the latest event.
 */
export class Reference implements Subject {
  private readonly engines = new Map<string | undefined, Engine>();
  private engine: Engine;
  private symbol: string | undefined;
  private played = 0;
  private reports: Report[] = [];
  private clauses: string[] = [];

  /** `givesBook` says, of the number of earlier events, whether a step is to carry the book. */
  constructor(
    private readonly start: StartEvent,
    private readonly rulebook: Rulebook,
    private readonly transition?: (key: string) => void,
    private readonly givesBook?: (at: number, liveCount: number) => boolean,
  ) {
    this.engine = this.engineOf(undefined);
  }

  get now(): number {
    return this.engine.now;
  }

  apply(event: MarketEvent): Step {
    this.reports = [];
    this.clauses = [];
    if (event.symbol !== this.symbol) [this.engine, this.symbol] = [this.engineOf(event.symbol), event.symbol];
    this.engine.apply(event);
    const { reports, clauses } = this;
    return this.givesBook?.(this.played++, this.liveCount)
      ? { event, reports, clauses, book: this.book() }
      : { event, reports, clauses };
  }

  book(): Book {
    return this.engine.book();
  }

  live(): LiveOrder[] {
    return this.engine.live();
  }

  get liveCount(): number {
    return this.engine.liveCount;
  }

  liveOrder(id: string): LiveOrder | undefined {
    return this.engine.liveOrder(id);
  }

  best(side: Side): BookRow | undefined {
    return this.engine.best(side);
  }

  nextTimer(): number | null {
    return this.engine.nextTimer();
  }

  fingerprint(): string {
    return this.engine.fingerprint();
  }

  private engineOf(symbol: string | undefined): Engine {
    const engine =
      this.engines.get(symbol) ??
      new Engine(this.rulebook, this.start.params, {
        report: (report) => {
          if (this.reports.push(report) > MOST_REPORTS) throw new InputError(TOO_MANY);
        },
        clause: (id) => this.clauses.push(id),
        transition: this.transition,
      });
    this.engines.set(symbol, engine);
    return engine;
  }
}

export const openReference = (start: StartEvent, rulebook: Rulebook = findRulebook(start.rulebook)): Reference =>
  new Reference(start, rulebook);
