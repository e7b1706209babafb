import type { Clause } from "../../spec/model/clause.js";
import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import type { Params } from "../../spec/model/settings.js";
import type { GivenReport } from "../protocol/given.js";
import type { Expectation } from "./scenarios/scenario-expectation.js";

export type TimeUnit = "ns" | "us" | "ms" | "s";

/** How much of a market a log shows. */
export type View = "full" | "market-data" | "member";

/** As typed on the command line. */
export interface InputOptions {
  /** Stands in for a missing `start`, or picks one of a scenario's rulebooks. */
  readonly rulebook?: string;
  /** Each "name=value". They go on top of the parameters of every `start`. */
  readonly param?: readonly string[];
  /** Parameters that are read already, as a profile's are, which go between those two. */
  readonly baseParams?: Params | undefined;
  readonly format?: "json" | "csv" | "tsv" | "yaml" | "mbo" | "fix";
  readonly view?: View;
  /** The name or file of the tags in a FIX log. */
  readonly dialect?: string;
  readonly encoding?: string;
  /** Each "field=name". */
  readonly column?: readonly string[];
  /** Each "field:from=to,from=to". */
  readonly map?: readonly string[];
  readonly ignoreField?: readonly string[];
  readonly ignoreType?: readonly string[];
  readonly decimal?: "point" | "comma";
  readonly timeUnit?: TimeUnit;
  readonly timeZone?: string;
  readonly dateOrder?: "mdy" | "dmy";
  /** Skip the reports of a log unread, all but a snapshot of the book that comes before any order. */
  readonly eventsOnly?: boolean;
  /** Hears how many lines have been read since it last did. */
  readonly countLines?: (lines: number) => void;
  /** Hears each notice once. By default they go to standard error. */
  readonly notice?: (message: string) => void;
}

/** Another engine's report. A trade's `qty` may be zero or less, which is the engine's fault and not the file's. */
export type LoggedReport = GivenReport & { readonly t?: number | undefined };

export interface Place {
  /** Only where a log has several files. */
  readonly file?: string | undefined;
  readonly line: number;
  /** How many of the file's lines the record accounts for, if not one. Over a whole file they add up to its length. */
  readonly lines?: number | undefined;
}

/** A break of a format's own rules, such as those of FIX on an order's state. */
export interface FormatFinding {
  readonly clause: Clause;
  /** What went wrong, in two or three words. */
  readonly symptom: string;
  /** The line in words, and its time. */
  readonly text: string;
  readonly t: number;
  readonly expected: string;
  readonly got: string;
}

export type InputRecord = Place & { readonly symbol?: string | undefined } & (
    | {
        readonly kind: "start";
        readonly start: StartEvent;
        readonly scenarioTitle?: string;
        /** Where the format shows less than the full view. */
        readonly view?: View | undefined;
        /** Rows of one instant may not be in their true order. */
        readonly mergedByTime?: boolean;
      }
    | {
        readonly kind: "event";
        readonly event: MarketEvent;
        /** Its time was read as nanoseconds, and looks like an epoch time in this unit. */
        readonly likelyUnit?: string | undefined;
        /** The file gave its time with a date. */
        readonly isDated?: boolean;
      }
    | { readonly kind: "report"; readonly report: LoggedReport }
    | { readonly kind: "expectation"; readonly expectation: Expectation }
    /** The reason is a few fixed words, such as "comment", since the verdict counts the lines of each. */
    | {
        readonly kind: "skipped";
        readonly reason: string;
        /** The orders that the line was about, of which less is now known. */
        readonly ids?: readonly string[];
        readonly isTrade?: boolean;
      }
    /** The format's own rules have judged it. */
    | { readonly kind: "checked"; readonly finding?: FormatFinding | undefined }
  );

export interface TextFile {
  /** As a message gives it. */
  readonly name: string;
  /** Unpacked and decoded, in pieces that may end anywhere. */
  readonly text: AsyncIterable<string>;
}
