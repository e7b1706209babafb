import { resolve } from "node:path";
import type { Sequence } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { type CampaignOptions, readCampaign } from "../../cli/campaign-options.js";
import { type ParamOptions, readParams } from "../../cli/params.js";
import { writeFileWhole } from "../../files/write-file.js";
import type { InputOptions } from "../../readers/input-types.js";
import { type PresentOptions, presentCheck, withFiles } from "../../render/verdict/present.js";
import { runsInShard } from "../../runner/campaign/campaign.js";
import { runCampaign } from "../../runner/campaign/run-campaign.js";
import { knownOf, type Outcome, runCheck, startOf } from "../../runner/check/check.js";
import { type Brief, type Harvest, search, searchInWorker } from "../../runner/check/failures.js";
import { readFeatures, startToSend } from "../../runner/check/terms.js";
import { DEFAULT_OUT, DEFAULT_RUNS, DEFAULT_TIMEOUT_MS } from "../../runner/defaults.js";
import { printJson } from "../../text/layout.js";
import { shellLine } from "../../text/shell.js";
import { type Link, linkToCommand } from "../../transports/link.js";
import { withProcessGroups } from "../../transports/process-groups.js";

export interface CheckFlags extends CampaignOptions, ParamOptions, InputOptions, PresentOptions {
  readonly rulebook?: string;
  readonly replay?: string;
  readonly features?: readonly string[];
  readonly out?: string;
  readonly timeout: number;
  readonly keepGoing?: boolean;
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly html?: string;
}

async function using(link: Link, work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } finally {
    await link.close();
  }
}

async function generate(command: readonly string[], flags: CheckFlags): Promise<Outcome> {
  const { rulebook, timeout: timeoutMs, knownFailures, updateKnownFailures = false, keepGoing = false } = flags;
  if (rulebook === undefined)
    throw new InputError("expected --rulebook ID, or --replay FILE: `venuespec rules` lists the ids");
  if (updateKnownFailures && knownFailures === undefined)
    throw new InputError("--update-known-failures needs --known-failures FILE");
  const start = startOf(rulebook, await readParams(flags));
  const features = flags.features && readFeatures(flags.features);
  const known = knownOf(knownFailures, updateKnownFailures);
  const campaign = readCampaign(flags, { runs: DEFAULT_RUNS, workers: 1 });
  const link = linkToCommand(command, startToSend(start), timeoutMs);
  const searchAll = async (brief: Brief): Promise<Harvest[]> => {
    const threads = Math.min(campaign.workers, runsInShard(campaign)) > 1;
    if (threads) await link.close();
    return runCampaign(campaign, {
      work: threads ? searchInWorker : (job, queue) => search(link, job, queue),
      module: new URL("../../runner/check/failures.js", import.meta.url).href,
      job: { ...brief, command, timeoutMs },
      label: "check",
    });
  };
  return using(link, () => runCheck(link, { start, campaign, features, keepGoing, known }, searchAll));
}

async function replay(command: readonly string[], path: string, flags: CheckFlags): Promise<Outcome> {
  const [{ readSequences }, { runReplay }] = await Promise.all([
    import("../../readers/sequences.js"),
    import("./replay.js"),
  ]);
  const sequences = (await readSequences(path, flags)) as [Sequence, ...Sequence[]];
  const link = linkToCommand(command, startToSend(sequences[0].start), flags.timeout);
  return using(link, () => runReplay(link, sequences, flags.keepGoing ?? false));
}

async function reportError(error: unknown, { json, junit }: CheckFlags): Promise<void> {
  const message = error instanceof Error ? error.message : String(error);
  if (json) printJson({ version: 1, command: "check", verdict: "error", events: 0, error: message });
  if (junit) writeFileWhole(junit, (await import("../../render/verdict/junit.js")).junitOfError(message));
}

/** Gives the exit code. */
export async function checkCommand(command: readonly string[], flags: CheckFlags): Promise<number> {
  const { verdict: bare, cases } = await withProcessGroups(async () => {
    if (!command[0])
      throw new InputError(
        "expected the command that starts your engine, after --, as in: check --rulebook price-time -- ./my-engine",
      );
    return flags.replay === undefined ? generate(command, flags) : replay(command, flags.replay, flags);
  }).catch(async (error) => {
    await reportError(error, flags);
    throw error;
  });
  const timeout = flags.timeout === DEFAULT_TIMEOUT_MS ? [] : ["--timeout", `${flags.timeout}ms`];
  const replayOf = (file: string): string =>
    shellLine(["venuespec", "check", "--replay", file, ...timeout, "--", ...command]);
  const saved = withFiles(bare, flags.out ?? (flags.replay === undefined ? DEFAULT_OUT : undefined), replayOf);
  const overwritesInput = saved.findings.some(
    ({ file }) => file && flags.replay && resolve(file) === resolve(flags.replay),
  );
  const verdict = overwritesInput ? bare : saved;
  const code = await presentCheck(verdict, flags);
  if (flags.html) {
    const [{ writePage }, { pageOf }] = await Promise.all([
      import("../../render/page.js"),
      import("../../render/verdict/page.js"),
    ]);
    await writePage(flags.html, pageOf(verdict, cases));
  }
  return code;
}
