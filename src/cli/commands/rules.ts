import type { Command } from "commander";

export function rules(program: Command): void {
  program.command("rules");
}
