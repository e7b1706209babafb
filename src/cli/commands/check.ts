import { type Command, InvalidArgumentError, Option } from "commander";
import type { CheckFlags } from "../../commands/check/check-command.js";
import { DEFAULT_OUT, DEFAULT_RUNS, DEFAULT_TIMEOUT_MS } from "../../runner/defaults.js";
import {
  addCampaignOptions,
  addProfileOptions,
  type CampaignOptions,
  parseDuration,
  readCampaign,
} from "../campaign-options.js";
import { addInputOptions } from "../input-options.js";
import { addParamOption, type ParamOptions, readParams } from "../params.js";

const LONGEST_TIMEOUT_MS = 24 * 3_600_000;
const ONLY_WHEN_GENERATING = ["seed", "runs", "workers", "shard", "duration", "knownFailures", "updateKnownFailures"];

const parseList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(/[\s,]+/).filter(Boolean),
];

function parseTimeout(text: string): number {
  const ms = Math.ceil(parseDuration(text));
  if (ms > LONGEST_TIMEOUT_MS) throw new InvalidArgumentError("Expected at most 24h.");
  return ms;
}

type Typed = Omit<CheckFlags, "params" | "campaign" | "command"> & CampaignOptions & ParamOptions;

/** The flags that `check` and `fit` share. */
export function addCheckOptions(command: Command): Command {
  command
    .argument("[command...]", "the command that starts your engine, which speaks protocol 1")
    .option("--rulebook <id>", "the rulebook to hold it to");
  addProfileOptions(addParamOption(command)).option(
    "--features <list>",
    "generate only these of the features that it declares, such as cancel,ioc",
    parseList,
  );
  return addCampaignOptions(command, {
    runs: `sequences to generate, most of about 35 events (default: ${DEFAULT_RUNS})`,
    workers: "threads, each with an engine process of its own (default: 1)",
  })
    .addOption(
      new Option("--timeout <time>", "how long to wait for one reply")
        .argParser(parseTimeout)
        .default(DEFAULT_TIMEOUT_MS, `${DEFAULT_TIMEOUT_MS / 1000}s`),
    )
    .option("--fix <file>", "reach it by FIX, with these QuickFIX settings; --features then declares its features")
    .option("--dialect <name|file>", "its FIX dialect (default: that of BeginString)")
    .option("--allow-remote", "let --fix connect to a host that is not this machine")
    .option("--keep-going", "go on after a difference, and report each distinct one once")
    .option("--known-failures <file>", "failures that do not fail the run until they are fixed")
    .addOption(
      new Option("--update-known-failures", "add what is found to that file, and drop what is fixed").conflicts(
        "shard",
      ),
    )
    .option("--verbose", "name each clause, feature and invariant that was not judged")
    .option("--json", "print the verdict as one JSON object")
    .option("--junit <file>", "also write the verdict as JUnit XML")
    .option("--html <file>", "also write the verdict as a page");
}

export const readCheckFlags = async (command: readonly string[], flags: Typed): Promise<CheckFlags> => ({
  ...flags,
  command,
  params: await readParams(flags),
  campaign: readCampaign(flags, { runs: DEFAULT_RUNS, workers: 1 }),
});

export function check(program: Command): void {
  const command = program
    .command("check")
    .description("Test your engine against a rulebook, and shrink the first difference")
    .usage("(--rulebook <id> | --profile <file> | --replay <file>) [options] (-- <command...> | --fix <file>)");
  addCheckOptions(command)
    .addOption(new Option("--replay <file>", "test it on one saved file instead").conflicts(ONLY_WHEN_GENERATING))
    .option("--out <dir>", `where to save counterexample.jsonl (default: ${DEFAULT_OUT})`);
  addInputOptions(command).action(async (words: string[], flags: Typed) => {
    const { checkCommand } = await import("../../commands/check/check-command.js");
    process.exitCode = await checkCommand(flags, () => readCheckFlags(words, flags));
  });
}
