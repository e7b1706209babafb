import type { WireEvent } from "../protocol/wire-types.js";

/** A property that the reference breaks, as `verify` and `explore` report it. */
export interface PropertyFailure {
  readonly rulebook: string;
  readonly property: string;
  readonly claim: string;
  readonly clause?: string;
  readonly message: string;
  readonly counterexample: readonly WireEvent[];
  /** For a property of two runs, the second. */
  readonly secondRun?: readonly WireEvent[];
  readonly run?: number;
  /** The number of events before shrinking. */
  readonly shrunkFrom?: number;
}

/** What was done on one rulebook. */
export interface RulebookCounts {
  readonly id: string;
  readonly runs: number;
  readonly events: number;
  /** How often each of its clauses fired, those that never did included. */
  readonly clauses: Readonly<Record<string, number>>;
  /** On how many runs each between-run property was tried. */
  readonly relations: Readonly<Record<string, number>>;
}

/** What `verify --json` prints. */
export interface VerifyVerdict {
  readonly version: 1;
  readonly command: "verify";
  readonly verdict: "held" | "broken" | "inconclusive";
  readonly seed: number;
  readonly runs: number | null;
  readonly shard: { readonly index: number; readonly count: number };
  readonly events: number;
  readonly rulebooks: readonly (RulebookCounts & { readonly neverFired: readonly string[] })[];
  readonly failure: (PropertyFailure & { readonly run: number }) | null;
}
