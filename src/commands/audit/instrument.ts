import { atLine } from "../../readers/input.js";
import type { Place } from "../../readers/input-types.js";
import { type Entry, type Examiner, impliedEntry, isTradeLine, type ReportLine, type TradeLine } from "./entry.js";
import { ReportBuffer } from "./report-buffer.js";

/** How many lines of the log are read ahead of the judging, so that a trade may be logged that much too late. */
export const LINES_AHEAD = 1000;

const sizeOf = ({ report }: ReportLine): number => ("bids" in report ? 1 + report.bids.length + report.asks.length : 1);

/** The complete entries of all instruments that wait to be judged. */
export class Backlog {
  private queue: { readonly instrument: Instrument; readonly size: number }[] = [];
  private size = 0;

  add(instrument: Instrument, { reports }: Entry): void {
    const size = reports.reduce((sum, line) => sum + sizeOf(line), 1);
    this.queue.push({ instrument, size });
    this.size += size;
    if (this.size < 2 * LINES_AHEAD) return;
    const { queue } = this;
    let done = 0;
    for (let next = queue[0]; next && this.size - next.size >= LINES_AHEAD; next = queue[++done]) {
      this.size -= next.size;
      next.instrument.examineNext();
    }
    if (done > 0) this.queue = queue.slice(done);
  }
}

/** Gathers one instrument's lines into entries. An entry is complete only when the instrument's next event arrives. */
export class Instrument {
  /** The time of the last entry that was opened. */
  now = 0;
  /** Judging it has met bad input, so no later line of it is judged. */
  private hasFailed = false;
  private readonly reports = new ReportBuffer<ReportLine>(({ report }) =>
    report.type === "resting" ? report.id : undefined,
  );
  private waiting: Entry[] = [];
  private next = 0;
  private opened: Entry | undefined;
  private hasOrders = false;
  private readonly later = (): Entry[] => this.waiting.slice(this.next);

  /** Outside the full view no timer runs, so a trade's own time says where it belongs. */
  constructor(
    private readonly path: string,
    private readonly examiner: Examiner,
    private readonly backlog: Backlog,
    private readonly goesByTime: boolean,
  ) {}

  open(entry: Entry): void {
    this.finishEntry();
    this.opened = entry;
    this.now = entry.event.t;
    this.hasOrders ||= entry.event.type === "order";
  }

  addReport(given: ReportLine): void {
    const { report } = given;
    // A book that comes before any order can only be a snapshot.
    if (report.type === "book" && !this.hasOrders) {
      this.examineAll();
      this.hasOrders = report.bids.length + report.asks.length > 0;
      if (this.hasOrders) this.at(given, () => this.examiner.restore(report, given));
      return;
    }
    if (this.goesByTime && isTradeLine(given) && report.t !== undefined) {
      if (report.t < this.now && this.addLate(given, report.t)) return;
      if (report.t > this.now) this.open(impliedEntry(given, report.t));
    }
    this.opened ??= impliedEntry(given, this.now);
    this.at(given, () => this.reports.add(given));
  }

  examineNext(): void {
    const entry = this.waiting[this.next];
    if (!entry || this.hasFailed) return;
    if (2 * ++this.next > this.waiting.length) [this.waiting, this.next] = [this.later(), 0];
    this.hasFailed = true;
    this.at(entry, () => this.examiner.examine(entry, this.later));
    this.hasFailed = false;
  }

  /** After bad input, the entry that is still open may lack reports. */
  examineComplete(): void {
    while (this.next < this.waiting.length && !this.hasFailed) this.examineNext();
  }

  /** The log has ended, which it may have done in the middle of the open entry's reports. */
  endOfLog(): void {
    if (this.opened) this.opened.isLast = true;
    this.close();
  }

  close(): void {
    this.examineAll();
    this.examiner.close();
  }

  private examineAll(): void {
    this.finishEntry();
    this.examineComplete();
  }

  /** It goes back to its time, but never to before one of its own orders, whose clock may differ. */
  private addLate(trade: TradeLine, t: number): boolean {
    const { buy, sell } = trade.report;
    const stops = ({ event }: Entry): boolean =>
      event.t <= t || (event.type === "order" && (event.id === buy || event.id === sell));
    if (!this.opened || stops(this.opened)) return false;
    const at = this.waiting.findLastIndex(stops);
    const entry = at < this.next ? undefined : this.waiting[at];
    if (entry) entry.reports = [...entry.reports, trade];
    return entry !== undefined;
  }

  private finishEntry(): void {
    const entry = this.opened;
    if (!entry) return;
    this.opened = undefined;
    entry.reports = this.reports.take();
    this.waiting.push(entry);
    this.backlog.add(this, entry);
  }

  private at({ file, line }: Place, work: () => void): void {
    try {
      work();
    } catch (error) {
      throw atLine(file ?? this.path, line, error);
    }
  }
}
