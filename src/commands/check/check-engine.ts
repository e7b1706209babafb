import type { Feature } from "../../../spec/model/features.js";
import { InputError } from "../../../spec/model/input-error.js";
import { decodeParams, type WireParams } from "../../protocol/wire.js";
import { verdictLines } from "../../render/verdict/text.js";
import { DEFAULT_SEED, WHOLE } from "../../runner/campaign/campaign.js";
import { RunQueue, shareQueue } from "../../runner/campaign/run-queue.js";
import { knownOf, runCheck, startOf } from "../../runner/check/check.js";
import { search } from "../../runner/check/failures.js";
import { readFeatures, startToSend } from "../../runner/check/terms.js";
import { DEFAULT_RUNS, DEFAULT_TIMEOUT_MS } from "../../runner/defaults.js";
import { printable } from "../../text/printable.js";
import { type EngineUnderTest, InProcessConnection } from "../../transports/in-process.js";
import { Link } from "../../transports/link.js";
import type { CheckVerdict } from "../../verdict/verdict.js";

export type { EngineUnderTest };

/** Each is the flag of `check` that has the same name. */
export interface CheckOptions {
  readonly rulebook: string;
  readonly params?: WireParams;
  readonly features?: readonly Feature[];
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
  const { seed = DEFAULT_SEED, runs = DEFAULT_RUNS, timeoutMs = DEFAULT_TIMEOUT_MS, keepGoing = false } = options;
  requireWhole("seed", seed, 0);
  requireWhole("runs", runs, 1);
  requireWhole("timeoutMs", timeoutMs, 1);
  const start = startOf(options.rulebook, decodeParams(options.params ?? {}));
  const campaign = { seed, runs, workers: 1, shard: WHOLE };
  const features = options.features && readFeatures(options.features);
  const known = knownOf(options.knownFailures, options.updateKnownFailures ?? false);
  const link = new Link(() => new InProcessConnection(engine, start.rulebook), startToSend(start), timeoutMs);
  try {
    const { verdict } = await runCheck(link, { start, campaign, features, keepGoing, known }, async (brief) => [
      await search(link, brief, new RunQueue(shareQueue(campaign))),
    ]);
    return { ...verdict, text: verdictLines(verdict).map(printable).join("\n") };
  } finally {
    await link.close();
  }
}
