import { aboutItsOrders, type FailedRun } from "../../compare/failed-run.js";
import type { PlayedScript } from "../../compare/script.js";
import type { Checker } from "./checker.js";

interface Rules {
  /** Whether a step may be taken. */
  keeps(larger: FailedRun, smaller: FailedRun): boolean;
  /** Ends at a failure that need not be any smaller. */
  isEnough?(failed: FailedRun): boolean;
  readonly maxTries?: number;
}

/** Shrinks a difference or an error with no experiments, at a small part of the cost of `shrink`. */
export async function cutDown(
  checker: Checker,
  from: FailedRun,
  { keeps, isEnough = () => false, maxTries }: Rules,
): Promise<FailedRun> {
  let best = await checker.atItsOrigin(from);
  let isDone = isEnough(best);
  const take = async (script: PlayedScript | undefined): Promise<boolean> => {
    const failed = script && (await checker.failureIn(script, { waitMs: checker.link.briefWaitMs }));
    if (failed?.failure.kind !== best.failure.kind || !keeps(best, failed)) return false;
    [best, isDone] = [failed, isEnough(failed)];
    return true;
  };
  for (const guess of isDone ? [] : aboutItsOrders(best)) if (await take(checker.examiner.admit(guess))) break;
  const options = { maxTries, stop: () => (isDone ? "" : undefined) };
  if (!isDone)
    await checker.examiner.minimise(best.script, async (each) => (await take(each)) && best.failure, options);
  return best;
}
