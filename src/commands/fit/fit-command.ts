import { InputError } from "../../../spec/model/input-error.js";
import { writeProfile } from "../../compare/profile.js";
import { encodeParams } from "../../protocol/encode.js";
import { presentCheck } from "../../render/verdict/check.js";
import { commandLine } from "../../render/verdict/counterexamples.js";
import { summaryOfFit } from "../../render/verdict/fit.js";
import { type OutputOptions, presentingErrors } from "../../render/verdict/present.js";
import { settingsIn } from "../../render/verdict/words.js";
import { type CheckRequest, checkOf, type EngineFlags, withNamedEngine } from "../../runner/check/request.js";
import { DEFAULT_OUT } from "../../runner/defaults.js";
import { fit } from "./fit.js";

export interface FitFlags extends CheckRequest, EngineFlags, OutputOptions {
  /** Where to write the profile. */
  readonly out?: string;
}

/** Gives the exit code. `read` is called here so that its errors, too, reach `--json` and `--junit`. */
export async function fitCommand(output: OutputOptions, read: () => Promise<FitFlags>): Promise<number> {
  const { flags, file, result, ...reached } = await presentingErrors("fit", output, async () => {
    const flags = await read();
    const { out: file, rulebook, profile } = flags;
    if (rulebook === undefined && profile === undefined)
      throw new InputError("expected --rulebook ID: `venuespec rules` lists the ids");
    if (file === undefined) throw new InputError("expected --out FILE, where the profile is to be written");
    const check = checkOf(flags);
    const reached = await withNamedEngine({ ...flags, profile: file, waive: [] }, check.start, (link, searchAll) =>
      fit(link, check, searchAll),
    );
    writeProfile(file, { rulebook: check.start.rulebook, params: reached.result.params, waive: check.waive ?? [] });
    return { flags, file, ...reached };
  });
  const { verdict, cases, conventions } = result;
  const sameFlags = [
    ...settingsIn(encodeParams(flags.params)).flatMap((setting) => ["--param", setting]),
    ...(flags.features && !reached.replayWords.includes("--features") ? ["--features", flags.features.join()] : []),
    ...(flags.knownFailures === undefined ? [] : ["--known-failures", flags.knownFailures]),
  ];
  const checkCommand = commandLine("check", ...sameFlags, ...reached.replayWords);
  return presentCheck(verdict, {
    ...output,
    ...reached,
    out: DEFAULT_OUT,
    answers: cases.map(({ answers }) => answers),
    extra: {
      summary: summaryOfFit(verdict, conventions, { file, checkCommand }),
      json: { command: "fit", file, conventions },
    },
  });
}
