import type { Command } from "commander";

export function serve(program: Command): void {
  program
    .command("serve")
    .description("be the reference engine, speaking protocol 1 on standard input and output")
    .action(async () => {
      const { serveStandardInput } = await import("../../commands/serve/serve.js");
      serveStandardInput();
    });
}
