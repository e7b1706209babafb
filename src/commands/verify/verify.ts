import { openReference } from "../../engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import { type Campaign, earliest, recordOf } from "../../runner/campaign/campaign.js";
import { runCampaign } from "../../runner/campaign/run-campaign.js";
import { shrinkFailure } from "./shrink.js";
import { type VerifyVerdict, verdictOf } from "./verdict.js";
import { verifyRuns, WORK_MODULE } from "./work.js";

/** Runs the properties against the reference, on the named rulebooks or on all. */
export async function verifyRulebooks(names: readonly string[], campaign: Campaign): Promise<VerifyVerdict> {
  const chosen = names.map(findRulebook);
  const rulebooks = RULEBOOKS.filter((each) => chosen.length === 0 || chosen.includes(each)).map(({ id }) => id);
  const job = { rulebooks, seed: campaign.seed };
  const shares = await runCampaign(campaign, { work: verifyRuns, module: WORK_MODULE, job, label: "verify" });
  const failure = earliest(shares.map((share) => share.failure));
  const shrunk = failure && (await shrinkFailure(failure, openReference));
  return verdictOf(
    recordOf(campaign),
    shares.flatMap((share) => share.tallies),
    [shrunk],
  );
}
