import type { MarketEvent } from "../../../spec/model/events.js";
import type { BookReport } from "../../../spec/model/reports.js";
import { atLine, type LoggedReport } from "../../readers/input.js";
import type { CaseFile } from "./case-file.js";
import { type Entry, impliedEntry, type ReportLine } from "./entry.js";
import { Examiner, type Session } from "./examiner.js";
import { Pile } from "./pile.js";

/** Gathers one instrument's lines into entries. An entry is complete only when the instrument's next event arrives. */
export class Instrument {
  private readonly examiner: Examiner;
  private readonly reports = new Pile<ReportLine>(({ report }) => (report.type === "resting" ? report.id : undefined));
  private opened: Omit<Entry, "reports"> | undefined;
  private now = 0;
  private hasOrders = false;

  constructor(
    private readonly path: string,
    session: Session,
    file: CaseFile,
  ) {
    this.examiner = new Examiner(session, file);
  }

  addEvent(event: MarketEvent, line: number): void {
    this.finishEntry();
    this.opened = { line, event };
    this.now = event.t;
    this.hasOrders ||= event.type === "order";
  }

  addReport(report: LoggedReport, line: number): void {
    const isSnapshot = report.type === "book" && !this.hasOrders;
    if (isSnapshot) this.finishEntry();
    else this.opened ??= impliedEntry(line, this.now);
    try {
      if (isSnapshot) this.open(report, line);
      else this.reports.add({ line, report });
    } catch (error) {
      throw atLine(this.path, line, error);
    }
  }

  close(): void {
    this.finishEntry();
    this.examiner.close();
  }

  /** A book that comes before any order can only be a snapshot. */
  private open(snapshot: BookReport, line: number): void {
    this.hasOrders = snapshot.bids.length + snapshot.asks.length > 0;
    if (this.hasOrders) this.examiner.restore(snapshot, line);
  }

  private finishEntry(): void {
    if (!this.opened) return;
    const { line, event, implied } = this.opened;
    this.opened = undefined;
    try {
      this.examiner.examine({ line, event, implied, reports: this.reports.take() });
    } catch (error) {
      throw atLine(this.path, line, error);
    }
  }
}
