import { Judge, type Observation } from "../../../properties/invariants/index.js";
import type { StartEvent } from "../../../spec/model/events.js";
import type { Book, Report } from "../../../spec/model/reports.js";
import { Comparer, type Difference } from "../../compare/compare.js";
import { completeReports } from "../../protocol/given.js";
import type { CaseFile, Tape } from "./case-file.js";
import { Coverage } from "./coverage.js";
import type { Entry, ReportLine } from "./entry.js";
import { breakOf, departureOf, type Scene } from "./explain.js";
import type { Finding } from "./findings.js";
import { Player } from "./player.js";
import type { PlayedStep } from "./recent.js";
import { doubtOfSnapshot, requirePossible } from "./snapshot.js";
import { TimerReports } from "./timer-reports.js";
import { Unsettled } from "./unsettled.js";
import { wordsOf } from "./words.js";

/** How many ended orders the judge may hold before it is worth a pass over the book to drop them. */
const SPARE_ORDERS = 1000;

export interface Session {
  readonly symbol: string | undefined;
  readonly start: StartEvent;
  readonly tape: Tape | undefined;
}

/**
 * Judges one instrument's entries. It compares them with the reference as far as the first departure. After that the
 * two books differ, so only the invariants, which read the log alone, can still say anything.
 */
export class Examiner {
  private readonly player: Player;
  private readonly judge: Judge;
  private readonly timerReports = new TimerReports();
  private readonly coverage: Coverage;
  private readonly unsettled: Unsettled;
  private comparer: Comparer | undefined = new Comparer();
  private snapshotLine: number | undefined;
  private readonly book = (): Book => this.player.engine.book();
  private readonly nextTimer = (): number | null => this.player.engine.nextTimer();

  constructor(
    private readonly session: Session,
    private readonly file: CaseFile,
  ) {
    this.player = new Player(session.start, file.sessions++, file);
    const { rulebook } = this.player;
    this.judge = new Judge(rulebook, session.start.params, { book: false, states: false });
    this.unsettled = new Unsettled(rulebook);
    this.coverage = file.coverage.get(rulebook.id) ?? new Coverage(rulebook);
    file.coverage.set(rulebook.id, this.coverage);
  }

  restore(book: Book, line: number): void {
    requirePossible(book);
    for (const party of [this.player, this.comparer, this.judge, this.session.tape]) party?.restore(book);
    this.snapshotLine = line;
    this.unsettled.add(doubtOfSnapshot(book, this.book(), line));
  }

  examine(entry: Entry): void {
    const { event, line } = entry;
    // Played even after a departure, since it is the reference that refuses what the rulebook does not model.
    const step = this.player.play(entry);
    const answer = this.timerReports.answerTo(entry, this.nextTimer);
    const observation = observationOf(entry, answer);
    this.session.tape?.add(event, { line, reports: observation.reports, book: observation.book });
    if (!entry.implied && event.type !== "book") this.file.events++;
    const difference = this.comparer && this.compare(this.comparer, step, answer);
    if (this.comparer && !difference) {
      this.unsettled.after(step);
      this.follow(observation);
      return;
    }
    const scene = { symbol: this.session.symbol, rulebook: this.player.rulebook, entry, answer };
    if (difference) this.depart(scene, difference, [...step.reports, ...observation.reports]);
    for (const violation of this.judge.observe(observation)) this.record(breakOf(scene, violation));
  }

  close(): void {
    const last = this.timerReports.lastEntry();
    if (last) this.examine(last);
    this.player.close();
  }

  /** A log of trades alone never shows that the venue refused or ended an order, so the reference says who is left. */
  private follow(observation: Observation): void {
    const { judge } = this;
    const { engine } = this.player;
    judge.follow(observation);
    if (judge.remembered <= 2 * engine.liveCount + SPARE_ORDERS) return;
    judge.keepOnly(new Set(engine.live().map(({ terms }) => terms.id)));
  }

  private compare(comparer: Comparer, step: PlayedStep, answer: readonly ReportLine[]): Difference | undefined {
    this.file.recent.add(step);
    this.unsettled.before(step, this.coverage.count(step.clauses));
    this.file.compared += answer.length;
    const given = answer.map(({ report }) => report);
    return comparer.compare(step.event, step.reports, given, this.book);
  }

  private depart(scene: Scene, difference: Difference, reportsOfBoth: readonly Report[]): void {
    const { snapshotLine } = this;
    const doubt = this.unsettled.covering(difference.ids, reportsOfBoth);
    const steps = this.file.recent.of(this.player.session);
    this.record(departureOf(scene, difference, { steps, doubt, snapshotLine }));
    this.comparer = undefined;
    for (const name of this.judge.notJudged) this.file.notJudged.add(name);
    this.session.tape?.stopExpecting();
  }

  private record(finding: Finding): void {
    this.file.findings.add(finding);
    this.session.tape?.mark({ message: wordsOf(finding).join("\n"), clause: finding.clause.id });
  }
}

function observationOf({ event }: Entry, answer: readonly ReportLine[]): Observation {
  if (answer.length === 0) return { event, reports: [] };
  const reports = completeReports(answer.map(({ report }) => report));
  const book = reports.findLast((report) => report.type === "book");
  return { event, reports: book ? reports.filter((report) => report.type !== "book") : reports, book };
}
