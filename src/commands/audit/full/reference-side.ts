import type { Step } from "../../../../properties/subject.js";
import type { MarketEvent } from "../../../../spec/model/events.js";
import { InputError } from "../../../../spec/model/input-error.js";
import type { Book, Report } from "../../../../spec/model/reports.js";
import { addTo } from "../../../collections.js";
import { Comparer, type Difference } from "../../../compare/compare.js";
import type { Engine } from "../../../engine/engine.js";
import type { GivenBook, GivenReport } from "../../../protocol/given.js";
import { Player } from "../../../readers/player.js";
import { withCommas } from "../../../text/limits.js";
import type { Entry, Session } from "../entry.js";
import { ReportBuffer } from "../report-buffer.js";
import type { Results } from "../results.js";

/** The trades of one event, beyond one for each live order. Only a reserve order that shows very little gets near it. */
const MOST_REFILLS = 250_000;
/** Past so many, a step notes each clause only once more. */
const CLAUSES_KEPT = 1000;
/** A longer book is not kept as evidence. */
const ROWS_KEPT = 50;

export interface PlayedStep extends Step {
  readonly entry: Omit<Entry, "reports"> | undefined;
  /** What the log said, in the form in which it was compared. */
  answer: readonly GivenReport[];
  /** Tells the steps of one instrument's session from the others'. */
  readonly session: number;
}

/** The reference for one instrument, and the comparison with it. */
export class ReferenceSide {
  readonly player: Player;
  readonly session: number;

  /** How many it has played. */
  steps = 0;
  private readonly comparer: Comparer;
  private readonly reports = new ReportBuffer<Report>((report) => (report.type === "resting" ? report.id : undefined));
  private readonly fired: Map<string, number>;
  private readonly results: Results;
  private clauses: string[] = [];
  private fills = 0;
  private isCorrecting = false;
  private readonly book = (): Book => this.engine.book();

  constructor({ start, rulebook, results }: Session) {
    this.results = results;
    this.fired = results.fired.get(rulebook) ?? new Map(rulebook.clauses.map(({ id }) => [id, 0]));
    results.fired.set(rulebook, this.fired);
    this.session = results.sessions++;
    this.comparer = new Comparer(start.params.quantityStep);
    this.player = new Player(start, { report: (report) => this.hear(report), clause: (id) => this.note(id) }, results);
  }

  get engine(): Engine {
    return this.player.engine;
  }

  restore(given: GivenBook): Book {
    this.isCorrecting = true;
    const book = this.player.restore(given);
    this.reports.take();
    this.comparer.restore(book);
    return book;
  }

  /** Without an entry, the event is one that puts the book right. */
  play(event: MarketEvent, entry?: Entry): PlayedStep {
    this.clauses = [];
    this.fills = -this.engine.liveCount;
    this.steps++;
    this.isCorrecting = entry === undefined;
    // The reference would list its whole book, which is wanted only if the log answers.
    this.player.play(
      event.type === "book" || event.type === "depth" ? { type: "clock", t: event.t } : event,
      entry?.likelyUnit,
    );
    const place = entry && { file: entry.file, line: entry.line, event: entry.event, implied: entry.implied };
    const step = {
      event,
      reports: this.reports.take(),
      clauses: this.clauses,
      entry: place,
      answer: [],
      session: this.session,
    };
    this.results.recent.add(step);
    return step;
  }

  /** Every step must be compared, and in order. */
  compare(step: PlayedStep, given: readonly GivenReport[]): Difference | undefined {
    step.answer = given.some((report) => "bids" in report && report.bids.length + report.asks.length > ROWS_KEPT)
      ? given.filter((report) => !("bids" in report))
      : given;
    return this.comparer.compare(step.event, step.reports, given, this.book);
  }

  recentSteps(): PlayedStep[] {
    return this.results.recent.items().filter(({ session }) => session === this.session);
  }

  private hear(report: Report): void {
    if (report.type === "trade" && ++this.fills > MOST_REFILLS) {
      throw new InputError(
        `by the rules, this event refills reserve orders more than the limit of ${withCommas(MOST_REFILLS)} times`,
      );
    }
    this.reports.add(report);
  }

  private note(id: string): void {
    if (!this.isCorrecting && this.fired.has(id)) addTo(this.fired, id);
    if (this.clauses.length < CLAUSES_KEPT || !this.clauses.includes(id)) this.clauses.push(id);
  }
}
