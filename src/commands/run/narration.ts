import type { Clause } from "../../../spec/model/clause.js";
import { describeBookRow, describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { Book, Report } from "../../../spec/model/reports.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import type { TextSink } from "../../files/output.js";
import { describeStart } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { counted, withCommas } from "../../text/limits.js";
import { printable } from "../../text/printable.js";
import type { Outcome } from "./expectations.js";
import type { Listener, Playback, RecordOf } from "./playback.js";

const TIME_WIDTH = 12;
const INDENT = " ".repeat(TIME_WIDTH + 11);
const CLAUSE_COLUMN = 48;

export function verdictOf({ events, expectations, failures }: Playback["counts"]): string {
  if (failures > 0) return `${withCommas(failures)} of ${counted(expectations, "expectation")} failed.`;
  return `${counted(events, "event")} played${expectations > 0 ? `, and ${counted(expectations, "expectation")} held` : ""}.`;
}

/** Tells in words what each event did, with the clause behind each report and where that clause comes from. */
export class Narration implements Listener {
  private readonly clauses = new Map<string | undefined, readonly Clause[]>();
  private readonly steps = new Map<string | undefined, QuantityStep>();
  private readonly cited = new Set<Clause>();
  /** An event is told after the timers that were due before it, and not at all if it is refused. */
  private untold?: RecordOf<"event">;
  private now = 0;
  private begun = false;

  constructor(private readonly sink: TextSink) {}

  start({ start, symbol, scenarioTitle }: RecordOf<"start">): void {
    this.clauses.set(symbol, findRulebook(start.rulebook).clauses);
    this.steps.set(symbol, start.params.quantityStep);
    if (this.begun) this.say("");
    else if (scenarioTitle !== undefined) this.say(scenarioTitle);
    this.begun = true;
    this.say(`${symbol === undefined ? "" : `${symbol}: `}${describeStart(start)}`);
  }

  snapshot(book: Book, { line, symbol }: { line: number; symbol?: string }): void {
    this.heading(line, "", symbol, "the book opens as");
    this.book(book, symbol);
  }

  event(record: RecordOf<"event">): void {
    this.untold = record;
    this.now = -1;
  }

  report(report: Report, symbol: string | undefined): void {
    const { t = 0 } = report;
    if (t >= (this.untold?.event.t ?? 0)) this.played();
    else if (t !== this.now) this.heading("", describeTime(t), symbol, "a timer falls due");
    this.now = t;
    if (!isOrderReport(report)) {
      if (report.type === "book") this.book(report, symbol);
      else this.say(INDENT + describeReport(report, this.steps.get(symbol)));
      return;
    }
    const clause = this.clauses.get(symbol)?.find(({ id }) => id === report.rule);
    if (clause) this.cited.add(clause);
    this.say(
      `${INDENT}${describeReport(report, this.steps.get(symbol)).padEnd(CLAUSE_COLUMN)}  [${report.rule}, ${clause?.mark}]`,
    );
  }

  played(): void {
    if (this.untold === undefined) return;
    const { line, symbol, event } = this.untold;
    this.untold = undefined;
    this.heading(line, describeTime(event.t), symbol, describeEvent(event, this.steps.get(symbol)));
  }

  outcome({ what, wanted, got, holds }: Outcome, line: number): void {
    this.heading(line, "", undefined, holds ? `✓ ${what}: ${wanted}` : `✗ ${what}`);
    if (holds) return;
    this.say(`${INDENT}wanted  ${wanted}`);
    this.say(`${INDENT}got     ${got}`);
  }

  end(counts: Playback["counts"]): void {
    if (this.cited.size > 0)
      this.sink.write(
        "\nClauses (definition: true of any order book; filing: an SEC filing; spec: the exchange's specification; reading: our reading of a gap)\n",
      );
    for (const { id, mark, citation, unsettled } of this.cited) {
      this.say(`  ${id} [${mark}${unsettled ? ", unsettled" : ""}]: ${citation}`);
    }
    this.sink.write(`\n${verdictOf(counts)}\n`);
  }

  private book({ bids, asks }: Book, symbol: string | undefined): void {
    for (const row of bids) this.say(`${INDENT}bid ${describeBookRow(row, this.steps.get(symbol))}`);
    for (const row of asks) this.say(`${INDENT}ask ${describeBookRow(row, this.steps.get(symbol))}`);
    if (bids.length + asks.length === 0) this.say(`${INDENT}the book is empty`);
  }

  private heading(line: number | "", time: string, symbol: string | undefined, text: string): void {
    this.say(
      `${String(line).padStart(5)}  ${time.padStart(TIME_WIDTH)}  ${symbol === undefined ? "" : `${symbol}: `}${text}`,
    );
  }

  private say(line: string): void {
    this.sink.write(`${printable(line)}\n`);
  }
}
