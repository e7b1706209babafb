import { InputError } from "../../../spec/model/input-error.js";
import { applyProfile } from "../../compare/profile.js";
import type { InputOptions } from "../../readers/input-types.js";
import { presentCheck } from "../../render/verdict/check.js";
import { type OutputOptions, presentingErrors } from "../../render/verdict/present.js";
import { type Outcome, runCheck } from "../../runner/check/check.js";
import {
  type CheckRequest,
  checkOf,
  type EngineFlags,
  type Reached,
  withNamedEngine,
} from "../../runner/check/request.js";
import { DEFAULT_OUT } from "../../runner/defaults.js";

export interface CheckFlags extends CheckRequest, EngineFlags, Omit<InputOptions, "rulebook">, OutputOptions {
  readonly replay?: string;
  readonly out?: string;
}

function generate(flags: CheckFlags): Promise<Reached<Outcome>> {
  const check = checkOf(flags);
  return withNamedEngine(flags, check.start, (link, searchAll) =>
    runCheck(link, check, (job) => searchAll(check.campaign, job)),
  );
}

async function replay(path: string, flags: CheckFlags): Promise<Reached<Outcome>> {
  if (flags.features && flags.fix === undefined)
    throw new InputError("--features cannot be used with --replay, except to declare those of --fix");
  const [{ readReplayable }, { runReplay }] = await Promise.all([
    import("../../readers/sequences.js"),
    import("./replay.js"),
  ]);
  const rulebook = flags.profile === undefined ? flags.rulebook : applyProfile(flags)?.rulebook;
  const file = await readReplayable(path, { ...flags, rulebook });
  const [{ start }] = file.apart;
  const profile = applyProfile({ ...flags, rulebook: start.rulebook });
  return withNamedEngine(flags, start, (link) => runReplay(link, file, flags.keepGoing ?? false, profile));
}

/** Gives the exit code. `read` is called here so that its errors, too, reach `--json` and `--junit`. */
export async function checkCommand(output: OutputOptions, read: () => Promise<CheckFlags>): Promise<number> {
  const { flags, result, ...reached } = await presentingErrors("check", output, async () => {
    const flags = await read();
    return { flags, ...(await (flags.replay === undefined ? generate(flags) : replay(flags.replay, flags))) };
  });
  const out = flags.out ?? (flags.replay === undefined ? DEFAULT_OUT : undefined);
  return presentCheck(result.verdict, {
    ...output,
    ...reached,
    out,
    answers: result.cases.map(({ answers }) => answers),
  });
}
