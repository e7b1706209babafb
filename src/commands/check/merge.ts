import { z } from "zod";
import { firstOfEachKind } from "../../compare/signature.js";
import { choice, decode } from "../../protocol/schema-parts.js";
import { decodeParams, encodeEvent, encodeParams } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import { WHOLE } from "../../runner/campaign/campaign.js";
import { sumCounts } from "../../runner/campaign/counts.js";
import { assertAlike, count, type ShardFile } from "../../runner/campaign/shards.js";
import { conclude } from "../../runner/check/conclude.js";
import { sequenceOfWire } from "../../runner/check/known-failures.js";
import { ALL_FEATURES } from "../../runner/check/terms.js";
import { placed } from "../../text/complaints.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";

const text = z.string("expected text");
const texts = z.array(text, "expected a list");
const features = z.array(choice(ALL_FEATURES), "expected a list");
const params = z.unknown().transform((json) => encodeParams(decodeParams(json)));
const clause = z.object({
  id: text,
  title: text,
  statement: text,
  citation: text,
  mark: choice(["filing", "spec", "reading"]),
  source: text.optional(),
});

const FINDING = z.object({
  kind: choice(["difference", "died", "hung", "error", "nondeterministic"]),
  symptom: text,
  signature: text,
  invariant: z.object({ name: text, claim: text, message: text }).optional(),
  clause: clause.optional(),
  expected: text,
  got: text,
  story: z.array(z.object({ number: count, time: text, event: text, outcome: texts })),
  counterexample: z.array(z.unknown()).transform((lines) => {
    const { start, events } = sequenceOfWire(lines);
    return [start, ...events].map((each) => encodeEvent(each));
  }),
  run: count,
  shrunkFrom: count,
  notes: texts,
  log: texts,
});

const SHARD = z.object({
  engine: text,
  rulebook: text.transform((id) => findRulebook(id).id),
  params,
  keepGoing: z.boolean("expected true or false"),
  runsDone: count,
  events: count,
  trades: count,
  features: z.object({ asked: features.nullable(), tested: features, notDeclared: features }),
  clauses: z.record(text, count),
  notJudged: texts,
  findings: z.array(FINDING),
  matches: z.object({ rulebook: text, params, events: count }).nullable(),
  known: z.array(z.object({ note: text, state: choice(["failing", "fixed", "changed"]), met: count })),
  notes: texts,
});

function readShard({ path, json }: ShardFile): z.output<typeof SHARD> & { readonly path: string } {
  try {
    return { ...decode(SHARD, json), path };
  } catch (error) {
    throw placed(path, error);
  }
}

/** The verdict that one process would have given. The files are known to be all the shards of one campaign. */
export function mergeVerdicts(files: readonly ShardFile[]): CheckVerdict {
  const shards = files.map(readShard);
  for (const field of ["engine", "rulebook", "params", "features", "keepGoing"] as const) {
    assertAlike(shards, field, (shard) => shard[field]);
  }
  assertAlike(shards, "known failures", (shard) => shard.known.map(({ note }) => note));
  const [{ seed, runs }, { path: _, ...first }] = [files[0] as ShardFile, shards[0] as (typeof shards)[number]];
  const total = (field: "runsDone" | "events" | "trades"): number =>
    shards.reduce((sum, shard) => sum + shard[field], 0);
  const findings = firstOfEachKind<Finding>(
    shards.flatMap((shard) => shard.findings),
    (finding) => finding,
    first.keepGoing,
  );
  const leading = shards.find((shard) => shard.findings.some((finding) => finding === findings[0]));
  return conclude({
    version: 1,
    command: "check",
    ...first,
    seed,
    runs,
    shard: WHOLE,
    runsDone: total("runsDone"),
    events: total("events"),
    trades: total("trades"),
    clauses: sumCounts(shards.map((shard) => shard.clauses)),
    notJudged: shards.map((shard) => shard.notJudged).reduce((a, b) => (b.length > a.length ? b : a)),
    findings,
    matches: leading?.matches ?? null,
    known: first.known.map(({ note, state }, index) => ({
      note,
      state: shards.map((shard) => shard.known[index]?.state).find((each) => each !== "failing") ?? state,
      met: shards.reduce((sum, shard) => sum + (shard.known[index]?.met ?? 0), 0),
    })),
    notes: leading?.notes ?? [...new Set(shards.flatMap((shard) => shard.notes))],
  });
}
