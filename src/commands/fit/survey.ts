import type { Feature } from "../../../spec/model/features.js";
import { evidenceOf, type FailedRun, upToFailure } from "../../compare/failed-run.js";
import { Checker } from "../../runner/check/checker.js";
import { shapeOf } from "../../runner/check/excuses.js";
import { playRuns, shortWaitOf } from "../../runner/check/play-runs.js";
import { shrinkQuickly } from "../../runner/check/shrink.js";
import type { Terms } from "../../runner/check/terms.js";
import { UsualRuns } from "../../runner/check/usual-runs.js";
import { emptyTally } from "../../runner/tally.js";
import type { Link } from "../../transports/link.js";
import type { Conventions } from "./conventions.js";

/** Nearly every convention shows within this many runs, or this many that have no other feature. */
const QUIET_RUNS = 300;
const RUNS_OF_A_FEATURE = 50;
/** An engine that fails this often for other reasons needs a check that knows one fault from another. */
const MOST_UNEXPLAINED = 8;
const FIRST_OF_USUAL_SIZE = 30;
const MOST_CHANGES = 60;
const VIEWS: readonly Feature[] = ["book", "depth"];

/** Learns conventions from small runs. It blames and reports nothing, and so costs far less than a check for each. */
export class Survey {
  /** The shapes of the failures that no convention explained. */
  private readonly unexplained = new Set<string>();
  private changes = 0;

  constructor(
    private readonly link: Link,
    private readonly found: Conventions,
    private readonly seed: number,
  ) {}

  /** Says whether conventions explained every failure. */
  async take(terms: Terms, runs: number): Promise<boolean> {
    await this.until(terms, { quiet: QUIET_RUNS, runs, patience: MOST_UNEXPLAINED });
    if (this.unexplained.size === 0) return true;
    const views = terms.features.filter((name) => VIEWS.includes(name));
    // One feature at a time shows a convention that the faults of another would mask.
    for (const feature of runs > QUIET_RUNS ? terms.features : []) {
      if (views.includes(feature)) continue;
      await this.until(
        { ...terms, features: [feature, ...views] },
        { quiet: RUNS_OF_A_FEATURE, runs, patience: 1 },
        FIRST_OF_USUAL_SIZE,
      );
    }
    return false;
  }

  /** Goes on until `quiet` runs in a row have shown no convention, or `patience` new failures have none. */
  private async until(terms: Terms, ends: { quiet: number; runs: number; patience: number }, from = 0): Promise<void> {
    const { link, found, unexplained } = this;
    const { rulebook } = terms.start;
    const checker = new Checker(link, { ...terms, neighbour: { rulebook, params: found.params } });
    // A hang is left to the check, which waits the whole timeout for it.
    const player = { link, examiner: checker.examiner, waitMs: () => shortWaitOf(link) };
    const queue = new UsualRuns(checker.examiner.scope, Math.min(ends.runs, from + ends.quiet), from);
    let { patience } = ends;
    let learntAt: number | undefined;
    await playRuns(player, this.seed, queue, emptyTally(), async ({ run, script, failure }, drained) => {
      await drained;
      const whole = upToFailure(script, failure);
      const isNew = !unexplained.has(shapeOf(whole));
      if (isNew && failure.kind === "difference" && (await this.learnsFrom(checker, whole))) learntAt = run;
      else if (isNew) patience--;
      if (learntAt === undefined) unexplained.add(shapeOf(whole));
      return learntAt === undefined && patience > 0 && (failure.kind === "difference" || failure.kind === "error");
    });
    if (learntAt !== undefined && ++this.changes < MOST_CHANGES)
      await this.until(terms, { ...ends, patience }, learntAt);
  }

  private async learnsFrom(checker: Checker, { script }: FailedRun): Promise<boolean> {
    const whole = await checker.failureIn(script);
    const small = whole && (await shrinkQuickly(checker, whole));
    const evidence = small && evidenceOf(small);
    return !!evidence && this.found.learnFrom({ ...evidence, passing: await checker.passingNear(small) });
  }
}
