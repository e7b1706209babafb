import { loadVenues } from "../../readers/venue-files.js";
import { RunQueue, type SharedQueue } from "./run-queue.js";

export interface ThreadTask {
  readonly module: string;
  readonly name: string;
  readonly job: unknown;
  readonly shared: SharedQueue;
  readonly worker: number;
  /** The files of the user's venues, since each thread has a registry of its own. */
  readonly venues: readonly string[];
}

/** Cloning an error between threads loses its name, which is how bad input is told from a fault of ours. */
export type ThreadReply<Result> = { result: Result } | { error: { name: string; message: string; stack?: string } };

/** What each of piscina's threads runs, once. */
export default async function work({
  module,
  name,
  job,
  shared,
  worker,
  venues,
}: ThreadTask): Promise<ThreadReply<unknown>> {
  const queue = new RunQueue(shared);
  try {
    await loadVenues(venues);
    return { result: await (await import(module))[name](job, queue, worker) };
  } catch (thrown) {
    queue.stopAt(0);
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    return { error: { ...error, name: error.name, message: error.message, stack: error.stack } };
  }
}
