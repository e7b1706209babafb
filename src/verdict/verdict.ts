import type { Clause } from "../../spec/model/clause.js";
import type { Feature } from "../../spec/model/features.js";
import type { WireEvent, WireParams } from "../protocol/wire-types.js";

// The shape of `check --json`. Its text is plain, and holds users' words as they were given.

export interface StoryLine {
  /** The event's place in the counterexample, from 1. */
  readonly number: number;
  readonly time: string;
  readonly event: string;
  /** What the rules do with it, unless that goes without saying. */
  readonly outcome: readonly string[];
}

/** One way in which the engine failed. */
export interface Finding {
  readonly kind: "difference" | "died" | "hung" | "error" | "nondeterministic";
  /** What went wrong, in two or three words. */
  readonly symptom: string;
  /** Equal for findings that have the same clause and symptom, and that need the same instructions. */
  readonly signature: string;
  readonly invariant?: { readonly name: string; readonly claim: string; readonly message: string } | undefined;
  /** Only a difference has one. */
  readonly clause?: Clause | undefined;
  readonly expected: string;
  readonly got: string;
  /** The counterexample in words, or its end if it is long. The last line is the one that failed. */
  readonly story: readonly StoryLine[];
  /** The `start` and the events. */
  readonly counterexample: readonly WireEvent[];
  /** The run that found it. A replay has none. */
  readonly run: number | null;
  readonly shrunkFrom: number;
  readonly notes: readonly string[];
  /** The end of the engine's standard error, if it died, hung or gave an error. */
  readonly log: readonly string[];
  /** Where the command saved the counterexample, and the shell command that replays it. */
  readonly file?: string;
  readonly replay?: string;
}

export interface KnownOutcome {
  readonly note: string;
  /** "fixed" replays clean and "changed" fails in another way. Either fails the run. */
  readonly state: "failing" | "fixed" | "changed";
  /** How often the runs met it. */
  readonly met: number;
}

export interface CheckVerdict {
  readonly version: 1;
  readonly command: "check";
  readonly verdict: "held" | "broken" | "inconclusive";
  readonly engine: string;
  readonly rulebook: string;
  readonly params: WireParams;
  /** Null in a replay. `runs` is the number asked for over all shards, and is also null if time alone ended them. */
  readonly seed: number | null;
  readonly runs: number | null;
  readonly shard: { readonly index: number; readonly count: number };
  readonly keepGoing: boolean;
  readonly runsDone: number;
  /** Neither `start`, `book` requests nor shrinking are counted. */
  readonly events: number;
  readonly trades: number;
  readonly features: {
    /** Null unless the user narrowed the run. */
    readonly asked: readonly Feature[] | null;
    readonly tested: readonly Feature[];
    readonly notDeclared: readonly Feature[];
  };
  /** How often each clause fired, 0 included. No engine is held to an unsettled clause, so those are not here. */
  readonly clauses: Readonly<Record<string, number>>;
  /** The invariants that need reports which the engine does not give. */
  readonly notJudged: readonly string[];
  readonly findings: readonly Finding[];
  /** A rulebook or parameters with which the engine held for a whole run. */
  readonly matches: { readonly rulebook: string; readonly params: WireParams; readonly events: number } | null;
  readonly known: readonly KnownOutcome[];
  /** Why the verdict is inconclusive. */
  readonly reason: string | null;
  readonly notes: readonly string[];
}
