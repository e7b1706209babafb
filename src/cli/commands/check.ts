import type { Command } from "commander";

export function check(program: Command): void {
  program.command("check");
}
