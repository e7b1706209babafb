import type { Command } from "commander";
import type { RunOptions } from "../../commands/run/run.js";
import { addInputOptions } from "../input-options.js";

export function run(program: Command): void {
  const command = program
    .command("run")
    .description("show what the rules do with a file of events, or play a scenario")
    .argument(
      "<file>",
      'JSON Lines, a JSON array, CSV, TSV or a YAML scenario; "-" is standard input, and VENUE/NAME a bundled scenario',
    )
    .option("--json", "print each report as a line of JSON, and nothing else")
    .option("--html <file>", "also write a page that shows the book at each step");
  addInputOptions(command).action(async (file: string, options: RunOptions) => {
    const { runFile } = await import("../../commands/run/run.js");
    process.exitCode = await runFile(file, options);
  });
}
