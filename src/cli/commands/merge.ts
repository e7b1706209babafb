import type { Command } from "commander";

export function merge(program: Command): void {
  program.command("merge");
}
