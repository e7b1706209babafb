import type { StartEvent } from "../../../spec/model/events.js";
import { ChildConnection } from "../../transports/child.js";
import type { Connection } from "../../transports/connection.js";
import { Link } from "../../transports/link.js";
import { type Campaign, runsInShard } from "../campaign/campaign.js";
import { runCampaign } from "../campaign/run-campaign.js";
import type { RunQueue } from "../campaign/run-queue.js";
import { type SearchJob, type SearchResult, search } from "./failures.js";
import { startToSend } from "./terms.js";

/** How to reach an engine. A command's workers are threads. Any other's take turns in this thread, up to `most`. */
export type EngineAddress =
  | { readonly command: readonly string[] }
  | { readonly connect: (worker: number) => Connection; readonly most: number; readonly quiet?: boolean };

export type SearchAll = (campaign: Campaign, job: SearchJob) => Promise<SearchResult[]>;

async function withLink<Result>(
  address: EngineAddress,
  { start, timeoutMs, worker = 0 }: { start: StartEvent; timeoutMs: number; worker?: number },
  work: (link: Link) => Promise<Result>,
): Promise<Result> {
  const connect = () => ("command" in address ? new ChildConnection(address.command) : address.connect(worker));
  const link = new Link(connect, startToSend(start), timeoutMs);
  try {
    return await work(link);
  } finally {
    await link.close();
  }
}

interface WorkerJob {
  readonly address: EngineAddress;
  readonly timeoutMs: number;
  readonly job: SearchJob;
}

/** What each of several workers does, on a connection of its own. */
export const searchInWorker = (
  { address, timeoutMs, job }: WorkerJob,
  queue: RunQueue,
  worker: number,
): Promise<SearchResult> =>
  withLink(address, { start: job.terms.start, timeoutMs, worker }, (link) => search(link, job, queue));

/** Starts the engine for `work`, and ends it afterwards. A command must be started inside `withProcessGroups`. */
export const withEngine = <Result>(
  address: EngineAddress,
  start: StartEvent,
  timeoutMs: number,
  work: (link: Link, searchAll: SearchAll) => Promise<Result>,
): Promise<Result> =>
  withLink(address, { start, timeoutMs }, (link) =>
    work(link, async (campaign, job) => {
      const workers = Math.min(campaign.workers, runsInShard(campaign), "most" in address ? address.most : Infinity);
      if (workers > 1) await link.close();
      return runCampaign(
        { ...campaign, workers },
        {
          work: workers > 1 ? searchInWorker : (_, queue) => search(link, job, queue),
          module: "command" in address ? import.meta.url : undefined,
          job: { address, timeoutMs, job },
          label: "quiet" in address ? undefined : "check",
        },
      );
    }),
  );
