import type { Command } from "commander";
import { DEFAULT_OUT } from "../../runner/defaults.js";
import { addSeedOptions, readSeed, type SeedOptions } from "../campaign-options.js";
import { collect, type ParamOptions, readParams } from "../params.js";

interface Options extends SeedOptions, ParamOptions {
  readonly leftParam?: readonly string[];
  readonly rightParam?: readonly string[];
  readonly out: string;
  readonly json?: boolean;
  readonly html?: string;
}

export const DEFAULT_RUNS = 1000;

export function diff(program: Command): void {
  const command = program
    .command("diff")
    .description("find each way in which two rulebooks, versions or parameter sets differ")
    .argument("<left>", "a rulebook, such as iex@2022-10")
    .argument("<right>", "another, or the same one with other parameters")
    .option("--param <name=value>", "set a parameter on each side that has it (repeatable)", collect)
    .option("--left-param <name=value>", "set a parameter on the left only (repeatable)", collect)
    .option("--right-param <name=value>", "set a parameter on the right only (repeatable)", collect);
  addSeedOptions(command, `sequences to generate (default: ${DEFAULT_RUNS})`)
    .option("--out <dir>", "where to save the sequences", DEFAULT_OUT)
    .option("--json", "print the verdict as one JSON object")
    .option("--html <file>", "also write a page that steps through each difference")
    .action(async (left: string, right: string, options: Options) => {
      const { pairOf } = await import("../../commands/diff/pair.js");
      const own = {
        left: await readParams({ param: options.leftParam }),
        right: await readParams({ param: options.rightParam }),
      };
      const pair = pairOf({ left, right }, await readParams(options), own);
      const { compareRulebooks } = await import("../../commands/diff/comparison.js");
      const comparison = await compareRulebooks(pair, readSeed(options), options.runs ?? DEFAULT_RUNS);
      const { presentComparison } = await import("../../commands/diff/output.js");
      process.exitCode = await presentComparison(comparison, options);
    });
}
