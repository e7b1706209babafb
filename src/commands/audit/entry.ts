import type { MarketEvent } from "../../../spec/model/events.js";
import type { LoggedReport } from "../../readers/input-types.js";

export interface ReportLine {
  readonly line: number;
  readonly report: LoggedReport;
}

/** One event of a log, and the reports that the engine gave for it. */
export interface Entry {
  readonly line: number;
  readonly event: MarketEvent;
  /** The log has reports here but no event, so `event` only lets time pass. */
  readonly implied?: true;
  readonly reports: readonly ReportLine[];
}

/** Stands in for the event of reports that have none. */
export const impliedEntry = (line: number, t: number): Entry => ({
  line,
  event: { type: "clock", t },
  implied: true,
  reports: [],
});
