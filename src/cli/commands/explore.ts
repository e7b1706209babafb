import type { Command } from "commander";
import { DEFAULT_OUT } from "../../runner/defaults.js";
import { wholeNumber } from "../campaign-options.js";
import { addParamOption, type ParamOptions, readParams } from "../params.js";

interface Options extends ParamOptions {
  readonly rulebook: string;
  readonly depth: number;
  readonly maxStates: number;
  readonly out: string;
  readonly json?: boolean;
}

export const DEFAULT_BOUNDS = { depth: 4, maxStates: 3_000_000 };

/** Beyond these, a count of sequences would not be exact, and the states would not fit in a Set. */
const MAX_DEPTH = 11;
const MAX_STATES = 16_000_000;

export function explore(program: Command): void {
  const command = program
    .command("explore")
    .description("check every invariant on every sequence, up to a depth, over small alphabets")
    .requiredOption("--rulebook <id>", "the rulebook, such as iex or iex@2022-10")
    .option(
      "--depth <n>",
      "the longest sequence, in letters",
      (text) => wholeNumber(text, 1, MAX_DEPTH),
      DEFAULT_BOUNDS.depth,
    )
    .option(
      "--max-states <n>",
      "the most states to hold in memory",
      (text) => wholeNumber(text, 100, MAX_STATES),
      DEFAULT_BOUNDS.maxStates,
    );
  addParamOption(command)
    .option("--out <dir>", "where to save a counterexample", DEFAULT_OUT)
    .option("--json", "print the verdict as one JSON object")
    .action(async (options: Options) => {
      const { fullStart } = await import("../../readers/starts.js");
      const { findRulebook } = await import("../../registry.js");
      const { rulebook, params } = fullStart(options.rulebook, await readParams(options));
      const { explore: exploreRulebook } = await import("../../commands/explore/explore.js");
      const { presentExploration } = await import("../../commands/explore/summary.js");
      const progress = await (await import("../../runner/campaign/progress.js")).progressBar("explore");
      const exploration = exploreRulebook(findRulebook(rulebook), params, options, progress.show);
      progress.stop();
      process.exitCode = await presentExploration(exploration, options);
    });
}
