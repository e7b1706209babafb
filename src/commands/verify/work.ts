import { openReference } from "../../engine/reference.js";
import { findRulebook } from "../../registry.js";
import type { RunQueue } from "../../runner/campaign/run-queue.js";
import { type Failure, type Tally, Verifier } from "./verifier.js";

export interface Job {
  readonly rulebooks: readonly string[];
  readonly seed: number;
}

export interface Share {
  readonly tallies: readonly Tally[];
  readonly failure?: Failure;
}

export const WORK_MODULE = import.meta.url;

/** One worker's share of the runs. A run of the campaign is that run on each rulebook in turn. */
export function verifyRuns({ rulebooks, seed }: Job, queue: RunQueue): Share {
  const verifiers = rulebooks.map((id) => new Verifier(findRulebook(id), openReference, seed));
  const tallies = verifiers.map((verifier) => verifier.tally);
  const events = (): number => tallies.reduce((sum, tally) => sum + tally.events, 0);
  for (let run = queue.next(); run !== undefined; run = queue.next()) {
    const before = events();
    for (const verifier of verifiers) {
      const failure = verifier.verify(run);
      if (failure === undefined) continue;
      queue.stopAt(run);
      return { tallies, failure };
    }
    queue.finished(events() - before);
  }
  return { tallies };
}
