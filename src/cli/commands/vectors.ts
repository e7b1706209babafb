import type { Command } from "commander";

export function vectors(program: Command): void {
  program.command("vectors");
}
