import { InputError } from "../../../spec/model/input-error.js";
import { decodeParams, type WireParams } from "../../protocol/wire.js";
import { summaryOfCheck } from "../../render/verdict/check.js";
import { summaryLines } from "../../render/verdict/text.js";
import { DEFAULT_SEED, WHOLE } from "../../runner/campaign/campaign.js";
import { runCheck } from "../../runner/check/check.js";
import { withEngine } from "../../runner/check/engine.js";
import { checkOf } from "../../runner/check/request.js";
import { DEFAULT_RUNS, DEFAULT_TIMEOUT_MS } from "../../runner/defaults.js";
import { printable } from "../../text/printable.js";
import { type EngineUnderTest, type FeatureName, InProcessConnection } from "../../transports/in-process.js";
import type { CheckVerdict } from "../../verdict/verdict.js";

export type { EngineUnderTest };

/** Each is the flag of `check` that has the same name. */
export interface CheckOptions {
  /** It may be left out if there is a profile. */
  readonly rulebook?: string;
  /** The path of a profile. */
  readonly profile?: string;
  readonly waive?: readonly string[];
  readonly verbose?: boolean;
  readonly params?: WireParams;
  readonly features?: readonly FeatureName[];
  readonly seed?: number;
  readonly runs?: number;
  /** For an engine that answers with promises. */
  readonly timeoutMs?: number;
  readonly keepGoing?: boolean;
  /** The path of a known-failures file. */
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
}

export interface CheckResult extends CheckVerdict {
  /** The verdict as the command prints it, to be an assertion's message. */
  readonly text: string;
}

function requireWhole(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least)
    throw new InputError(`${name}: expected a whole number of ${least} or more, got ${value}`);
}

/** Does what `check` does, to an engine in this process. It rejects only for bad options or malformed replies. */
export async function checkEngine(engine: EngineUnderTest, options: CheckOptions): Promise<CheckResult> {
  const { seed = DEFAULT_SEED, runs = DEFAULT_RUNS, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  requireWhole("seed", seed, 0);
  requireWhole("runs", runs, 1);
  requireWhole("timeoutMs", timeoutMs, 1);
  const campaign = { seed, runs, workers: 1, shard: WHOLE };
  const check = checkOf({ ...options, params: decodeParams(options.params ?? {}), campaign });
  const address = { connect: () => new InProcessConnection(engine, check.start.rulebook), most: 1, quiet: true };
  const { verdict } = await withEngine(address, check.start, timeoutMs, (link, searchAll) =>
    runCheck(link, check, (job) => searchAll(campaign, job)),
  );
  return { ...verdict, text: summaryLines(summaryOfCheck(verdict), options.verbose).map(printable).join("\n") };
}
