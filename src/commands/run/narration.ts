import type { Clause } from "../../../spec/model/clause.js";
import { describeBookRow, describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import { type Book, isOrderReport, type Report } from "../../../spec/model/reports.js";
import type { TextSink } from "../../files/output.js";
import { describeStart } from "../../protocol/encode.js";
import type { EventRecord, Instrument, Listener, Playback } from "../../readers/playback.js";
import type { Outcome } from "../../readers/scenarios/expectations.js";
import { markOf } from "../../render/marks.js";
import { counted, withCommas } from "../../text/limits.js";
import { printable } from "../../text/printable.js";

const TIME_WIDTH = 12;
const INDENT = " ".repeat(TIME_WIDTH + 11);
const CLAUSE_COLUMN = 48;

export function verdictOf({ events, expectations, failures }: Playback["counts"]): string {
  if (failures > 0) return `${withCommas(failures)} of ${counted(expectations, "expectation")} failed.`;
  return `${counted(events, "event")} played${expectations > 0 ? `, and ${counted(expectations, "expectation")} held` : ""}.`;
}

/** Tells in words what each event did, with the clause behind each report and where that clause comes from. */
export class Narration implements Listener {
  private readonly cited = new Set<Clause>();
  /** An event is told after the timers that were due before it, and not at all if it is refused. */
  private untold?: EventRecord;
  private now = 0;
  private begun = false;

  constructor(private readonly sink: TextSink) {}

  start({ symbol, scenarioTitle, player: { start } }: Instrument): void {
    if (this.begun) this.say("");
    else if (scenarioTitle !== undefined) this.say(scenarioTitle);
    this.begun = true;
    this.say(`${symbol === undefined ? "" : `${symbol}: `}${describeStart(start)}`);
  }

  snapshot({ symbol, step }: Instrument, book: Book, line: number): void {
    this.heading(line, "", symbol, "the book opens as");
    this.book(book, step);
  }

  event(_: Instrument, record: EventRecord): void {
    this.untold = record;
    this.now = -1;
  }

  report(instrument: Instrument, report: Report): void {
    const { symbol, step, player } = instrument;
    const { t = 0 } = report;
    if (t >= (this.untold?.event.t ?? 0)) this.played(instrument);
    else if (t !== this.now) this.heading("", describeTime(t), symbol, "a timer falls due");
    this.now = t;
    if (!isOrderReport(report)) {
      if (report.type === "book") this.book(report, step);
      else this.say(INDENT + describeReport(report, step));
      return;
    }
    const clause = player.rulebook.clauses.find(({ id }) => id === report.rule);
    if (clause) this.cited.add(clause);
    this.say(`${INDENT}${describeReport(report, step).padEnd(CLAUSE_COLUMN)}  [${report.rule}, ${clause?.mark}]`);
  }

  played({ step }: Instrument): void {
    if (this.untold === undefined) return;
    const { line, symbol, event } = this.untold;
    this.untold = undefined;
    this.heading(line, describeTime(event.t), symbol, describeEvent(event, step));
  }

  outcome(_: Instrument, { what, wanted, got, holds }: Outcome, line: number): void {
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
    for (const clause of this.cited) this.say(`  ${clause.id} [${markOf(clause)}]: ${clause.citation}`);
    this.sink.write(`\n${verdictOf(counts)}\n`);
  }

  private book({ bids, asks }: Book, step: QuantityStep): void {
    for (const row of bids) this.say(`${INDENT}bid ${describeBookRow(row, step)}`);
    for (const row of asks) this.say(`${INDENT}ask ${describeBookRow(row, step)}`);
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
