import { evidenceOf, type FailedRun, upToFailure } from "../../compare/failed-run.js";
import { Checker } from "../../runner/check/checker.js";
import { cutDown } from "../../runner/check/cut-down.js";
import { shapeOf } from "../../runner/check/excuses.js";
import { playRuns } from "../../runner/check/play-runs.js";
import type { Terms } from "../../runner/check/terms.js";
import { UsualRuns } from "../../runner/check/usual-runs.js";
import { emptyTally } from "../../runner/tally.js";
import type { Link } from "../../transports/link.js";
import type { Conventions } from "./conventions.js";

/** Nearly every convention shows within this many runs. */
const QUIET_RUNS = 300;
/** An engine that fails this often for other reasons needs a check that knows one fault from another. */
const MOST_UNEXPLAINED = 8;
const MOST_CHANGES = 60;

/**
 * Learns conventions from small runs, until many in a row have shown none. It blames and reports nothing, and so costs
 * far less than a check for each. Says whether conventions explained every failure.
 */
export async function survey(
  link: Link,
  terms: Terms,
  found: Conventions,
  { seed, runs }: { seed: number; runs: number },
): Promise<boolean> {
  const unexplained = new Set<string>();
  let from: number | undefined = 0;
  for (let changes = 0; from !== undefined && changes < MOST_CHANGES; changes++) {
    const checker = new Checker(link, {
      ...terms,
      neighbour: { rulebook: terms.start.rulebook, params: found.params },
    });
    const learnsFrom = async ({ script }: FailedRun): Promise<boolean> => {
      const whole = await checker.failureIn(script);
      const small = whole && (await cutDown(checker, whole, { keeps: () => true }));
      const evidence = small && evidenceOf(small);
      return !!evidence && found.learnFrom({ ...evidence, passing: await checker.passingNear(small) });
    };
    const queue: UsualRuns = new UsualRuns(checker.examiner.scope, Math.min(runs, from + QUIET_RUNS), from);
    from = undefined;
    await playRuns(checker, seed, queue, emptyTally(), async ({ run, script, failure }, drained) => {
      const whole = upToFailure(script, failure);
      if (failure.kind !== "difference") unexplained.add(shapeOf(whole));
      if (failure.kind !== "difference" && failure.kind !== "error") return false;
      await drained;
      if (unexplained.has(shapeOf(whole))) return true;
      if (await learnsFrom(whole)) from = run;
      else unexplained.add(shapeOf(whole));
      return from === undefined && unexplained.size < MOST_UNEXPLAINED;
    });
  }
  return unexplained.size === 0;
}
