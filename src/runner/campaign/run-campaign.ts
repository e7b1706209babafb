import { venueFiles } from "../../readers/venue-files.js";
import { type Campaign, runsInShard } from "./campaign.js";
import { progressBar } from "./progress.js";
import { RunQueue, type SharedQueue, shareQueue } from "./run-queue.js";
import type { ThreadReply, ThreadTask } from "./thread.js";

/** With several threads, `job` and the result cross between threads, so they must be plain data. */
export interface Task<Job, Result> {
  /** Called once in each worker, to take runs from the queue until it is empty. */
  readonly work: (job: Job, queue: RunQueue, worker: number) => Result | Promise<Result>;
  /** The URL of the module that exports `work` under its own name. Without it the workers share this thread. */
  readonly module: string | undefined;
  readonly job: Job;
  /** Names the progress bar. Without it there is none. */
  readonly label?: string;
}

/** Gives each worker's result. A single worker runs in this thread. */
export async function runCampaign<Job, Result>(campaign: Campaign, task: Task<Job, Result>): Promise<Result[]> {
  const progress = await progressBar(task.label);
  const began = Date.now();
  const show = ({ done: { runs, events } }: RunQueue): void =>
    progress.show(
      Math.max(runs / runsInShard(campaign), (Date.now() - began) / (campaign.durationMs ?? Infinity)),
      events,
    );
  const shared = shareQueue(campaign);
  const workers = Math.min(campaign.workers, runsInShard(campaign));
  try {
    if (workers > 1 && task.module) return await onThreads(workers, shared, { ...task, module: task.module }, show);
    const queue: RunQueue = new RunQueue(shared, () => show(queue));
    const works = Array.from({ length: Math.max(1, workers) }, async (_, worker) => task.work(task.job, queue, worker));
    for (const each of works) each.catch(() => queue.stopAt(0));
    await Promise.allSettled(works);
    return await Promise.all(works);
  } finally {
    progress.stop();
  }
}

async function onThreads<Job, Result>(
  workers: number,
  shared: SharedQueue,
  { work, module, job }: Task<Job, Result> & { module: string },
  show: (queue: RunQueue) => void,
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
    // An engine's pipes are closed by their sockets, and must not be closed again when the thread ends.
    trackUnmanagedFds: false,
  });
  const queue = new RunQueue(shared);
  const ticker = setInterval(() => show(queue), 100);
  try {
    const task = { module, name: work.name, job, shared, venues: venueFiles() };
    const replies = await Promise.all(Array.from({ length: workers }, (_, worker) => pool.run({ ...task, worker })));
    return replies.map((reply) => {
      if ("error" in reply) throw Object.assign(new Error(), reply.error);
      return reply.result;
    });
  } finally {
    clearInterval(ticker);
    await pool.destroy();
  }
}
