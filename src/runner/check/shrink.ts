import type { Sequence } from "../../../spec/model/events.js";
import type { Exchange } from "../../compare/experiments/replay.js";
import { areOneFailure, keepsCauseOf } from "../../compare/experiments/same-failure.js";
import { aboutItsOrders, evidenceOf, type FailedRun, plainerForms, symptomOf } from "../../compare/failed-run.js";
import type { PlayedScript } from "../../compare/script.js";
import { shortcuts } from "../../compare/shortcuts.js";
import type { TrialOptions } from "../../compare/trial.js";
import type { Checker } from "./checker.js";
import { examine } from "./explain.js";

const BUDGET_MS = 60_000;
const HANG_BUDGET_MS = 20_000;

/** Experiments play the events many times over, so a longer failure is known only by its order and its symptom. */
const LONGEST_EXPERIMENT = 60;
const MOST_LARGER = 4;

export interface Shrunk extends FailedRun {
  /** Why a shorter one may exist. */
  readonly stoppedEarly?: string | undefined;
  /** A few of the forms that it had on the way. */
  readonly larger: readonly Exchange[];
}

/** Where the order that was wronged came in. A step that only renames orders leaves that as it is. */
function wrongedIn({ script: { events }, failure }: FailedRun): { id: string | undefined; at: number } {
  const id = failure.kind === "difference" ? failure.difference.ids[0] : undefined;
  return { id, at: events.findIndex((event) => "id" in event && event.id === id) };
}

function wrongsTheSameOrder(larger: FailedRun, smaller: FailedRun): boolean {
  const [before, after] = [wrongedIn(larger), wrongedIn(smaller)];
  if (before.id === undefined || smaller.failure.kind !== "difference") return true;
  const isRenamed = larger.script.events.length === smaller.script.events.length && before.at === after.at;
  return isRenamed || smaller.failure.difference.ids.includes(before.id);
}

/** Whether a step from one failure to a smaller one may be taken. */
type Keeps = (larger: FailedRun, smaller: FailedRun) => boolean;

const anyStep: Keeps = () => true;

export const looksTheSame: Keeps = (larger, smaller) =>
  symptomOf(larger.failure) === symptomOf(smaller.failure) && wrongsTheSameOrder(larger, smaller);

/** The cause is taken from the first failure that is short enough for experiments. */
function keepingTheCause(): Keeps {
  let keepsCause: ReturnType<typeof keepsCauseOf> | undefined;
  return (larger, smaller) => {
    const [before, after] = [evidenceOf(larger), evidenceOf(smaller)];
    if (!looksTheSame(larger, smaller)) return false;
    if (!before || !after || before.events.length > LONGEST_EXPERIMENT) return true;
    keepsCause ??= keepsCauseOf(before);
    return keepsCause(after);
  };
}

interface Limits {
  /** Ends at a failure that need not be any smaller. */
  readonly isEnough?: ((failed: FailedRun) => boolean) | undefined;
  readonly maxTries?: number;
  readonly waitMs?: number;
}

class Shrinking {
  stoppedEarly: string | undefined;
  private isDone = false;
  private readonly path: Exchange[] = [];
  private readonly deadline: number;
  private readonly options: Partial<TrialOptions>;

  constructor(
    private readonly checker: Checker,
    public best: FailedRun,
    private readonly limits: Limits,
  ) {
    const { kind } = best.failure;
    const { timeoutMs, briefWaitMs } = checker.link;
    this.deadline = Date.now() + (kind === "hung" ? HANG_BUDGET_MS : BUDGET_MS);
    this.options = {
      waitMs: limits.waitMs ?? (kind === "hung" ? briefWaitMs : Math.min(timeoutMs, 8 * briefWaitMs)),
      // An engine that stops may take unflushed replies with it, and one that skips a reply puts the rest out of step.
      ahead: kind === "hung" || kind === "died" ? 1 : undefined,
    };
  }

  async keeping(keeps: Keeps): Promise<Shrunk> {
    await this.takeOneOf(aboutItsOrders(this.best), keeps);
    await this.minimise(keeps);
    return this.result();
  }

  /** Takes any step after which the engine still fails. */
  async freely(): Promise<Shrunk> {
    const goesOn = async (): Promise<boolean> =>
      (await this.takeOneOf(plainerForms(this.best), anyStep)) || this.takeOneOf(shortcuts(this.best.script), anyStep);
    do await this.minimise(anyStep);
    while (!this.stoppedEarly && (await goesOn()));
    return this.result();
  }

