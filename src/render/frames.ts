import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { Engine } from "../engine/engine.js";
import { idsIn } from "../protocol/given.js";
import { findRulebook } from "../registry.js";
import { EventReports } from "./event-reports.js";
import { excerptBook } from "./excerpt.js";
import type { Frame, FrameFinding, Outcome, Party, Story } from "./story.js";

/** How many of the orders that one event touches are followed. It is more than a page shows of them. */
const NAMED_PER_EVENT = 20;

/** An event that waits to be played. */
export interface Entry {
  readonly event: MarketEvent;
  readonly number: number;
  readonly line: number | undefined;
  readonly reports: readonly Report[] | undefined;
  readonly book: Book | undefined;
  readonly snapshot: Book | undefined;
  readonly following: boolean;
  shown: boolean;
  findings?: readonly FrameFinding[];
}

/** The reference engine of each symbol, opened only when it is first needed. */
class Player {
  private readonly engines = new Map<string | undefined, Engine>();
  private symbol: string | undefined;
  private recorded: EventReports | undefined;
  readonly party: Party;

  constructor(start: StartEvent) {
    this.party = { start, rulebook: findRulebook(start.rulebook) };
  }

  /** That of the latest event's symbol. */
  get engine(): Engine {
    const engine =
      this.engines.get(this.symbol) ??
      new Engine(this.party.rulebook, this.party.start.params, {
        report: (report) => this.recorded?.add(report),
        clause: (id) => this.recorded?.clauses.add(id),
      });
    this.engines.set(this.symbol, engine);
    return engine;
  }

  play(event: MarketEvent): void {
    this.symbol = event.symbol;
    this.engine.apply(event);
  }

  record(event: MarketEvent): EventReports {
    const recorded = new EventReports();
    this.recorded = recorded;
    this.play(event);
    this.recorded = undefined;
    return recorded;
  }
}

/** Plays events, and looks at the book only for those that will be shown. */
export class FrameMaker {
  readonly parties: Pick<Story, "reference" | "beside">;
  private readonly reference: Player;
  private readonly second: Player | undefined;
  private named = new Set<string>();

  constructor(start: StartEvent, beside: string | StartEvent | undefined) {
    this.reference = new Player(start);
    this.second = typeof beside === "object" ? new Player(beside) : undefined;
    this.parties = {
      reference: this.reference.party,
      beside: typeof beside === "string" ? beside : this.second?.party,
    };
  }

  restore(book: Book): void {
    this.reference.engine.restore(book);
    this.second?.engine.restore(book);
  }

  skip({ event, following }: Entry): void {
    if (!following || event.type === "book") return;
    this.reference.play(event);
    this.second?.play(event);
  }

  /** Begins a window, and gives the state from which it starts. */
  open(entries: readonly Entry[]): Outcome | undefined {
    this.named = new Set();
    for (const { event, reports = [] } of entries) this.name([event, ...reports]);
    return entries[0]?.following
      ? this.outcome(new EventReports(), this.reference, this.reference.engine.book())
      : undefined;
  }

  frameOf({ event, number, line, following, findings = [], ...given }: Entry): Frame {
    const expected = following ? this.reference.record(event) : undefined;
    const actual = this.second?.record(event) ?? (given.reports && new EventReports(given.reports));
    for (const recorded of [expected, actual]) this.name([event, ...(recorded?.reports ?? [])]);
    const expectedBook = expected && this.reference.engine.book();
    const actualBook =
      this.second?.engine.book() ?? given.book ?? given.reports?.find((report) => report.type === "book");
    return {
      event,
      number,
      line,
      findings,
      expected: expected && this.outcome(expected, this.reference, expectedBook, actualBook),
      actual: actual && this.outcome(actual, this.second, actualBook, expectedBook),
    };
  }

  private name(items: readonly (MarketEvent | Report)[]): void {
    for (const id of [...new Set(items.flatMap(idsIn))].slice(0, NAMED_PER_EVENT)) this.named.add(id);
  }

  private outcome(recorded: EventReports, player: Player | undefined, book: Book | undefined, other?: Book): Outcome {
    const excerpt = book && excerptBook(book, this.named, other);
    const listed = new Set([...(excerpt?.bids.rows ?? []), ...(excerpt?.asks.rows ?? [])].map((row) => row.id));
    const orders = player?.engine.live().filter(({ terms }) => this.named.has(terms.id) || listed.has(terms.id)) ?? [];
    return {
      reports: recorded.reports,
      reportsLeftOut: recorded.leftOut,
      clauses: [...recorded.clauses],
      book: excerpt,
      // Copied, because the engine works out an order's states only when they are asked for.
      orders: orders.map((order) => ({ ...order })),
    };
  }
}
