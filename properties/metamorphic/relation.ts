import type { Sequence } from "../../spec/model/events.js";
import type { Report } from "../../spec/model/reports.js";
import type { OpenSubject } from "../subject.js";
import type { TestedRulebook } from "../venue.js";
import type { WatchedStep } from "./watched.js";

/** A run that has been played once. */
export interface PlayedRun {
  readonly rulebook: TestedRulebook;
  /** Among which a relation finds another version or exchange. */
  readonly rulebooks: readonly TestedRulebook[];
  readonly open: OpenSubject;
  readonly sequence: Sequence;
  readonly steps: readonly WatchedStep[];
}

/** A second sequence, what the first run says that it must give, and what it gave. */
export interface Comparison {
  readonly other: Sequence;
  readonly expected: readonly Report[];
  readonly got: readonly Report[];
}

/** A property of two runs. It needs no statement of any rule, so it cannot share a misreading with the engine. */
export interface Relation {
  readonly name: string;
  readonly claim: string;
  /** Undefined when the claim says nothing of this run. */
  compare(run: PlayedRun): Comparison | undefined;
}

/** Every report, and then the book at the end. */
export const outcomeOf = (steps: readonly WatchedStep[]): Report[] => [
  ...steps.flatMap((step) => step.reports),
  ...steps.slice(-1).map((step) => step.book),
];

/** Plays the other sequence, asking for the book only at its end. */
export function against(other: Sequence, expected: readonly Report[], open: OpenSubject): Comparison {
  const subject = open(other.start);
  const got = other.events.flatMap((event) => subject.apply(event).reports);
  if (other.events.length > 0) got.push(...subject.apply({ type: "book", t: subject.now }).reports);
  return { other, expected, got };
}
