import { type Command, InvalidArgumentError } from "commander";
import type { AuditOptions } from "../../audit/audit.js";
import { addInputOptions } from "../input-options.js";

function atLeastOne(text: string): number {
  if (/^0*[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number from 1.");
}

export function audit(program: Command): void {
  const command = program
    .command("audit")
    .description("judge a recorded log: events, each followed by the reports that the engine gave")
    .argument("<file>", 'JSON Lines, a JSON array, CSV or TSV, gzipped or not; "-" is standard input')
    .option("--json", "print the verdict as one JSON object")
    .option("--html <file>", "also write a page that shows the events around each finding")
    .option("--max-findings <n>", "list at most this many departures, and as many broken invariants", atLeastOne, 1000);
  addInputOptions(command).action(async (file: string, options: AuditOptions) => {
    const { auditFile } = await import("../../audit/audit.js");
    process.exitCode = await auditFile(file, options);
  });
}
