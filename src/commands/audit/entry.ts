import type { MarketEvent, OrderEvent, StartEvent } from "../../../spec/model/events.js";
import type { Params } from "../../../spec/model/settings.js";
import type { GivenBook, GivenTrade } from "../../protocol/given.js";
import type { LoggedReport, Place } from "../../readers/input-types.js";
import type { Rulebook } from "../../registry.js";
import type { Results } from "./results.js";

export interface ReportLine<Report = LoggedReport> extends Place {
  readonly report: Report;
}

export type TradeLine = ReportLine<GivenTrade & { readonly t?: number | undefined }>;

export const isTradeLine = (line: ReportLine): line is TradeLine => line.report.type === "trade";

/** One event of a log, and the reports that the engine gave for it. */
export interface Entry extends Place {
  readonly event: MarketEvent;
  /** The log has reports here but no event, so `event` only lets time pass. */
  readonly implied?: true | undefined;
  readonly likelyUnit?: string | undefined;
  readonly isDated?: boolean | undefined;
  /** The orders of a row that could not be used. */
  readonly lost?: readonly string[] | undefined;
  reports: readonly ReportLine[];
  /** The log ends with no later event of its instrument. */
  isLast?: true;
}

/** Stands in for the event of reports that have none. */
export const impliedEntry = ({ file, line }: Place, t: number): Entry => ({
  file,
  line,
  lines: 0,
  event: { type: "clock", t },
  implied: true,
  reports: [],
});

const DAY = 86_400e9;
export const dayOf = (t: number): number => Math.floor(t / DAY);

export const isDayOrder = ({ tif = "day" }: OrderEvent): boolean => tif === "day";

/** One instrument, from a start to the next. */
export interface Session {
  readonly symbol: string | undefined;
  readonly start: StartEvent;
  readonly rulebook: Rulebook;
  /** The start's parameters, over the rulebook's defaults. */
  readonly settings: Params;
  readonly unorderedFills: boolean;
  readonly mergedByTime: boolean;
  readonly results: Results;
}

/** Judges a session by what one view of a log can show. */
export interface Examiner {
  restore(book: GivenBook, place: Place): void;
  /** `later` gives the entries that have been read after this one. */
  examine(entry: Entry, later: () => readonly Entry[]): void;
  close(): void;
}
