import type { MarketEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import type { Settings } from "../../spec/model/settings.js";
import type { HistoryChecks } from "./history/checks.js";
import type { LedgerChecks } from "./ledger/checks.js";

export interface Observation {
  readonly event: MarketEvent;
  readonly reports: readonly Report[];
  /** The book after the event. It is judged whenever it is given. */
  readonly book?: Book | undefined;
}

/** What a history gives besides its events and trades. */
export interface Gives {
  /** The book after every event. */
  readonly book: boolean;
  /** Every resting, held, cancelled and rejected report, each with its time, as the reference gives them. */
  readonly states: boolean;
}

export type Needs = readonly (keyof Gives)[];

/** Something that is true of every history. It is checked by `watch`, `history` or `ledger`, or by several. */
export interface Invariant {
  readonly name: string;
  /** One sentence, written for a buy. */
  readonly claim: string;
  /** The ids of the clauses that it states. */
  readonly clauses: readonly string[];
  /** The least that it needs to say anything: by default, everything. With more, it may say more. */
  readonly needs?: Needs;
  /** Called once for each history. What it gives is shown each step, and says what is wrong, if anything is. */
  watch?(params: Settings): Watcher;
  /** Checks on what is certain from events and trades alone. */
  readonly history?: Partial<HistoryChecks>;
  /** Checks on a complete history, against the venue's model. */
  readonly ledger?: Partial<LedgerChecks>;
  /** It is not true of every book, so it is judged only where the venue restates its rules. */
  readonly needsRestatement?: true;
  /** A breach leaves no doubt about what happened, so the ledger can go on. */
  readonly isAboutWording?: true;
}

/** An invariant as it applies to one rulebook. */
export type Listed = Invariant & { readonly needs: Needs };

export type Watcher = (step: Observation) => string | undefined;

export interface Breach {
  readonly clause: string;
  readonly message: string;
  /** The order at fault, if the breach may last: an invariant names each order once. */
  readonly about?: object | undefined;
}

export type MaybeBreach = Breach | undefined;

export const breach = (clause: string, message: string, about?: object): Breach => ({ clause, message, about });

export const TRADES: Needs = [];
export const BOOK: Needs = ["book"];
export const EVERYTHING: Needs = ["book", "states"];
