import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { DEFAULT_OUT } from "../../runner/defaults.js";
import { addCampaignOptions, type CampaignOptions, readCampaign } from "../campaign-options.js";
import { collect } from "../params.js";

interface Options extends CampaignOptions {
  readonly rulebook?: readonly string[];
  readonly json?: boolean;
  readonly out: string;
}

export const DEFAULT_RUNS = 400;

/** A thread has to load and warm up its own copy of everything, which fewer runs than this do not repay. */
const RUNS_PER_WORKER = 50;

export function verify(program: Command): void {
  const command = program
    .command("verify")
    .description("run the property suite against the reference engine")
    .option("--rulebook <id>", "only this rulebook; may be repeated (default: all)", collect);
  addCampaignOptions(command, {
    runs: `sequences to generate for each rulebook (default: ${DEFAULT_RUNS})`,
    workers: "threads (default: one for each core)",
  })
    .option("--out <dir>", "where to save a counterexample", DEFAULT_OUT)
    .option("--json", "print the verdict as one JSON object")
    .action(async (options: Options) => {
      const useful = Math.ceil(
        (options.runs ?? (options.duration ? Number.POSITIVE_INFINITY : DEFAULT_RUNS)) / RUNS_PER_WORKER,
      );
      const campaign = readCampaign(options, { runs: DEFAULT_RUNS, workers: Math.min(availableParallelism(), useful) });
      const { verifyRulebooks } = await import("../../commands/verify/verify.js");
      const verdict = await verifyRulebooks(options.rulebook ?? [], campaign);
      const { presentVerify } = await import("../../render/verdict/verify.js");
      process.exitCode = await presentVerify(verdict, options);
    });
}
