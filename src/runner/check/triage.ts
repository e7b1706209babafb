import type { Cause } from "../../compare/cause.js";
import { type FailedRun, upToFailure } from "../../compare/failed-run.js";
import type { PlayedScript } from "../../compare/script.js";
import type { Failure } from "../../compare/trial.js";
import { countSteps, emptyTally } from "../tally.js";
import { Budget } from "./budget.js";
import type { Checker } from "./checker.js";
import { type Excuse, Excuses, explains, type Likeness, shapeOf } from "./excuses.js";
import { type Case, examine } from "./explain.js";
import type { SearchJob } from "./failures.js";
import { confirm, LONGEST_IN_STEP, repeat } from "./investigate.js";
import { looksTheSame, shrink, shrinkQuickly } from "./shrink.js";
import { steeredPast, steeredRound } from "./steering.js";

/** Each death costs restarts and each hang a timeout, so --keep-going bears only so many. */
const PATIENCE = 40;
const COST = { difference: 0, error: 0, breach: 0, died: 1, hung: 10 };
const MOST_RETRIES = 3;

const QUICK_TRIES = 400;
const LONGEST_SAMPLE = 100;
const LONGEST_EXPERIMENT = 1000;
/** A longer run would meet each frequent cause in turn. */
const LONG_RUN = 300;

/** Decides what each failing run means: an excused failure again, or a new one. */
export class Triage {
  readonly tally = emptyTally();
  readonly cases: Case[] = [];
  readonly excuses: Excuses;
  gaveUp = false;
  /** The failures that looked like excused ones, when there was no work to spare for them. They are not excused. */
  unexamined = 0;
  private patience = PATIENCE;
  /** The events of failing runs that came after their failures. */
  private unjudged = 0;
  private readonly budget: Budget;
  private readonly shapes = new Map<string, number>();

  constructor(
    private readonly checker: Checker,
    private readonly job: SearchJob,
  ) {
    this.excuses = new Excuses(job.known, job.waive);
    this.budget = new Budget(checker, () => this.tally.events + this.unjudged);
  }

  get isOver(): boolean {
    const { keepGoing, endsAtConvention } = this.job;
    return this.gaveUp || this.cases.some(({ cause }) => !keepGoing || (endsAtConvention && cause.isConvention));
  }

  /** A fault that comes early in most runs would mask the rest, so a run is played on without its cause. */
  async goesOnAfter(first: FailedRun, run: number): Promise<boolean> {
    const { checker, job } = this;
    this.unjudged += first.script.steps.length - first.failure.at - 1;
    const avoided = first.script.steps.length > LONG_RUN ? this.frequentCauses() : [];
    for (let [failed, retries] = [first, 0]; ; retries++) {
      const { kind, at } = failed.failure;
      if (job.keepGoing) this.patience -= COST[kind];
      avoided.push(...(await this.causesOf(failed, run)));
      this.gaveUp ||= job.keepGoing && this.patience <= 0;
      if (this.isOver) return false;
      const mayRetry = retries < MOST_RETRIES && COST[kind] === 0 && at >= 0 && this.budget.allows("steering");
      const past = mayRetry && steeredPast(checker.examiner, failed, avoided);
      if (!past) return true;
      const script = steeredRound(checker.examiner, past, this.excuses.stopping);
      const mayStop = this.excuses.stopping.length > 0;
      const waitMs = mayStop ? checker.link.briefWaitMs : checker.link.timeoutMs;
      const { failure } = await this.budget.spend("steering", () => checker.trial(script, { waitMs }));
      // What is left of the run is not worth telling one stop from another.
      if (mayStop && failure && (COST[failure.kind] > 0 || failure.kind === "breach")) return true;
      const judged = new Set(failed.script.events.slice(0, at + 1));
      const played = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
      const fresh = played.filter(({ event }) => !judged.has(event));
      countSteps(this.tally, fresh);
      this.unjudged -= fresh.length;
      if (!failure) return true;
      failed = { script, failure };
    }
  }

  /** Plays a run that may well stop the engine, one request at a time. "alike" looks like an excused hang or death. */
  async failureInStep(script: PlayedScript): Promise<Failure | "alike" | undefined> {
    const { checker, excuses } = this;
    const ahead = script.steps.length > LONGEST_IN_STEP ? undefined : 1;
    const { failure } = await checker.trial(script, { waitMs: checker.link.briefWaitMs, ahead });
    if (failure?.kind === "breach") return (await checker.trial(script, { ahead })).failure;
    if (failure?.kind !== "hung" && failure?.kind !== "died") return failure;
    const excuse = excuses.setOffBy(upToFailure(script, failure));
    if (!excuse) return (await checker.trial(script, { ahead })).failure;
    excuse.alike++;
    this.unexamined++;
    return "alike";
  }

  private frequentCauses(): Cause[] {
    return this.excuses.all.flatMap(({ met, forms }) => (met > 0 ? forms : []));
  }

