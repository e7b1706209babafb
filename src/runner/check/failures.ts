import { type Cause, isExplainedBy } from "../../compare/cause.js";
import { evidenceOf, type FailedRun, steeredRound, upToFailure } from "../../compare/failed-run.js";
import { within } from "../../transports/connection.js";
import type { Link } from "../../transports/link.js";
import type { RunQueue } from "../campaign/run-queue.js";
import { countSteps, emptyTally, type Tally } from "../tally.js";
import { Checker } from "./checker.js";
import { type Excuse, Excuses, shapeOf } from "./excuses.js";
import { type Case, diagnose } from "./explain.js";
import { confirm, repeat } from "./investigate.js";
import { playRuns } from "./play-runs.js";
import { shrink } from "./shrink.js";
import type { Terms } from "./terms.js";

/** Each death costs restarts and each hang a timeout, so --keep-going bears only so many. */
const PATIENCE = 40;
const COST = { difference: 0, error: 0, breach: 0, died: 1, hung: 20 };
const MOST_RETRIES = 3;
const DRAIN_MS = 1000;

/**
 * The work that may go into failures that look like excused ones, for each event generated. An experiment plays its
 * events about three times over. The three come to less than two passes.
 */
const SHARES = { shrinking: 0.3, experiments: 0.15, steering: 0.4 };
/** Enough for a short run to look into every failure. */
const FIRST_ALLOWANCE = 10_000;
const LONGEST_SAMPLE = 60;
const LONGEST_EXPERIMENT = 1000;

export interface SearchJob {
  readonly terms: Terms;
  readonly seed: number;
  readonly known: readonly Cause[];
  readonly waive: readonly string[];
  readonly keepGoing: boolean;
}

export interface SearchResult {
  readonly tally: Tally;
  readonly cases: readonly Case[];
  /** For each known failure, how often it was met. */
  readonly met: readonly number[];
  /** How often the engine departed from each waived clause. */
  readonly departures: Readonly<Record<string, number>>;
  readonly gaveUp: boolean;
}

/** Decides what each failing run means: an excused failure again, or a new one. */
class Triage {
  readonly tally = emptyTally();
  readonly cases: Case[] = [];
  readonly excuses: Excuses;
  gaveUp = false;
  private patience = PATIENCE;
  /** The events of failing runs that came after their failures. */
  private unjudged = 0;
  private readonly spent = { shrinking: 0, experiments: 0, steering: 0 };
  private readonly shapes = new Map<string, number>();

  constructor(
    private readonly checker: Checker,
    private readonly job: SearchJob,
  ) {
    this.excuses = new Excuses(job.known, job.waive);
  }

  /** A fault that comes early in most runs would mask the rest, so a run is played on without its cause. */
  async goesOnAfter(first: FailedRun, run: number): Promise<boolean> {
    const { checker, job } = this;
    this.unjudged += first.script.steps.length - first.failure.at - 1;
    for (let [failed, retries] = [first, 0]; ; retries++) {
      const { kind, at } = failed.failure;
      if (job.keepGoing) this.patience -= COST[kind];
      const excuse = (await this.excuseAtSight(failed)) ?? (await this.investigate(failed, run));
      if (excuse) excuse.met++;
      this.gaveUp ||= job.keepGoing && this.patience <= 0;
      if (this.gaveUp || (!job.keepGoing && this.cases.length > 0)) return false;
      const mayRetry = retries < MOST_RETRIES && COST[kind] === 0 && at >= 0 && this.canAfford("steering");
      const script = mayRetry && checker.examiner.admit(steeredRound(failed, excuse?.cause.needs ?? []));
      if (!script) return true;
      const { failure } = await this.spend("steering", () => checker.trial(script));
      const judged = new Set(failed.script.events.slice(0, at + 1));
      const played = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
      const fresh = played.filter(({ event }) => !judged.has(event));
      countSteps(this.tally, fresh);
      this.unjudged -= fresh.length;
      if (!failure) return true;
      failed = { script, failure };
    }
  }

  private canAfford(what: keyof typeof SHARES): boolean {
    return this.spent[what] < FIRST_ALLOWANCE + SHARES[what] * (this.tally.events + this.unjudged);
  }

  private async spend<Result>(what: keyof typeof SHARES, work: () => Promise<Result>): Promise<Result> {
    const before = this.checker.work;
    const result = await work();
    this.spent[what] += this.checker.work - before;
    return result;
  }

