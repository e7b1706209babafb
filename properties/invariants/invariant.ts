import type { LedgerChecks } from "./ledger/checks.js";
import type { TapeChecks } from "./tape/checks.js";

/** What a history gives besides its events and trades. */
export interface Gives {
  /** The book after every event. */
  readonly book: boolean;
  /** Every resting, held, cancelled and rejected report, each with its time, as the reference gives them. */
  readonly states: boolean;
}

export interface Invariant {
  readonly name: string;
  /** One sentence, written for a buy. */
  readonly claim: string;
  /** The ids of the clauses that it states. */
  readonly clauses: readonly string[];
  /** The least that it needs to say anything. With more, it may say more. */
  readonly needs: readonly (keyof Gives)[];
}

/** An invariant with the checks that make it. A check answers with a breach, or with nothing. */
export interface Claim extends Invariant {
  /** A breach leaves no doubt about what happened, so the ledger can go on. */
  readonly isAboutWording?: true;
  readonly tape?: Partial<TapeChecks>;
  readonly ledger?: Partial<LedgerChecks>;
}

export interface Breach {
  readonly clause: string;
  readonly message: string;
  /** The order at fault, if the breach may last: an invariant names each order once. */
  readonly about?: object | undefined;
}

export type Finding = Breach | undefined;

export const breach = (clause: string, message: string, about?: object): Breach => ({ clause, message, about });

export const TRADES: Invariant["needs"] = [];
export const BOOK: Invariant["needs"] = ["book"];
export const EVERYTHING: Invariant["needs"] = ["book", "states"];
