import { type Campaign, runOfShard, WHOLE } from "./campaign.js";

const TURN = 0;
const END = 1;
const RUNS_DONE = 2;
const EVENTS_DONE = 3;

type Queued = Pick<Campaign, "runs" | "shard"> & Partial<Campaign>;

/** All that another thread needs to draw from the same queue. */
export interface SharedQueue {
  readonly campaign: Queued;
  readonly deadline: number;
  readonly cells: BigInt64Array;
}

export function shareQueue(campaign: Queued): SharedQueue {
  const cells = new BigInt64Array(new SharedArrayBuffer(4 * BigInt64Array.BYTES_PER_ELEMENT));
  cells[END] = BigInt(Math.min(campaign.runs, Number.MAX_SAFE_INTEGER));
  return { campaign, deadline: Date.now() + (campaign.durationMs ?? Number.POSITIVE_INFINITY), cells };
}

/**
 * Hands out run numbers in rising order, to any number of threads. A worker finishes each run that it has taken,
 * unless a lower one has failed, so the lowest failing run is found however the work falls.
 */
export class RunQueue {
  constructor(
    private readonly shared: SharedQueue,
    private readonly onProgress: () => void = () => {},
  ) {}

  /** The next run, or undefined when there is no more to do. */
  next(): number | undefined {
    const { campaign, cells, deadline } = this.shared;
    const turn = Number(Atomics.add(cells, TURN, 1n));
    if (turn > 0 && Date.now() >= deadline) return undefined;
    const run = runOfShard(campaign.shard, turn);
    return run < Atomics.load(cells, END) ? run : undefined;
  }

  /** Adds to the progress shown. */
  count({ runs = 0, events = 0 }): void {
    Atomics.add(this.shared.cells, RUNS_DONE, BigInt(runs));
    Atomics.add(this.shared.cells, EVENTS_DONE, BigInt(events));
    this.onProgress();
  }

  /** Hands out no run from this one on, to any worker. */
  stopAt(run: number): void {
    const { cells } = this.shared;
    for (let end = Atomics.load(cells, END); run < end; end = Atomics.load(cells, END)) {
      Atomics.compareExchange(cells, END, end, BigInt(run));
    }
  }

  get done(): { runs: number; events: number } {
    const { cells } = this.shared;
    return { runs: Number(Atomics.load(cells, RUNS_DONE)), events: Number(Atomics.load(cells, EVENTS_DONE)) };
  }
}

/** The first runs, for one worker. */
export const queueOf = (runs: number): RunQueue => new RunQueue(shareQueue({ runs, shard: WHOLE }));
