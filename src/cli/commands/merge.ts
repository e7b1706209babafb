import type { Command } from "commander";
import { InputError } from "../../../spec/model/input-error.js";
import type { ShardFile } from "../../runner/campaign/shards.js";

interface Options {
  readonly json?: boolean;
  readonly junit?: string;
  readonly out: string;
}

async function ofVerify(shards: readonly ShardFile[], options: Options): Promise<number> {
  if (options.junit) throw new InputError("--junit is for the verdicts of check, and these are from verify");
  const { mergeVerify } = await import("../../commands/verify/merge.js");
  const { presentVerify } = await import("../../commands/verify/present.js");
  return presentVerify(mergeVerify(shards), options);
}

async function ofCheck(shards: readonly ShardFile[], options: Options): Promise<number> {
  const { mergeVerdicts } = await import("../../commands/check/merge.js");
  const { presentCheck, withFiles } = await import("../../render/verdict/present.js");
  return presentCheck(withFiles(mergeVerdicts(shards), options.out), options);
}

export function merge(program: Command): void {
  program
    .command("merge")
    .description("join the --json verdicts of the shards of one verify or check")
    .argument("<files...>", "one verdict for each shard, in any order")
    .option("--out <dir>", "where to save a counterexample", "venuespec-out")
    .option("--junit <file>", "also write a check's verdict as JUnit XML")
    .option("--json", "print the verdict as one JSON object")
    .action(async (files: string[], options: Options) => {
      const { readShards } = await import("../../runner/campaign/shards.js");
      const shards = await readShards(files);
      process.exitCode = await (shards[0]?.command === "check" ? ofCheck : ofVerify)(shards, options);
    });
}
