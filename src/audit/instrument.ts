import type { MarketEvent } from "../../spec/market/events.js";
import type { BookReport } from "../../spec/market/reports.js";
import { atLine, type LoggedReport } from "../io/input.js";
import type { CaseFile } from "./case-file.js";
import { type Entry, impliedEntry } from "./entry.js";
import { Examiner, type Session } from "./examiner.js";

/** Gathers one instrument's lines into entries. An entry is complete only when the instrument's next event arrives. */
export class Instrument {
  private readonly examiner: Examiner;
  private entry: Entry | undefined;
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
    this.entry = { line, event, reports: [] };
    this.now = event.t;
    this.hasOrders ||= event.type === "order";
  }

  addReport(report: LoggedReport, line: number): void {
    if (report.type === "book" && !this.hasOrders) {
      this.open(report, line);
      return;
    }
    this.entry ??= impliedEntry(line, this.now);
    this.entry.reports.push({ line, report });
  }

  close(): void {
    this.finishEntry();
    this.examiner.close();
  }

  /** A book that comes before any order can only be a snapshot. */
  private open(snapshot: BookReport, line: number): void {
    this.finishEntry();
    this.hasOrders = snapshot.bids.length + snapshot.asks.length > 0;
    try {
      if (this.hasOrders) this.examiner.restore(snapshot, line);
    } catch (error) {
      throw atLine(this.path, line, error);
    }
  }

  private finishEntry(): void {
    const { entry } = this;
    if (!entry) return;
    this.entry = undefined;
    try {
      this.examiner.examine(entry);
    } catch (error) {
      throw atLine(this.path, entry.line, error);
    }
  }
}
