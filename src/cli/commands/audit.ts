import { type Command, Option } from "commander";
import type { AuditOptions } from "../../commands/audit/audit.js";
import { wholeNumber } from "../campaign-options.js";
import { addInputOptions } from "../input-options.js";
import { collect } from "../params.js";

export function audit(program: Command): void {
  const command = program
    .command("audit")
    .description("judge a recorded log: events, each followed by the reports that the engine gave")
    .argument(
      "<files...>",
      'JSON, CSV, TSV or a FIX log, gzipped or not; several are merged, and "-" is standard input',
    )
    .addOption(
      new Option(
        "--view <view>",
        "what the log holds: every order, only what rested, or one firm's orders (default: full)",
      ).choices(["full", "market-data", "member"]),
    )
    .option("--unordered-fills", "the log lists one aggressor's fills in no particular order")
    .option("--dialect <name|file>", "the venue's tags in a FIX log")
    .option("--profile <file>", "the engine's conventions, as `fit` wrote them")
    .option("--waive <clause>", "a reading to which the engine is not held (repeatable)", collect)
    .option("--verbose", "also say all that was not judged")
    .option("--json", "print the verdict as one JSON object")
    .option("--html <file>", "also write a page that shows the events around each finding")
    .option(
      "--max-findings <n>",
      "list at most this many departures, and as many broken invariants",
      (text) => wholeNumber(text, 1),
      1000,
    );
  addInputOptions(command).action(async (files: string[], options: AuditOptions) => {
    const { auditFiles } = await import("../../commands/audit/audit.js");
    process.exitCode = await auditFiles(files, options);
  });
}
