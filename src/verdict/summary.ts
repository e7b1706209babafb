import type { WireParams } from "../protocol/wire-types.js";
import type { Finding } from "./finding.js";

/** A verdict in the words in which it is shown. Every renderer starts from this. */
export interface Summary {
  readonly command: string;
  readonly verdict: "held" | "broken" | "differs" | "inconclusive";
  /** What was judged: an engine's name, a rulebook, or "the log". */
  readonly subject: string;
  /** What it was held to, if that is one rulebook. */
  readonly rulebook?: string;
  /** Parameters that the reference had, and that no counterexample holds. */
  readonly profile?: WireParams | undefined;
  /** One sentence for the whole. A single finding speaks for itself without it. */
  readonly headline: string;
  readonly findings: readonly Finding[];
  /** Caveats and advice, a paragraph each. */
  readonly notes: readonly string[];
  /** What was run, by label. An empty one is not shown. */
  readonly facts?: Readonly<Record<string, string>>;
  /** More of the same, for `--verbose`. */
  readonly details?: Readonly<Record<string, string>>;
  /** Lines that are laid out already, and come first. */
  readonly table?: readonly string[];
  readonly seed?: number | null;
  /** Each is a test case of its own in JUnit. */
  readonly known?: readonly { readonly note: string; readonly message: string; readonly stands: boolean }[];
  /** How often each clause of that rulebook fired, 0 included. */
  readonly clauses?: Readonly<Record<string, number>>;
}
