import type { Command } from "commander";
import { InputError } from "../../../spec/model/input-error.js";
import type { ProfileFlags } from "../../compare/profile.js";
import { addProfileOptions, addSeedOptions, readSeed, type SeedOptions } from "../campaign-options.js";
import { addParamOption, type ParamOptions, readParams } from "../params.js";

interface Options extends SeedOptions, ParamOptions, ProfileFlags {
  readonly out: string;
  readonly json?: boolean;
}

const DEFAULT_RUNS = 200;
/** The corpus is built in memory, so that nothing is written unless all of it can be. */
const MAX_RUNS = 10_000;

export function vectors(program: Command): void {
  const command = program
    .command("vectors")
    .description("write a corpus of events and expected replies, for tests in any language")
    .option("--rulebook <id>", "the rulebook, such as iex or iex@2022-10")
    .requiredOption("--out <dir>", "the folder to write");
  addSeedOptions(
    addProfileOptions(addParamOption(command)),
    `longer seeded cases, after those for each clause (default: ${DEFAULT_RUNS})`,
  )
    .option("--json", "print a summary as one JSON object")
    .action(async (options: Options) => {
      const { runs = DEFAULT_RUNS } = options;
      if (runs > MAX_RUNS)
        throw new InputError(
          `--runs: expected at most ${MAX_RUNS}; for more, write another corpus with another --seed`,
        );
      const { fullStart } = await import("../../readers/starts.js");
      const { findRulebook } = await import("../../registry.js");
      const profile = (await import("../../compare/profile.js")).applyProfile(options);
      if (!profile) throw new InputError("expected --rulebook ID, or --profile FILE: `venuespec rules` lists the ids");
      const { rulebook, params } = fullStart(profile.rulebook, await readParams(options));
      const { buildCorpus } = await import("../../commands/vectors/corpus.js");
      const corpus = await buildCorpus(
        findRulebook(rulebook),
        params,
        readSeed(options),
        runs,
        (options.profile ?? options.waive) === undefined ? undefined : profile,
      );
      const { presentCorpus } = await import("../../commands/vectors/output.js");
      process.exitCode = await presentCorpus(corpus, options);
    });
}
