import type { StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Params } from "../../../spec/model/settings.js";
import { applyProfile, type ProfileFlags } from "../../compare/profile.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import type { Link } from "../../transports/link.js";
import { withProcessGroups } from "../../transports/process-groups.js";
import type { Campaign } from "../campaign/campaign.js";
import { DEFAULT_TIMEOUT_MS } from "../defaults.js";
import { type Check, knownOf, startOf } from "./check.js";
import { type SearchAll, withEngine } from "./engine.js";
import { pickParams, readFeatures } from "./terms.js";

/** What `check`, `fit` and `checkEngine` are asked. Each field is the flag of its name. */
export interface CheckRequest extends ProfileFlags {
  readonly params: Params;
  readonly campaign: Campaign;
  readonly features?: readonly string[] | undefined;
  readonly keepGoing?: boolean | undefined;
  readonly knownFailures?: string | undefined;
  readonly updateKnownFailures?: boolean | undefined;
}

/** Refuses all that it can before any engine is started. */
export function checkOf(request: CheckRequest): Check {
  const { params, campaign, features, knownFailures, updateKnownFailures = false, keepGoing = false } = request;
  const profile = applyProfile(request);
  if (!profile)
    throw new InputError("expected --rulebook ID, --profile FILE or --replay FILE: `venuespec rules` lists the ids");
  if (updateKnownFailures && knownFailures === undefined)
    throw new InputError("--update-known-failures needs --known-failures FILE");
  return {
    start: startOf(profile.rulebook, params),
    campaign,
    features: features && readFeatures(features),
    keepGoing,
    known: knownOf(knownFailures, updateKnownFailures),
    profile: request.profile === undefined ? undefined : pickParams(profile.params, (name) => !(name in params)),
    waive: profile.waive,
  };
}

/** The flags that say how to reach an engine. */
export interface EngineFlags extends ProfileFlags {
  readonly command: readonly string[];
  readonly timeout: number;
  readonly fix?: string | undefined;
  readonly dialect?: string | undefined;
  readonly allowRemote?: boolean | undefined;
  readonly features?: readonly string[] | undefined;
}

export interface Reached<Result> {
  readonly result: Result;
  /** The words after `check --replay FILE` that reach the same engine, and hold it to the same rules. */
  readonly replayWords: readonly string[];
  readonly asFix: ((events: readonly WireEvent[]) => Promise<string>) | undefined;
}

/** Does `work` on the engine that the command line names. No process that it starts outlives it. */
export async function withNamedEngine<Result>(
  flags: EngineFlags,
  start: StartEvent,
  work: (link: Link, searchAll: SearchAll) => Promise<Result>,
): Promise<Reached<Result>> {
  const { command, timeout, profile, waive = [], fix } = flags;
  const port =
    fix === undefined
      ? undefined
      : (await import("../../transports/fix/engine.js")).openFixEngine({ ...flags, fix }, start);
  if (!port && (flags.dialect ?? flags.allowRemote) !== undefined)
    throw new InputError("--dialect and --allow-remote need --fix FILE");
  if (!port && !command[0]) {
    throw new InputError(
      "expected the command that starts your engine, after --, as in: check --rulebook price-time -- ./my-engine",
    );
  }
  const replayWords = [
    ...(profile === undefined ? [] : ["--profile", profile]),
    ...waive.flatMap((id) => ["--waive", id]),
    ...(timeout === DEFAULT_TIMEOUT_MS ? [] : ["--timeout", `${timeout}ms`]),
    ...(port?.replayWords ?? []),
    ...(command.length > 0 ? ["--", ...command.map((word) => port?.clean(word) ?? word)] : []),
  ];
  const result = await withProcessGroups(() => withEngine(port ?? { command }, start, timeout, work));
  return { result, replayWords, asFix: port?.asFix };
}