  /**
   * Gives what to steer round. A failure that looks like no excused one is always shrunk. Of the others, the first of
   * each shape is, and later ones less and less often. The rest get an experiment, as far as the work allows.
   */
  private async causesOf(failed: FailedRun, run: number): Promise<Cause[]> {
    const whole = upToFailure(failed.script, failed.failure);
    const { at, kind } = whole.failure;
    const likenesses = this.excuses.likenessesOf(whole);
    const mayShrink = (part: number): boolean =>
      at < LONGEST_SAMPLE && COST[kind] === 0 && this.budget.allows("shrinking", part);
    const investigate = () => this.budget.spend("shrinking", () => this.investigate(failed, run));
    const shape = shapeOf(whole);
    const met = (this.shapes.get(shape) ?? 0) + 1;
    // What must be examined is not charged, or a few new failures would leave nothing for those that look like them.
    if (likenesses.length === 0) return this.investigate(failed, run);
    const maySample = mayShrink(met === 1 ? 2 : 1);
    if (maySample) this.shapes.set(shape, met);
    if (maySample && Number.isInteger(Math.log2(met) / 2)) return investigate();

    const explained = likenesses.filter(({ wasExplained }) => wasExplained);
    const mayExperiment = explained.length > 0 && at < LONGEST_EXPERIMENT && this.budget.allows("experiments");
    const likeness = mayExperiment && (await this.budget.spend("experiments", () => this.explaining(whole, explained)));
    if (likeness) {
      likeness.excuse.met++;
      return [likeness.form];
    }
    // It has always been explained, and now is not. That is what half of the shrinking is saved for.
    const isOdd = mayExperiment && explained.length === likenesses.length;
    if (isOdd || mayShrink(0.5)) return investigate();
    this.unexamined++;
    for (const excuse of new Set(likenesses.map((each) => each.excuse))) excuse.alike++;
    return likenesses.map(({ form }) => form);
  }

  private async explaining(whole: FailedRun, likenesses: readonly Likeness[]): Promise<Likeness | undefined> {
    const again = await this.checker.failureIn(whole.script);
    const oneEach = new Map(likenesses.map((each) => [each.excuse, each]));
    for (const likeness of oneEach.values()) {
      if (again && explains(likeness.excuse, again)) return likeness;
      // One that fails has tried several slips.
      this.budget.charge("experiments", 2 * whole.script.events.length);
    }
    return undefined;
  }

  /** Shrinks a failure and finds its cause. */
  private async investigate(failed: FailedRun, run: number): Promise<Cause[]> {
    const { checker, excuses } = this;
    const { script, failure } = upToFailure(failed.script, failed.failure);
    // Starting the engine afresh is slow, and is left until a failure proves to be new.
    const mayBeQuick = !excuses.isEmpty && (failure.kind === "difference" || failure.kind === "error");
    const again = mayBeQuick && (await checker.failureIn(script));
    const isRepeated = again && again.failure.at === failure.at && again.failure.kind === failure.kind;
    const whole = isRepeated ? again : await repeat(checker, failed, run);
    if ("finding" in whole) {
      this.report(whole).met++;
      return [];
    }
    const meet = (excuse: Excuse, shrunk: FailedRun, wasExplained = isExplained(excuse, whole)): Cause[] => {
      excuse.met++;
      return [excuses.remember(excuse, whole, shrunk, wasExplained).form];
    };
    const isEnough = (smaller: FailedRun): boolean => !!excuses.reachedBy(smaller);
    let from = whole;
    if (isRepeated) {
      const small = await shrinkQuickly(checker, whole, looksTheSame, { isEnough, maxTries: QUICK_TRIES });
      const excuse = excuses.reachedBy(small);
      const wasExplained = !!excuse && isExplained(excuse, whole);
      // Without experiments, shrinking may have slid from a new failure to an excused one.
      if (excuse && (wasExplained || !excuses.isModelled(excuse))) return meet(excuse, small, wasExplained);
      if (!excuse) from = small;
    }
    const found = await shrink(checker, from, isEnough);
    const plainer = found[1] && excuses.reachedBy(found[1]);
    let causes: Cause[] = [];
    for (const [index, shrunk] of found.entries()) {
      let excuse = excuses.reachedBy(shrunk);
      if (!excuse) {
        const diagnosis = await examine(checker, shrunk);
        const isSecond = index > 0 && this.cases.at(-1)?.finding.run === run;
        const origin = { run, whole, stoppedEarly: shrunk.stoppedEarly, isSecond };
        excuse = excuses.for(diagnosis, plainer) ?? this.report(await confirm(checker, diagnosis, origin));
      }
      if (index === 0) causes = meet(excuse, shrunk);
    }
    return causes;
  }

  private report(found: Case): Excuse {
    this.cases.push(found);
    this.gaveUp ||= this.job.keepGoing && found.finding.kind === "nondeterministic";
    return this.excuses.add(found.cause);
  }
}

const isExplained = (excuse: Excuse, whole: FailedRun): boolean =>
  whole.failure.at < LONGEST_EXPERIMENT && explains(excuse, whole);
