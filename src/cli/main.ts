import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { EXIT } from "../verdict/exit.js";
import { COMMANDS } from "./commands/index.js";
import { guardFiles } from "./guard.js";
import { addVenueOption } from "./venue-option.js";

/** Each command loads its own modules when it runs, so that `--help` starts quickly. */
export async function main(argv: readonly string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  const program = new Command("venuespec")
    .description(
      "Exchange order-handling rules as an executable specification, and a test oracle for matching engines.",
    )
    .version(version, "--version", "print the version")
    .showHelpAfterError("Add --help for the options.")
    .exitOverride();
  for (const register of COMMANDS) register(program);
  for (const command of program.commands) addVenueOption(command);
  try {
    guardFiles(program, argv);
    await program.parseAsync(argv);
  } catch (error) {
    process.exitCode = await exitCodeFor(error);
  }
}

async function exitCodeFor(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.held : EXIT.badInput;
  const { printable } = await import("../text/printable.js");
  const known = error instanceof Error && error.name === "InputError";
  const message = known ? error.message : `internal error: ${error instanceof Error ? error.stack : error}`;
  process.stderr.write(`venuespec: ${message.split("\n").map(printable).join("\n")}\n`);
  return EXIT.badInput;
}
