import { openReference } from "../../engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import { type Campaign, earliest, recordOf } from "../../runner/campaign/campaign.js";
import { runCampaign } from "../../runner/campaign/run-campaign.js";
import type { RunQueue } from "../../runner/campaign/run-queue.js";
import { search } from "../../runner/search.js";
import { verifyVerdictOf } from "../../runner/verify-verdict.js";
import type { RulebookCounts, VerifyVerdict } from "../../verdict/verify.js";
import { type Failure, shrinkFailure, Verifier } from "./verifier.js";

/** One worker's share of the runs. A run of the campaign is that run on each rulebook in turn. */
export async function verifyRuns(
  { rulebooks, seed }: { rulebooks: readonly string[]; seed: number },
  queue: RunQueue,
): Promise<{ counts: RulebookCounts[]; failure: Failure | undefined }> {
  const verifiers = rulebooks.map((id) => new Verifier(findRulebook(id), openReference, seed));
  let failure: Failure | undefined;
  await search(queue, {
    generate: (run) => verifiers.map((verifier) => ({ verifier, run })),
    judge: ({ verifier, run }) => verifier.judge(run),
    keep(found) {
      failure = found;
      return false;
    },
  });
  return { counts: verifiers.map(({ counts }) => counts), failure };
}

/** Runs the properties against the reference, on the named rulebooks or on all. */
export async function verifyRulebooks(names: readonly string[], campaign: Campaign): Promise<VerifyVerdict> {
  const chosen = names.map(findRulebook);
  const rulebooks = RULEBOOKS.filter((each) => chosen.length === 0 || chosen.includes(each)).map(({ id }) => id);
  const job = { rulebooks, seed: campaign.seed };
  const shares = await runCampaign(campaign, { work: verifyRuns, module: import.meta.url, job, label: "verify" });
  const failure = earliest(shares.map((share) => share.failure));
  const shrunk =
    failure && (await shrinkFailure(findRulebook(failure.sequence.start.rulebook), openReference, failure));
  return verifyVerdictOf(
    recordOf(campaign),
    shares.flatMap(({ counts }) => counts),
    shrunk,
  );
}
