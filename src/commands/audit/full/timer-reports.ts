import type { Engine } from "../../../engine/engine.js";
import { type Entry, impliedEntry, type ReportLine } from "../entry.js";

/**
 * The protocol puts a timer's reports in the reply to the next event. A log written in time order has them before that
 * event, under the one before it. This moves them to where the protocol has them.
 */
export class TimerReports {
  private waiting: ReportLine[] = [];
  /** The log stamps a report later than its cause, so its stamps cannot show which reports are a timer's. */
  private stampsLag = false;

  /** The entry with the reports that have waited for it. */
  addedTo(entry: Entry): Entry {
    return this.waiting.length === 0 ? entry : { ...entry, reports: this.waiting.splice(0).concat(entry.reports) };
  }

  /** The reports that answer this entry. The reference has played its event. */
  answerTo({ event, reports: all }: Entry, reference: Engine): readonly ReportLine[] {
    const first = this.stampsLag ? -1 : all.findIndex(({ report }) => (report.t ?? 0) > event.t);
    if (first < 0) return all;
    this.stampsLag = (all[first]?.report.t ?? 0) < (reference.nextTimer() ?? Number.POSITIVE_INFINITY);
    if (this.stampsLag) return all;
    this.waiting = all.slice(first);
    return all.slice(0, first);
  }

  /** An entry for the reports that still wait when the log ends. */
  lastEntry(): Entry | undefined {
    const [first] = this.waiting;
    const latest = this.waiting.reduce((t, { report }) => Math.max(t, report.t ?? 0), 0);
    return first && impliedEntry(first, latest);
  }
}
