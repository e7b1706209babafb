/** One of `count` parts of a campaign. `index` starts at 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** A number of runs, each a pure function of the seed and its own number, which starts at 0. */
export interface Campaign {
  readonly seed: number;
  /** Over all shards. Infinite when only the duration ends the campaign. */
  readonly runs: number;
  readonly workers: number;
  readonly shard: Shard;
  readonly durationMs?: number;
}

export const DEFAULT_SEED = 1;
export const WHOLE: Shard = { index: 1, count: 1 };

/** Runs are dealt to the shards in turn. */
export const runOfShard = (shard: Shard, turn: number): number => turn * shard.count + shard.index - 1;

export const runsInShard = ({ runs, shard }: Campaign): number =>
  Math.max(0, Math.ceil((runs - shard.index + 1) / shard.count));

/** What a JSON verdict says of its campaign. Shards belong together when all but `shard.index` is equal. */
export interface CampaignRecord {
  readonly seed: number;
  /** The runs asked for, over all shards. Null when only the duration ended it. */
  readonly runs: number | null;
  readonly shard: Shard;
}

export const recordOf = ({ seed, runs, shard }: Campaign): CampaignRecord => ({
  seed,
  runs: Number.isFinite(runs) ? runs : null,
  shard,
});

/** The failure that one worker, going through the runs in order, would have met first. */
export function earliest<Failure extends { readonly run: number }>(
  failures: readonly (Failure | null | undefined)[],
): Failure | undefined {
  return failures.filter((failure) => failure != null).sort((a, b) => a.run - b.run)[0];
}
