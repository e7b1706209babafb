import type { Feature } from "../../spec/model/features.js";
import type { WireEvent, WireParams } from "../protocol/wire-types.js";
import type { Finding as AnyFinding } from "./finding.js";

// The shape of `check --json`. Its text is plain, and holds users' words as they were given.

export type { StoryLine } from "./finding.js";

/** One way in which an engine failed. */
export interface Finding extends AnyFinding {
  readonly kind: "difference" | "died" | "hung" | "error" | "nondeterministic";
  /** What went wrong, in two or three words. */
  readonly symptom: string;
  readonly signature: string;
  readonly expected: string;
  readonly got: string;
  readonly counterexample: readonly WireEvent[];
  readonly run: number | null;
  readonly shrunkFrom: number;
  readonly log: readonly string[];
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
    /** Those of them that the wire cannot carry, each with the reason. */
    readonly notTested?: Readonly<Record<string, string>> | undefined;
  };
  /** How often each clause fired, 0 included. No engine is held to an unsettled clause, so those are not here. */
  readonly clauses: Readonly<Record<string, number>>;
  /** The invariants that need reports which the engine does not give. */
  readonly notJudged: readonly string[];
  readonly findings: readonly Finding[];
  /** A rulebook or parameters with which the engine held for a whole run. */
  readonly matches: { readonly rulebook: string; readonly params: WireParams; readonly events: number } | null;
  readonly known: readonly KnownOutcome[];
  /** The limits that the engine could declare, to be tested on more. */
  readonly limitsNotDeclared?: readonly string[];
  /** The parameters that the engine was held to, but was not sent. */
  readonly profile?: WireParams;
  /** The ids of the readings to which the engine was not held. */
  readonly waived?: readonly string[];
  /** Why the verdict is inconclusive. */
  readonly reason: string | null;
  readonly notes: readonly string[];
}
