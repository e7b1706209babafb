import type { Command } from "commander";
import { DEFAULT_OUT } from "../../runner/defaults.js";

export function merge(program: Command): void {
  program
    .command("merge")
    .description("join the --json verdicts of the shards of one verify or check")
    .argument("<files...>", "one verdict for each shard, in any order")
    .option("--out <dir>", "where to save a counterexample", DEFAULT_OUT)
    .option("--junit <file>", "also write a check's verdict as JUnit XML")
    .option("--verbose", "name each clause, feature and invariant that a check did not judge")
    .option("--json", "print the verdict as one JSON object")
    .action(async (files: string[], options: { out: string }) => {
      const { mergeShards } = await import("../../commands/merge/merge.js");
      process.exitCode = await mergeShards(files, options);
    });
}
