import type { Observation } from "../../../../properties/invariants/invariant.js";
import { Judge } from "../../../../properties/invariants/judge.js";
import { InputError } from "../../../../spec/model/input-error.js";
import type { Difference } from "../../../compare/difference.js";
import { describeGiven, type GivenBook, idsIn } from "../../../protocol/given.js";
import type { Place } from "../../../readers/input-types.js";
import type { Recorder } from "../../../render/recorder.js";
import { withCommas } from "../../../text/limits.js";
import { dayOf, type Entry, type Examiner, isDayOrder, isTradeLine, type ReportLine, type Session } from "../entry.js";
import type { Doubt } from "../findings.js";
import { LINES_AHEAD } from "../instrument.js";
import { asCompared, observationOf } from "./answer.js";
import { clauseOfAuction } from "./auction.js";
import { correct } from "./corrections.js";
import { faultOf, type LineApart, split } from "./lines-apart.js";
import { hasUnknownParty, lateTrades } from "./parties.js";
import { type PlayedStep, ReferenceSide } from "./reference-side.js";
import { Reporter } from "./reporter.js";
import { SetAside } from "./set-aside.js";
import { doubtOfSnapshot } from "./snapshot.js";
import { TimerReports } from "./timer-reports.js";
import { Unsettled } from "./unsettled.js";

/** How many ended orders the judge may hold before it is worth a pass over the book to drop them. */
const SPARE_ORDERS = 1000;

/** Compares a log that has every order with the reference. After a departure it takes the log's word, and goes on. */
export class FullView implements Examiner {
  private readonly reference: ReferenceSide;
  private readonly aside: SetAside;
  private readonly reporter: Reporter;
  private readonly judge: Judge;
  private readonly timerReports = new TimerReports();
  private readonly unsettled: Unsettled;
  private correctedAt: number | undefined;
  /** The times of the first events that lacked a trade. */
  private readonly missedAt = new Set<number | undefined>();
  private lastTime: number | undefined;

  constructor(
    private readonly session: Session,
    private readonly recorder: Recorder | undefined,
  ) {
    this.reference = new ReferenceSide(session);
    this.aside = new SetAside(session, this.reference);
    this.reporter = new Reporter(session, this.reference, recorder);
    this.judge = new Judge(session.rulebook, session.start.params, { book: false, states: false });
    this.unsettled = new Unsettled(session.rulebook);
  }

  restore(given: GivenBook, { line }: Place): void {
    const book = this.reference.restore(given);
    for (const party of [this.judge, this.recorder]) party?.restore(book);
    this.reporter.snapshot = { book, line };
    this.unsettled.add(doubtOfSnapshot(book, this.reference.engine.book(), line));
  }

  examine(entry: Entry, later: () => readonly Entry[]): void {
    const { reference, aside } = this;
    const { results, unorderedFills } = this.session;
    if (entry.isDated && dayOf(entry.event.t) > dayOf(this.lastTime ?? entry.event.t)) this.beginDay(entry);
    aside.special.note(entry.event);
    const { seen, apart } = split(this.timerReports.addedTo(entry), aside);
    const step = reference.play(seen.event, entry);
    const own = this.timerReports.answerTo(seen, reference.engine);
    const late = lateTrades(seen, own, step.reports, later);
    const written = late.length === 0 ? own : [...own, ...late];
    const answer = asCompared(written, step, unorderedFills);
    const given = answer.map(({ report }) => report);
    const difference = reference.compare(step, given);
    const observation = observationOf(entry, apart.length === 0 ? answer : [...apart, ...answer]);

    results.compared += written.length + apart.filter(isTradeLine).length;
    for (const line of apart)
      if (!isTradeLine(line)) results.skip(line, "report on an order that a departure set aside");
    this.recorder?.add(entry.event, { line: entry.line, reports: observation.reports, book: observation.book });
    this.unsettled.before(step, entry.line);
    if (difference) {
      this.depart(entry, step, answer, difference, written.some(hasUnknownParty), observation);
      correct(step, given, difference, aside);
    } else {
      if (apart.length > 0) this.judgeApart(entry, apart, observation);
      else this.judge.follow(observation);
      this.unsettled.after(step);
    }
    this.forgetEnded();
    this.lastTime = entry.event.t;
  }