  /**
   * Excuses a failure without shrinking it, if it looks like one that was excused and the same change to the reference
   * explains it. The first of each shape is shrunk all the same, and later ones less and less often.
   */
  private async excuseAtSight({ script, failure }: FailedRun): Promise<Excuse | undefined> {
    const whole = upToFailure(script, failure);
    const likenesses = this.excuses.likenessesOf(whole);
    const mayShrink = failure.at < LONGEST_SAMPLE && COST[failure.kind] === 0 && this.canAfford("shrinking");
    const shape = shapeOf(whole);
    const met = (this.shapes.get(shape) ?? 0) + 1;
    if (mayShrink) this.shapes.set(shape, met);
    if (likenesses.length === 0 || (mayShrink && Number.isInteger(Math.log2(met) / 2))) return undefined;

    const explained = new Set(likenesses.flatMap(({ wasExplained, excuse }) => (wasExplained ? excuse : [])));
    const mayExperiment = explained.size > 0 && failure.at < LONGEST_EXPERIMENT && this.canAfford("experiments");
    if (!mayExperiment) return likenesses[0]?.excuse;
    const again = await this.spend("experiments", () => this.checker.failureIn(whole.script));
    const excuse = [...explained].find(({ cause }) => isExplainedBy(again && evidenceOf(again), cause.changes));
    // It looks like an excused failure, and is not explained like one. That is what the shrinking is saved for.
    return excuse ?? (mayShrink ? undefined : likenesses.find(({ wasExplained }) => !wasExplained)?.excuse);
  }

  /** Shrinks a failure and finds its cause. Gives its excuse, which for a new one is that it has now been reported. */
  private investigate(failed: FailedRun, run: number): Promise<Excuse | undefined> {
    const { checker, excuses } = this;
    return this.spend("shrinking", async () => {
      const { script, failure } = upToFailure(failed.script, failed.failure);
      // Starting the engine afresh is slow, and is left until a failure proves to be new.
      const quickly = !excuses.isEmpty && failure.kind === "difference" && (await checker.failureIn(script));
      const whole = quickly && quickly.failure.at === failure.at ? quickly : await repeat(checker, failed, run);
      if ("finding" in whole) return this.report(whole);
      let first: Excuse | undefined;
      const found = await shrink(checker, whole, (smaller) => !!excuses.reachedBy(smaller));
      for (const [index, shrunk] of found.entries()) {
        let excuse = excuses.reachedBy(shrunk);
        if (!excuse) {
          const diagnosis = diagnose(shrunk, { passing: await checker.passingNear(shrunk), larger: shrunk.larger });
          const origin = {
            run,
            whole,
            stoppedEarly: shrunk.stoppedEarly,
            isSecond: index > 0 && this.cases.at(-1)?.finding.run === run,
          };
          excuse = excuses.for(diagnosis) ?? this.report(await confirm(checker, diagnosis, origin));
        }
        if (index === 0) excuses.remember(excuse, whole, shrunk);
        first ??= excuse;
      }
      return first;
    });
  }

  private report(found: Case): Excuse {
    this.cases.push(found);
    this.gaveUp ||= this.job.keepGoing && found.finding.kind === "nondeterministic";
    return this.excuses.add(found.cause);
  }
}

export async function search(link: Link, job: SearchJob, queue: RunQueue): Promise<SearchResult> {
  const checker = new Checker(link, job.terms);
  const triage = new Triage(checker, job);
  const { tally, cases, excuses } = triage;
  const mayGoOn = job.keepGoing || !excuses.isEmpty;
  await playRuns(checker, job.seed, queue, tally, async ({ run, ...failed }, drained) => {
    if (mayGoOn) await drained;
    else {
      queue.stopAt(run);
      // A surplus line in an earlier run makes this one look wrong, and shows only once the pipe is empty.
      await within(DRAIN_MS, drained);
      await link.requireSilence();
    }
    const goesOn = await triage.goesOnAfter(failed, run);
    if (!goesOn) queue.stopAt(run);
    return goesOn;
  });
  const departuresFrom = (id: string): number =>
    excuses.all.reduce((sum, { waived, met }) => sum + (waived === id ? met : 0), 0);
  return {
    tally,
    cases,
    met: job.known.map((_, index) => excuses.all[index]?.met ?? 0),
    departures: Object.fromEntries(job.waive.map((id) => [id, departuresFrom(id)])),
    gaveUp: triage.gaveUp,
  };
}
