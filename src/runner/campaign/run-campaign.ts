import { type Campaign, runsInShard } from "./campaign.js";
import { NO_PROGRESS, type Progress, progressBar } from "./progress.js";
import { RunQueue, type SharedQueue, shareQueue } from "./run-queue.js";
import type { ThreadReply, ThreadTask } from "./thread.js";

/** With several workers, `job` and the result cross between threads, so they must be plain data. */
export interface Task<Job, Result> {
  /** Called once in each worker, to take runs from the queue until it is empty. */
  readonly work: (job: Job, queue: RunQueue) => Result | Promise<Result>;
  /** The URL of the module that exports `work` under its own name. */
  readonly module: string;
  readonly job: Job;
  /** Names the progress bar. Without it there is none. */
  readonly label?: string;
}

/** Gives each worker's result. A single worker runs in this thread. */
export async function runCampaign<Job, Result>(campaign: Campaign, task: Task<Job, Result>): Promise<Result[]> {
  const progress = task.label === undefined ? NO_PROGRESS : await progressBar(task.label, campaign);
  const shared = shareQueue(campaign);
  const workers = Math.min(campaign.workers, runsInShard(campaign));
  try {
    if (workers > 1) return await onThreads(workers, shared, task, progress);
    const queue: RunQueue = new RunQueue(shared, () => progress.show(queue.done));
    return [await task.work(task.job, queue)];
  } finally {
    progress.stop();
  }
}

async function onThreads<Job, Result>(
  workers: number,
  shared: SharedQueue,
  { work, module, job }: Task<Job, Result>,
  progress: Progress,
): Promise<Result[]> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<ThreadTask, ThreadReply<Result>>({
    filename: new URL("./thread.js", import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
    // Nearly all that a run allocates dies with it, which a large young generation collects cheaply.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
    // An idle thread must keep its event loop turning, to see its engine's process end.
    atomics: "disabled",
  });
  const queue = new RunQueue(shared);
  const ticker = setInterval(() => progress.show(queue.done), 100);
  try {
    const task = { module, name: work.name, job, shared };
    const replies = await Promise.all(Array.from({ length: workers }, () => pool.run(task)));
    return replies.map((reply) => {
      if ("error" in reply) throw Object.assign(new Error(), reply.error);
      return reply.result;
    });
  } finally {
    clearInterval(ticker);
    await pool.destroy();
  }
}
