import { describeBookRow, describeReport } from "../../spec/model/describe.prose.js";
import type { MarketEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { isOrderReport } from "../../spec/model/reports.js";
import { describeGiven, type GivenReport } from "../protocol/given.js";
import { compareBooks } from "./compare-books.js";
import { compareTrades } from "./compare-trades.js";
import type { Difference } from "./difference.js";
import { type Fate, isTrue, type LastWord, type StateReport } from "./last-words.js";
import { Ledger } from "./ledger.js";

export type { Difference };
export { compareBooks, compareTrades };

function lastWordsOf(given: readonly GivenReport[]): Map<string, LastWord> {
  const words = new Map<string, LastWord>();
  given.forEach((report, index) => {
    if (report.type === "trade") {
      for (const word of [words.get(report.buy), words.get(report.sell)]) if (word) word.filledSince += report.qty;
    } else if (isOrderReport(report)) {
      const cancelled = (words.get(report.id)?.cancelled ?? 0) + (report.type === "cancelled" ? (report.qty ?? 0) : 0);
      words.set(report.id, { report, index, filledSince: 0, cancelled });
    }
  });
  return words;
}

function refusalOf(event: MarketEvent, given: readonly GivenReport[]): LastWord["report"] | undefined {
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

function describeFate(id: string, { stated, after }: Fate): string {
  const last = stated.at(-1);
  if (last?.type === "rejected" || (last?.type === "cancelled" && !after)) return describeReport(last);
  if (!after) return `${id} has nothing open`;
  if (!after.resting) return describeReport({ type: "held", id });
  if (last?.type === "resting" && last.qty === after.open) return describeReport(last);
  return `${describeBookRow({ ...after.resting, qty: after.open })} is on the book`;
}

/** Compares the effects of one sequence's events, in order, and ignores the style in which they are reported. */
export class Comparer {
  /** Whether the engine has so far had a word for each order of which the reference stated something. */
  statesComplete = true;
  private readonly ledger = new Ledger();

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
    const difference = compareTrades(expected, given);
    const refusal = refusalOf(event, given);
    if (difference?.symptom === "missing trade" && refusal)
      return { ...difference, got: describeGiven(refusal), saysRefused: true };
    if (difference) return difference;
    const [words, states] = [lastWordsOf(given), statesById(expected)];
    for (const id of states.keys()) this.statesComplete &&= words.has(id);
    for (const [id, word] of words) {
      const stated = states.get(id) ?? [];
      const fate = {
        event,
        stated,
        after: this.ledger.get(id),
        replaced: id === replaced?.id ? replaced.open : undefined,
        book,
      };
      if (isTrue(word, fate)) continue;
      return {
        symptom: word.report.flaw ? "impossible number" : "false report",
        expected: describeFate(id, fate),
        got: describeGiven(word.report),
        ids: [id],
        rule: stated.at(-1)?.rule,
        saysEnded: word.report.type === "rejected" || word.report.type === "cancelled",
        saysRefused: word.report === refusal,
        index: word.index,
      };
    }
    const index = given.findLastIndex((report) => report.type === "book");
    const stated = given[index];
    const unequal = stated?.type === "book" ? compareBooks(book(), stated) : undefined;
    return unequal && { ...unequal, index };
  }
}