  private result(): Shrunk {
    const every = Math.ceil(this.path.length / MOST_LARGER);
    return { ...this.best, stoppedEarly: this.stoppedEarly, larger: this.path.filter((_, at) => at % every === 0) };
  }

  private async minimise(keeps: Keeps): Promise<void> {
    const stop = (): string | undefined =>
      this.isDone ? "" : Date.now() > this.deadline ? "it ran out of time" : undefined;
    const stillFails = async (script: PlayedScript) => (await this.take(script, keeps)) && this.best.failure;
    const options = { stop, maxTries: this.limits.maxTries };
    this.stoppedEarly = (await this.checker.examiner.minimise(this.best.script, stillFails, options)).stoppedEarly;
  }

  private async takeOneOf(candidates: Iterable<Sequence>, keeps: Keeps): Promise<boolean> {
    for (const candidate of this.isDone ? [] : candidates) {
      const script = this.checker.examiner.admit(candidate);
      if (script && (await this.take(script, keeps))) return true;
    }
    return false;
  }

  private async take(script: PlayedScript, keeps: Keeps): Promise<boolean> {
    if (await this.holdsAtItsEnd(script)) return false;
    const failed = await this.checker.failureIn(script, this.options);
    if (failed?.failure.kind !== this.best.failure.kind || !keeps(this.best, failed)) return false;
    const passed = evidenceOf(this.best);
    if (passed && passed.events.length <= LONGEST_EXPERIMENT) this.path.push(passed);
    this.best = failed;
    this.isDone = !!this.limits.isEnough?.(failed);
    return true;
  }

  /** Most steps fail to keep the failure, and on a long sequence the books after each event cost far more than it does. */
  private async holdsAtItsEnd(script: PlayedScript): Promise<boolean> {
    const last = script.steps.length - 1;
    if (last < LONGEST_EXPERIMENT || !script.steps[last - 1]?.book || this.best.failure.kind !== "difference")
      return false;
    const steps = script.steps.map((step, at) => (at < last ? { ...step, book: undefined } : step));
    return !(await this.checker.trial({ ...script, steps }, this.options)).failure;
  }
}

async function haveOneCause(checker: Checker, kept: Shrunk, plainest: Shrunk): Promise<boolean> {
  const [larger, smaller] = [evidenceOf(kept), evidenceOf(plainest)];
  if (!larger || !smaller) return true;
  // Where a count matters, a shorter sequence wrongs another order.
  if (smaller.events.length > LONGEST_EXPERIMENT && symptomOf(plainest.failure) === symptomOf(kept.failure))
    return true;
  if (areOneFailure(larger, smaller)) return true;
  if (areOneFailure(larger, { ...smaller, passing: await checker.passingNear(plainest) })) return true;
  // A convention that seems to set them apart may explain the smaller only by chance, which blame finds out.
  const causeOf = async (shrunk: Shrunk) => (await examine(checker, { ...shrunk, larger: [] })).cause;
  const { clause, isConvention } = await causeOf(plainest);
  return !isConvention && clause === (await causeOf(kept)).clause;
}

/**
 * Shrinks a failure without losing its cause. It then goes on freely, which gives either a plainer form of the same
 * failure or a second one.
 */
export async function shrink(
  checker: Checker,
  from: FailedRun,
  isEnough?: Limits["isEnough"],
): Promise<[Shrunk] | [Shrunk, Shrunk]> {
  const shrinking = new Shrinking(checker, await checker.atItsOrigin(from), { isEnough });
  const kept = await shrinking.keeping(keepingTheCause());
  const plainest = await shrinking.freely();
  const isOne = plainest.script === kept.script || (await haveOneCause(checker, kept, plainest));
  return isOne ? [plainest] : [kept, { ...plainest, larger: [] }];
}

/** Shrinks with no experiments, at a small part of the cost. */
export async function shrinkQuickly(
  checker: Checker,
  from: FailedRun,
  keeps = anyStep,
  limits: Limits = {},
): Promise<FailedRun> {
  const origin = await checker.atItsOrigin(from);
  if (limits.isEnough?.(origin)) return origin;
  return new Shrinking(checker, origin, { ...limits, waitMs: checker.link.briefWaitMs }).keeping(keeps);
}
