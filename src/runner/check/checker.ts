import { ShrinkSearch } from "../../../properties/arbitraries/shrink/search.js";
import type { Exchange } from "../../compare/experiments/replay.js";
import { type FailedRun, upToFailure } from "../../compare/failed-run.js";
import { booksOnDemand, type PlayedScript } from "../../compare/script.js";
import { runTrial, type Trial, type TrialOptions } from "../../compare/trial.js";
import type { Link } from "../../transports/link.js";
import { Examiner } from "./examiner.js";
import type { Terms } from "./terms.js";

/** A round trip and a fresh book cost about as much as this many events. */
const WORK_OF_A_TRIAL = 8;

const MOST_PASSING = 40;
const MOST_NEAR_EVENTS = 2000;

/** An engine and the terms that it is held to, for the trials that follow a failure. */
export class Checker {
  readonly examiner: Examiner;
  /** What those trials have cost so far, in events. */
  work = 0;

  constructor(
    readonly link: Link,
    readonly terms: Terms,
  ) {
    this.examiner = new Examiner(terms);
  }

  async trial(script: PlayedScript, options: Partial<TrialOptions> = {}): Promise<Trial> {
    this.work += script.events.length + WORK_OF_A_TRIAL;
    return runTrial(await this.link.open(), script, { waitMs: this.link.timeoutMs, ...options });
  }

  /** The script as far as its first failure, with the engine's answers. Undefined if the engine holds. */
  async failureIn(script: PlayedScript, options?: Partial<TrialOptions>): Promise<FailedRun | undefined> {
    const { failure, answers } = await this.trial(script, { keepAnswers: true, ...options });
    return failure && upToFailure(script, failure, answers);
  }

  /** In a long run the book is compared only now and then, so a difference may have arisen before it showed. */
  async atItsOrigin(failed: FailedRun): Promise<FailedRun> {
    const { script, failure } = failed;
    const lastSeen = script.steps.findLastIndex(({ book }, at) => book && at < failure.at);
    const showsBook = lastSeen >= 0 || this.examiner.books;
    if (failure.kind !== "difference" || !showsBook || lastSeen === failure.at - 1) return failed;
    const bookAt = booksOnDemand(script);
    const steps = script.steps.map((step, at) => (at > lastSeen ? { ...step, book: bookAt(at) } : step));
    return (await this.failureIn({ ...script, steps })) ?? failed;
  }

  /** Sequences that are one step plainer than a counterexample, and on which the engine holds. */
  async passingNear({ script: { start, events }, failure }: FailedRun): Promise<Exchange[] | undefined> {
    if (failure.kind !== "difference") return undefined;
    const passing: Exchange[] = [];
    const limit = this.work + MOST_NEAR_EVENTS;
    for (const { sequence } of new ShrinkSearch().offers({ start, events })) {
      if (passing.length === MOST_PASSING || this.work > limit) break;
      const script = this.examiner.admit(sequence);
      const trial = script && (await this.trial(script, { keepAnswers: true, waitMs: this.link.briefWaitMs }));
      if (trial && !trial.failure) passing.push({ ...sequence, answers: trial.answers });
    }
    return passing;
  }
}
