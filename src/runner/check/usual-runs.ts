import type { Scope } from "../../../properties/arbitraries/index.js";
import { largeRunAt } from "../../../properties/arbitraries/large-runs.js";
import { WHOLE } from "../campaign/campaign.js";
import { RunQueue, shareQueue } from "../campaign/run-queue.js";

/** Passes over the few large runs. They take most of a check's time, and test an engine's capacity and not its conventions. */
export class UsualRuns extends RunQueue {
  constructor(
    private readonly scope: Scope,
    runs: number,
    private readonly from = 0,
  ) {
    super(shareQueue({ runs, shard: WHOLE }));
  }

  override next(): number | undefined {
    let run = super.next();
    while (run !== undefined && (run < this.from || largeRunAt(this.scope, run))) run = super.next();
    return run;
  }
}
