import type { Command } from "commander";
import type { AuditOptions } from "../../commands/audit/audit.js";
import { wholeNumber } from "../campaign-options.js";
import { addInputOptions } from "../input-options.js";

export function audit(program: Command): void {
  const command = program
    .command("audit")
    .description("judge a recorded log: events, each followed by the reports that the engine gave")
    .argument("<file>", 'JSON Lines, a JSON array, CSV or TSV, gzipped or not; "-" is standard input')
    .option("--json", "print the verdict as one JSON object")
    .option("--html <file>", "also write a page that shows the events around each finding")
    .option(
      "--max-findings <n>",
      "list at most this many departures, and as many broken invariants",
      (text) => wholeNumber(text, 1),
      1000,
    );
  addInputOptions(command).action(async (file: string, options: AuditOptions) => {
    const { auditFile } = await import("../../commands/audit/audit.js");
    process.exitCode = await auditFile(file, options);
  });
}