  close(): void {
    const last = this.timerReports.lastEntry();
    if (last) this.examine(last, () => []);
    this.reference.player.close();
  }

  /** A plain book trades round the clock. A venue's Day orders end with their day, and a log need not say so. */
  private beginDay({ event, line }: Entry): void {
    const { features } = this.session.rulebook;
    if (features.includes("sessions")) {
      if (event.type !== "session")
        this.unsettled.add({ line, reason: "a new day begins with no session event to open it" });
    } else if (features.includes("away")) {
      for (const { terms } of this.reference.engine.live()) if (isDayOrder(terms)) this.aside.add(terms.id, 0, true);
    }
  }

  /** A log of trades alone never shows that the venue refused or ended an order, so the reference says who is left. */
  private forgetEnded(): void {
    const { engine } = this.reference;
    const { orders } = this.aside;
    if (this.judge.remembered <= 2 * (engine.liveCount + orders.size) + SPARE_ORDERS) return;
    this.judge.keepOnly(new Set([...engine.live().map(({ terms }) => terms.id), ...orders.keys()]));
  }

  private depart(
    entry: Entry,
    step: PlayedStep,
    answer: readonly ReportLine[],
    difference: Difference,
    hasUnknown: boolean,
    observation: Observation,
  ): void {
    const { rulebook, results } = this.session;
    const place = answer[difference.index ?? -1] ?? entry;
    const doubt =
      this.unsettled.covering(difference.ids, [...step.reports, ...observation.reports]) ??
      this.doubtOfCorrection(entry, difference, hasUnknown);
    const violations = this.judge.observe(observation);
    const isAuction = entry.event.type === "session" && doubt === undefined;
    const clause = isAuction ? clauseOfAuction(rulebook, answer, step.reports, violations.length === 0) : undefined;
    const isImpossible = difference.symptom === "impossible number";
    const stands = this.reporter.departure(entry, place, difference, isImpossible ? undefined : doubt, clause);
    this.reporter.brokenInvariants(entry, place, violations, !stands || doubt !== undefined);
    for (const name of this.judge.notJudged) results.notJudged.add(name);
    this.correctedAt = place.line;
    if (difference.symptom === "missing trade" && this.missedAt.size < LINES_AHEAD) this.missedAt.add(entry.event.t);
  }

  private doubtOfCorrection({ event }: Entry, { ids }: Difference, hasUnknown: boolean): Doubt | undefined {
    const { correctedAt: line, aside } = this;
    const mayFollow = (hasUnknown && aside.orders.size > 0) || aside.special.mayBearOn([...idsIn(event), ...ids]);
    if (line === undefined || !mayFollow) return undefined;
    return { line, reason: "the log departed, and this may only follow from that" };
  }

  private judgeApart(entry: Entry, apart: readonly LineApart[], observation: Observation): void {
    let stands = false;
    for (const trade of apart) {
      if (!isTradeLine(trade)) continue;
      if (this.missedAt.has(trade.report.t) && (trade.report.t as number) < (this.lastTime ?? 0)) {
        throw new InputError(
          `the trade on line ${trade.line} is logged over ${withCommas(LINES_AHEAD)} lines after its time: sort the log`,
        );
      }
      const fault = faultOf(trade, entry.event, this.aside);
      if (!fault) continue;
      const got = describeGiven(trade.report, this.session.settings.quantityStep);
      const doubt = this.unsettled.covering(fault.ids, observation.reports);
      stands = this.reporter.departure(entry, trade, { ...fault, got }, doubt, fault.rule);
    }
    this.reporter.brokenInvariants(entry, apart.find(isTradeLine) ?? entry, this.judge.observe(observation), !stands);
  }
}
