import type { Clause } from "../../spec/model/clause.js";
import type { StartEvent } from "../../spec/model/events.js";
import type { GivenReport } from "../protocol/given.js";
import type { WireEvent } from "../protocol/wire-types.js";

// All text here is plain, and holds users' words as they were given. Each renderer escapes it.

export interface StoryLine {
  /** The event's place in the counterexample, from 1, or its line in a log. */
  readonly number: number;
  readonly time: string;
  readonly event: string;
  /** What the rules do with it, unless that goes without saying. */
  readonly outcome: readonly string[];
  /** What a second rulebook does with it. */
  readonly beside?: readonly string[] | undefined;
}

/** One thing that went wrong, whichever command found it. */
export interface Finding {
  /** Left out, it is worded from `got`, `expected` and the clause. */
  readonly headline?: string | undefined;
  /** Equal for findings that have the same cause. */
  readonly signature?: string | undefined;
  /** The clause to blame. */
  readonly clause?: Clause | undefined;
  /** Those that explain it as well as `clause` does. */
  readonly otherClauses?: readonly Clause[] | undefined;
  readonly invariant?: { readonly name: string; readonly claim: string; readonly message: string } | undefined;
  /** It is not held against the engine. */
  readonly isDoubtful?: boolean | undefined;
  readonly expected?: string | undefined;
  readonly got?: string | undefined;
  /** The events in words, or their end if they are many. The last is the one that failed. */
  readonly story: readonly StoryLine[];
  readonly notes: readonly string[];
  /** The `start` and the events. */
  readonly counterexample?: readonly WireEvent[] | undefined;
  /** The run that found it. A replay has none. */
  readonly run?: number | null | undefined;
  readonly shrunkFrom?: number | undefined;
  /** The end of the engine's standard error, if it died, hung or gave an error. */
  readonly log?: readonly string[] | undefined;
  /** Where the counterexample was saved, and the shell command that replays it. */
  readonly file?: string | undefined;
  readonly replay?: string | undefined;
  /** For the page. It is in no JSON verdict. */
  readonly answers?: Answers | undefined;
  /** The second of two rulebooks that differ, and the clause on which it acts. */
  readonly beside?: { readonly start: StartEvent; readonly clause: Clause | undefined } | undefined;
}

/** What an engine answered to each event of a counterexample. */
export type Answers = readonly (readonly GivenReport[])[];
