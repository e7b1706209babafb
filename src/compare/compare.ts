import { describeBookRow, describeReport } from "../../spec/model/describe.prose.js";
import type { MarketEvent } from "../../spec/model/events.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { isOrderReport } from "../../spec/model/reports.js";
import { describeGiven, type GivenReport } from "../protocol/given.js";
import { compareBooks } from "./compare-books.js";
import { compareDepth } from "./compare-depth.js";
import { compareTrades } from "./compare-trades.js";
import type { Difference } from "./difference.js";
import { type FinalReport, isTrue, type OrderOutcome, type StateReport } from "./final-reports.js";
import { Ledger } from "./ledger.js";

export type { Difference };
export { compareBooks, compareTrades };

function finalReportsOf(given: readonly GivenReport[]): Map<string, FinalReport> {
  const finals = new Map<string, FinalReport>();
  given.forEach((report, index) => {
    if (report.type === "trade") {
      for (const final of [finals.get(report.buy), finals.get(report.sell)]) if (final) final.filledSince += report.qty;
    } else if (isOrderReport(report)) {
      const cancelled = (finals.get(report.id)?.cancelled ?? 0) + (report.type === "cancelled" ? (report.qty ?? 0) : 0);
      finals.set(report.id, { report, index, filledSince: 0, cancelled });
    }
  });
  return finals;
}

function refusalOf(event: MarketEvent, given: readonly GivenReport[]): FinalReport["report"] | undefined {
  for (const report of given)
    if (report.type === "rejected" && event.type === "order" && report.id === event.id) return report;
  return undefined;
}

function statesById(expected: readonly Report[]): Map<string, StateReport[]> {
  const states = new Map<string, StateReport[]>();
  for (const report of expected) {
    if (report.type === "trade" || !isOrderReport(report)) continue;
    const earlier = states.get(report.id);
    if (earlier) earlier.push(report);
    else states.set(report.id, [report]);
  }
  return states;
}

function describeOutcome(id: string, { stated, after }: OrderOutcome, step: QuantityStep): string {
  const last = stated.at(-1);
  if (last?.type === "rejected" || (last?.type === "cancelled" && !after)) return describeReport(last, step);
  if (!after) return `${id} has nothing open`;
  if (!after.resting) return describeReport({ type: "held", id });
  if (last?.type === "resting" && last.qty === after.open) return describeReport(last, step);
  return `${describeBookRow({ ...after.resting, qty: after.open }, step)} is on the book`;
}

/** Compares the effects of one sequence's events, in order, and ignores the style in which they are reported. */
export class Comparer {
  /** Whether the engine has so far reported on each order of which the reference stated something. */
  statesComplete = true;
  private readonly ledger = new Ledger();

  constructor(private readonly step?: QuantityStep) {}

  /** Opens with a snapshot, as the reference does. */
  restore(book: Book): void {
    this.ledger.restore(book);
  }

  /**
   * `book` gives the reference's book after the event. It is called only for a `book` report, or for a statement of a
   * reserve order that is not word for word the reference's. Otherwise the cost follows the number of reports.
   */
  compare(
    event: MarketEvent,
    expected: readonly Report[],
    given: readonly GivenReport[],
    book: () => Book,
  ): Difference | undefined {
    const replaced = event.type === "replace" ? { id: event.id, open: this.ledger.get(event.id)?.open } : undefined;
    this.ledger.follow(event, expected);
    if (expected.length === 0 && given.length === 0) return undefined;
    const difference = compareTrades(expected, given, this.step);
    const refusal = refusalOf(event, given);
    if (difference?.symptom === "missing trade" && refusal)
      return { ...difference, got: describeGiven(refusal, this.step), saysRefused: true };
    if (difference) return difference;
    const [finals, states] = [finalReportsOf(given), statesById(expected)];
    for (const id of states.keys()) this.statesComplete &&= finals.has(id);
    for (const [id, final] of finals) {
      const stated = states.get(id) ?? [];
      const outcome = {
        event,
        stated,
        after: this.ledger.get(id),
        replaced: id === replaced?.id ? replaced.open : undefined,
        book,
      };
      if (isTrue(final, outcome)) continue;
      return {
        symptom: final.report.flaw ? "impossible number" : "false report",
        expected: describeOutcome(id, outcome, this.step),
        got: describeGiven(final.report, this.step),
        ids: [id],
        rule: stated.at(-1)?.rule,
        saysEnded: final.report.type === "rejected" || final.report.type === "cancelled",
        saysRefused: final.report === refusal,
        index: final.index,
      };
    }
    const index = given.findLastIndex((report) => report.type === "book");
    const stated = given[index];
    const unequal = stated?.type === "book" ? compareBooks(book(), stated, this.step) : undefined;
    if (unequal) return { ...unequal, index };
    const depth = given.findLast((report) => report.type === "depth");
    return depth && compareDepth(book(), depth, this.step);
  }
}
