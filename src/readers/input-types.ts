import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import type { BookReport, OrderReport, TradeReport } from "../../spec/model/reports.js";
import type { Expectation } from "./scenarios/scenario-expectation.js";

export type TimeUnit = "ns" | "us" | "ms" | "s";

/** As typed on the command line. */
export interface InputOptions {
  /** Stands in for a missing `start`, or picks one of a scenario's rulebooks. */
  readonly rulebook?: string;
  /** Each "name=value". They go on top of the parameters of every `start`. */
  readonly param?: readonly string[];
  readonly format?: "json" | "csv" | "tsv" | "yaml";
  readonly encoding?: string;
  /** Each "field=name". */
  readonly column?: readonly string[];
  readonly ignoreField?: readonly string[];
  readonly ignoreType?: readonly string[];
  readonly decimal?: "point" | "comma";
  readonly timeUnit?: TimeUnit;
  readonly timeZone?: string;
  readonly dateOrder?: "mdy" | "dmy";
  /** Skip the reports of a log unread, all but a snapshot of the book that comes before any order. */
  readonly eventsOnly?: boolean;
  /** Hears each notice once. By default they go to standard error. */
  readonly notice?: (message: string) => void;
}

type Sparse<Full> = Full extends { type: string; id: string } ? Pick<Full, "type" | "id"> & Partial<Full> : never;

/** Another engine's report. A trade's `qty` may be zero or less, which is the engine's fault and not the file's. */
export type LoggedReport = TradeReport | BookReport | Sparse<OrderReport>;

export type InputRecord = { readonly line: number; readonly symbol?: string } & (
  | { readonly kind: "start"; readonly start: StartEvent; readonly scenarioTitle?: string }
  | { readonly kind: "event"; readonly event: MarketEvent }
  | { readonly kind: "report"; readonly report: LoggedReport }
  | { readonly kind: "expectation"; readonly expectation: Expectation }
);
