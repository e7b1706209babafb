import { Judge, type Observation, type Violation } from "../../../../properties/invariants/index.js";
import { InputError } from "../../../../spec/model/input-error.js";
import { addTo } from "../../../collections.js";
import type { Difference } from "../../../compare/compare.js";
import { completeReports, describeGiven, type GivenBook, UNKNOWN_PARTY } from "../../../protocol/given.js";
import type { Place } from "../../../readers/input-types.js";
import type { Rulebook } from "../../../registry.js";
import type { Recorder } from "../../../render/recorder.js";
import { withCommas } from "../../../text/limits.js";
import { dayOf, type Entry, type Examiner, isTradeLine, type ReportLine, type Session } from "../entry.js";
import type { AuditFinding, Doubt } from "../findings.js";
import { LINES_AHEAD } from "../instrument.js";
import type { Results } from "../results.js";
import { wordsOf } from "../summary.js";
import { clauseOfAuction, inWantedPairs } from "./auction.js";
import { Corrections, type LineApart } from "./corrections.js";
import { Coverage } from "./coverage.js";
import { Explainer } from "./explain.js";
import { hasUnknownParty, inWantedOrder, lateTrades, NOBODY, withParties } from "./parties.js";
import { type PlayedStep, ReferenceSide } from "./reference-side.js";
import { doubtOfSnapshot } from "./snapshot.js";
import { TimerReports } from "./timer-reports.js";
import { Unsettled } from "./unsettled.js";

/** How many ended orders the judge may hold before it is worth a pass over the book to drop them. */
const SPARE_ORDERS = 1000;

/** Compares a log that has every order with the reference. After a departure it takes the log's word, and goes on. */
export class FullView implements Examiner {
  private readonly reference: ReferenceSide;
  private readonly rulebook: Rulebook;
  private readonly corrections: Corrections;
  private readonly explainer: Explainer;
  private readonly judge: Judge;
  private readonly timerReports = new TimerReports();
  private readonly unsettled: Unsettled;
  private correctedAt: number | undefined;
  /** The times of the first events that lacked a trade. */
  private readonly missedAt = new Set<number | undefined>();
  private lastTime: number | undefined;
  private readonly nextTimer = (): number | null => this.reference.player.engine.nextTimer();

  constructor(
    private readonly session: Session,
    private readonly results: Results,
    private readonly recorder: Recorder | undefined,
  ) {
    this.reference = new ReferenceSide(session, results);
    const { rulebook } = this.reference.player;
    const coverage = results.coverage.get(rulebook.id) ?? new Coverage(rulebook);
    results.coverage.set(rulebook.id, coverage);
    this.reference.onClause = (id) => coverage.count(id);
    this.rulebook = rulebook;
    this.corrections = new Corrections(this.reference, results);
    this.explainer = new Explainer(session, this.reference);
    this.judge = new Judge(rulebook, session.start.params, { book: false, states: false });
    this.unsettled = new Unsettled(rulebook, coverage.unsettled);
  }

  restore(given: GivenBook, { line }: Place): void {
    const book = this.reference.restore(given);
    for (const party of [this.judge, this.recorder]) party?.restore(book);
    this.explainer.snapshot = { book, line };
    this.unsettled.add(doubtOfSnapshot(book, this.reference.player.engine.book(), line));
  }

  examine(entry: Entry, later: () => readonly Entry[]): void {
    const { reference, corrections, session } = this;
    if (entry.isDated && dayOf(entry.event.t) > dayOf(this.lastTime ?? entry.event.t)) this.beginDay(entry);
    corrections.note(entry.event);
    const { seen, apart } = corrections.split(entry);
    const step = reference.play(seen.event, entry);
    const own = this.timerReports.answerTo(seen, this.nextTimer);
    const late = lateTrades(seen, own, step.reports, later);
    const written = late.length === 0 ? own : [...own, ...late];
    const named = withParties(written, seen.event, step.reports, session.unorderedFills);
    const paired = seen.event.type === "session" ? inWantedPairs(named, step.reports) : named;
    const answer = session.unorderedFills ? inWantedOrder(paired, step.reports) : paired;
    const difference = reference.compare(
      step,
      answer.map(({ report }) => report),
    );
    const observation = observationOf(entry, apart.length === 0 ? answer : [...apart, ...answer]);

    this.results.compared += written.length + apart.filter(isTradeLine).length;
    for (const line of apart)
      if (!isTradeLine(line)) this.results.skip(line, "report on an order that a departure set aside");
    this.recorder?.add(entry.event, { line: entry.line, reports: observation.reports, book: observation.book });
    this.unsettled.before(step, entry.line);
    if (difference) this.depart(entry, step, answer, difference, written.some(hasUnknownParty), observation);
    else if (apart.length > 0) this.judgeApart(entry, apart, observation);
    else this.judge.follow(observation);
    if (!difference) this.unsettled.after(step);
    this.forgetEnded();
    this.lastTime = entry.event.t;
  }

  close(): void {
    const last = this.timerReports.lastEntry();
    if (last) this.examine(last, () => []);
    this.reference.player.close();
  }

