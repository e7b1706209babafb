import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../spec/model/input-error.js";
import { type Campaign, DEFAULT_SEED, type Shard, WHOLE } from "../runner/campaign/campaign.js";
import { collect } from "./params.js";

export interface SeedOptions {
  readonly seed: number | "random";
  readonly runs?: number;
}

export interface CampaignOptions extends SeedOptions {
  readonly workers?: number;
  readonly shard?: Shard;
  readonly duration?: number;
}

const MAX_WORKERS = 256;
const MS_IN = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function wholeNumber(text: string, least: number, most = Number.MAX_SAFE_INTEGER, orElse = ""): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}${orElse}.`);
}

const parseSeed = (text: string): number | "random" =>
  text === "random" ? text : wholeNumber(text, 0, undefined, ', or "random"');

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("Expected I/N with I from 1 to N, such as 2/4.");
  return { index, count };
}

export function parseDuration(text: string): number {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)(ms|s|m|h)?$/.exec(text) ?? [];
  const ms = Number(amount) * MS_IN[unit as keyof typeof MS_IN];
  if (!(ms > 0)) throw new InvalidArgumentError("Expected a length of time, such as 90s, 10m or 2h.");
  return ms;
}

/** Adds --seed and --runs. `runs` says what is counted, and its default. */
export const addSeedOptions = (command: Command, runs: string): Command =>
  command
    .option("--seed <n>", 'a whole number, or "random"', parseSeed, DEFAULT_SEED)
    .option("--runs <n>", runs, (text) => wholeNumber(text, 1));

/** Adds --seed, --runs, --workers, --shard and --duration. Each text describes its flag, with the default. */
export const addCampaignOptions = (command: Command, about: { runs: string; workers: string }): Command =>
  addSeedOptions(command, about.runs)
    .option("--workers <n>", about.workers, (text) => wholeNumber(text, 1, MAX_WORKERS))
    .option("--shard <i/n>", "do one part of the runs; `merge` joins the parts' --json verdicts", parseShard)
    .option("--duration <time>", "go on for this long, such as 90s, 10m or 2h, or until --runs", parseDuration);

export const addProfileOptions = (command: Command): Command =>
  command
    .option("--profile <file>", "the engine's conventions, as `fit` wrote them; it names the rulebook")
    .option("--waive <clause>", "do not hold the engine to this reading of ours (repeatable)", collect);

/** A drawn seed is printed at once, so that even a run that is killed can be repeated. */
export function readSeed({ seed }: SeedOptions): number {
  if (seed !== "random") return seed;
  const drawn = Math.floor(Math.random() * 2 ** 31);
  process.stderr.write(`seed ${drawn}\n`);
  return drawn;
}

export function readCampaign(options: CampaignOptions, defaults: { runs: number; workers: number }): Campaign {
  const shard = options.shard ?? WHOLE;
  if (options.seed === "random" && shard.count > 1) {
    throw new InputError("--seed random would give each shard its own seed: draw one number and pass it to them all");
  }
  return {
    seed: readSeed(options),
    runs: options.runs ?? (options.duration === undefined ? defaults.runs : Number.POSITIVE_INFINITY),
    workers: options.workers ?? defaults.workers,
    shard,
    durationMs: options.duration,
  };
}
