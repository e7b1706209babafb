import { setImmediate } from "node:timers/promises";
import type { MarketSequence, MinimiseOptions, Played } from "../../properties/arbitraries/index.js";
import type { Sequence } from "../../spec/model/events.js";
import type { RunQueue } from "./campaign/run-queue.js";

/** Enough that an engine is not left waiting. */
const LEAST_AHEAD = 4;
/** Enough to stay busy while it plays a long case. More would only keep their books alive for the collector. */
const MOST_AHEAD = 64;

type Awaitable<Value> = Value | Promise<Value>;

export interface Judged<Failure> {
  /** How many events were judged. */
  readonly events: number;
  readonly failures: readonly Failure[];
}

/** What a command looks for. A `Case` is a sequence, with whatever it takes to judge it. */
export interface Search<Case, Failure> {
  /** Given if an engine elsewhere plays the cases. Later ones are then generated while it is still at an earlier one. */
  isPlayed?(current: Case): boolean;
  /** The cases of one numbered run. */
  generate(run: number): Iterable<Case>;
  /** Plays a case, and finds what is wrong with it. `later` are those that were generated ahead. */
  judge(current: Case, later: readonly Case[]): Awaitable<Judged<Failure>>;
  /** Shrinks and records a failure, or passes over it. Says whether the search is to go on. */
  keep(failure: Failure, run: number, later: readonly Case[]): Awaitable<boolean>;
}

/** Judges the queue's runs in order, and says whether it came to their end. */
export async function search<Case, Failure>(queue: RunQueue, plan: Search<Case, Failure>): Promise<boolean> {
  function* generateAll(): Generator<{ run: number; value: Case }, undefined> {
    for (let run = queue.next(); run !== undefined; run = queue.next()) {
      for (const value of plan.generate(run)) yield { run, value };
      queue.count({ runs: 1 });
    }
  }
  const cases = generateAll();
  const waiting: { run: number; value: Case }[] = [];
  const generateOne = (): boolean => {
    const next = cases.next().value;
    return !!next && waiting.push(next) > 0;
  };
  for (let done = 0; ; done++) {
    while (waiting.length <= (plan.isPlayed ? Math.min(LEAST_AHEAD, done + 1) : 0) && generateOne());
    // Most failures come early, so it gets ahead only by degrees.
    const mayGetAhead = (): boolean => waiting.length <= Math.min(MOST_AHEAD, done + 1);
    while (waiting[0] && plan.isPlayed?.(waiting[0].value) === false && mayGetAhead()) {
      await setImmediate();
      if (plan.isPlayed(waiting[0].value) || !generateOne()) break;
    }
    const current = waiting.shift();
    if (!current) return true;
    const later = waiting.map(({ value }) => value);
    const { events, failures } = await plan.judge(current.value, later);
    queue.count({ events });
    for (const failure of failures) {
      if (await plan.keep(failure, current.run, later)) continue;
      queue.stopAt(current.run);
      return false;
    }
  }
}

/** The smallest form of a failure. `failsAlike` gives the failure of a candidate, if it has the same cause as the best. */
export async function shrink<Failure>(
  markets: MarketSequence,
  sequence: Sequence,
  failure: Failure,
  failsAlike: (candidate: Played, best: Failure) => Failure | undefined,
  options?: MinimiseOptions,
): Promise<Failure> {
  let best = failure;
  const stillFails = (candidate: Played): boolean => {
    const found = failsAlike(candidate, best);
    best = found ?? best;
    return found !== undefined;
  };
  await markets.minimise(sequence, stillFails, options);
  return best;
}
