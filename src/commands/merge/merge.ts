import { InputError } from "../../../spec/model/input-error.js";
import { firstOfEachKind } from "../../compare/cause.js";
import { presentCheck } from "../../render/verdict/check.js";
import type { OutputOptions } from "../../render/verdict/present.js";
import { presentVerify } from "../../render/verdict/verify.js";
import { type CampaignRecord, earliest, WHOLE } from "../../runner/campaign/campaign.js";
import { conclude } from "../../runner/check/conclude.js";
import { sum, sumCounts } from "../../runner/tally.js";
import { verifyVerdictOf } from "../../runner/verify-verdict.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";
import type { VerifyVerdict } from "../../verdict/verify.js";
import { CHECK, VERIFY } from "./schemas.js";
import { assertAlike, bodiesOf, readShards, type ShardFile } from "./shards.js";

function mergeVerify(files: readonly ShardFile[], campaign: CampaignRecord): VerifyVerdict {
  const shards = bodiesOf(files, VERIFY);
  assertAlike(shards, "rulebooks", (shard) => shard.rulebooks.map(({ id }) => id));
  const counts = shards.flatMap(({ rulebooks }) => rulebooks);
  return verifyVerdictOf(campaign, counts, earliest(shards.map(({ failure }) => failure)));
}

function mergeCheck(files: readonly ShardFile[], campaign: CampaignRecord): CheckVerdict {
  const shards = bodiesOf(files, CHECK);
  for (const field of ["engine", "rulebook", "params", "features", "keepGoing", "profile", "waived"] as const) {
    assertAlike(shards, field, (shard) => shard[field]);
  }
  assertAlike(shards, "known failures", (shard) => shard.known.map(({ note }) => note));
  const { path: _, ...first } = shards[0] as (typeof shards)[number];
  const found = shards.flatMap((shard) => shard.findings);
  const findings = firstOfEachKind<Finding>(found, (finding) => finding, first.keepGoing);
  const leading = shards.find((shard) => shard.findings.some((finding) => finding === findings[0]));
  return conclude({
    version: 1,
    command: "check",
    ...first,
    ...campaign,
    runsDone: sum(shards, ({ runsDone }) => runsDone),
    events: sum(shards, ({ events }) => events),
    trades: sum(shards, ({ trades }) => trades),
    clauses: sumCounts(shards.map(({ clauses }) => clauses)),
    notJudged: shards.map(({ notJudged }) => notJudged).reduce((a, b) => (b.length > a.length ? b : a)),
    findings,
    matches: leading?.matches ?? null,
    known: first.known.map(({ note, state }, index) => ({
      note,
      state: shards.map(({ known }) => known[index]?.state).find((each) => each !== "failing") ?? state,
      met: sum(shards, ({ known }) => known[index]?.met ?? 0),
    })),
    notes: leading?.notes ?? [...new Set(shards.flatMap(({ notes }) => notes))],
  });
}

/** Shows the verdict that one process would have reached on all of the shards' runs, and gives the exit code. */
export async function mergeShards(paths: readonly string[], options: OutputOptions & { out: string }): Promise<number> {
  const files = await readShards(paths);
  const { command, seed, runs } = files[0] as ShardFile;
  const campaign = { seed, runs, shard: WHOLE };
  if (command === "check") return presentCheck(mergeCheck(files, campaign), options);
  if (options.junit) throw new InputError("--junit is for the verdicts of check, and these are from verify");
  return presentVerify(mergeVerify(files, campaign), options);
}
