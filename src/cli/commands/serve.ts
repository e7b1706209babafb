import type { Command } from "commander";
import { InputError } from "../../../spec/model/input-error.js";
import { addParamOption, type ParamOptions, readParams } from "../params.js";

interface ServeFlags extends ParamOptions {
  readonly fix?: string;
  readonly rulebook?: string;
  readonly dialect?: string;
}

export function serve(program: Command): void {
  const command = program
    .command("serve")
    .description("be the reference engine, speaking protocol 1 on standard input and output")
    .option("--fix <file>", "take orders by FIX on loopback, in the sessions of this QuickFIX settings file")
    .option("--rulebook <id>", "with --fix: the rulebook of every book")
    .option("--dialect <name|file>", "with --fix: the venue's tags (default: plain FIX)");
  addParamOption(command).action(async (flags: ServeFlags) => {
    const { fix, rulebook, dialect, param } = flags;
    if (fix === undefined) {
      if (rulebook ?? dialect ?? param) {
        throw new InputError(
          "--rulebook, --dialect and --param go with --fix: in protocol 1, each start names its own",
        );
      }
      (await import("../../commands/serve/serve.js")).serveStandardInput();
      return;
    }
    if (rulebook === undefined) throw new InputError("--fix needs --rulebook ID: `venuespec rules` lists the ids");
    const { serveFix } = await import("../../commands/serve/fix/serve-fix.js");
    await serveFix({ rulebook, params: await readParams(flags), fix, dialect });
  });
}