  /** A plain book trades round the clock. A venue closes, whether or not its rulebook says when. */
  private beginDay({ event, line }: Entry): void {
    const { features } = this.rulebook;
    if (!features.includes("sessions")) {
      if (features.includes("away")) this.corrections.endDay();
    } else if (event.type !== "session") {
      this.unsettled.add({ line, reason: "a new day begins with no session event to open it" });
    }
  }

  /** A log of trades alone never shows that the venue refused or ended an order, so the reference says who is left. */
  private forgetEnded(): void {
    const { engine } = this.reference.player;
    const { aside } = this.corrections;
    if (this.judge.remembered <= 2 * (engine.liveCount + aside.size) + SPARE_ORDERS) return;
    this.judge.keepOnly(new Set([...engine.live().map(({ terms }) => terms.id), ...aside.keys()]));
  }

  private depart(
    entry: Entry,
    step: PlayedStep,
    answer: readonly ReportLine[],
    difference: Difference,
    hasUnknown: boolean,
    observation: Observation,
  ): void {
    const place = answer[difference.index ?? -1] ?? entry;
    const doubt =
      this.unsettled.covering(difference.ids, [...step.reports, ...observation.reports]) ??
      this.doubtOfCorrection(entry, difference, hasUnknown);
    const violations = this.judge.observe(observation);
    const clause =
      entry.event.type === "session" && doubt === undefined
        ? clauseOfAuction(this.rulebook, answer, step.reports, violations.length === 0)
        : undefined;
    const isReported = this.report(
      entry,
      place,
      difference,
      difference.symptom === "impossible number" ? undefined : doubt,
      clause,
    );
    this.recordBreaks(entry, place, violations, !isReported || doubt !== undefined);
    for (const name of this.judge.notJudged) this.results.notJudged.add(name);
    this.corrections.follow(
      step,
      answer.map(({ report }) => report),
      difference,
    );
    this.correctedAt = place.line;
    if (difference.symptom === "missing trade" && this.missedAt.size < LINES_AHEAD) this.missedAt.add(entry.event.t);
  }

  private doubtOfCorrection({ event }: Entry, { ids }: Difference, hasUnknown: boolean): Doubt | undefined {
    const { correctedAt: line, corrections } = this;
    const mayFollow =
      (hasUnknown && corrections.aside.size > 0) || corrections.mayBearOn("id" in event ? [event.id, ...ids] : ids);
    return line !== undefined && mayFollow
      ? { line, reason: "the log departed, and this may only follow from that" }
      : undefined;
  }

  private judgeApart(entry: Entry, apart: readonly LineApart[], observation: Observation): void {
    let isReported = false;
    for (const trade of apart) {
      if (!isTradeLine(trade)) continue;
      if (this.missedAt.has(trade.report.t) && (trade.report.t as number) < (this.lastTime ?? 0)) {
        throw new InputError(
          `the trade on line ${trade.line} is logged over ${withCommas(LINES_AHEAD)} lines after its time: sort the log`,
        );
      }
      const fault = this.corrections.faultOf(trade, entry.event, trade.restedAt);
      const got = describeGiven(trade.report, this.session.start.params.quantityStep);
      if (fault)
        isReported = this.report(
          entry,
          trade,
          { ...fault, got },
          this.unsettled.covering(fault.ids, observation.reports),
          fault.rule,
        );
    }
    this.recordBreaks(entry, apart.find(isTradeLine) ?? entry, this.judge.observe(observation), !isReported);
  }

  /** False if the clause is waived. Unless it is given, blame finds it. */
  private report(
    entry: Entry,
    place: Place,
    difference: Difference,
    doubt: Doubt | undefined,
    clause: string | undefined,
  ): boolean {
    const departure = this.explainer.departure(entry, place, difference, doubt, this.results.differences++, clause);
    const waived = [departure.clause, ...(departure.otherClauses ?? [])].find(({ id }) =>
      this.session.waive.includes(id),
    );
    if (waived) addTo(this.results.waived, waived.id);
    else this.record(departure);
    this.recorder?.stopExpecting();
    return !waived;
  }

  private recordBreaks(entry: Entry, place: Place, violations: readonly Violation[], isCause: boolean): void {
    for (const violation of violations) {
      const isExcused = this.session.waive.includes(violation.clause) || violation.message.includes(NOBODY);
      if (!isExcused) this.record(this.explainer.break(entry, place, violation), isCause);
    }
  }

  private record(finding: AuditFinding, isCause = true): void {
    this.results.findings.add(finding, isCause);
    this.recorder?.mark({ message: wordsOf(finding).join("\n"), clause: finding.clause.id });
  }
}

function observationOf({ event }: Entry, answer: readonly ReportLine[]): Observation {
  if (answer.length === 0) return { event, reports: [] };
  const own = (side: string): string => (event.type === "order" && event.side === side ? event.id : NOBODY);
  const reports = completeReports(
    answer.map(({ report }) =>
      report.type === "trade" && (report.buy === UNKNOWN_PARTY || report.sell === UNKNOWN_PARTY)
        ? { ...report, buy: report.buy || own("buy"), sell: report.sell || own("sell") }
        : report,
    ),
  );
  const book = reports.findLast((report) => report.type === "book");
  return { event, reports: reports.filter((report) => !("bids" in report)), book };
}
