import type { Command } from "commander";
import { addCheckOptions, readCheckFlags } from "./check.js";

export function fit(program: Command): void {
  const command = program
    .command("fit")
    .description("Find your engine's conventions, and write them as a profile for check")
    .usage("--rulebook <id> --out <file> [options] -- <command...>");
  addCheckOptions(command)
    .option("--out <file>", "where to write the profile")
    .action(async (words: string[], flags: Parameters<typeof readCheckFlags>[1]) => {
      const { fitCommand } = await import("../../commands/fit/fit-command.js");
      process.exitCode = await fitCommand(flags, () => readCheckFlags(words, flags));
    });
}
