import { z } from "zod";
import { ALL_MARKS } from "../../../spec/model/clause.js";
import type { Feature } from "../../../spec/model/features.js";
import { encodeSequence } from "../../protocol/encode.js";
import { choice, flag, list, reading, text, whole } from "../../protocol/schema-parts.js";
import { decodeSequence } from "../../protocol/sequence.js";
import { decodeParams, encodeParams } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";

// What is read of a shard's `--json`. Fields that a later release added are optional.

const count = whole(0, Number.MAX_SAFE_INTEGER);

const texts = list(text);
const counts = z.record(text, count, "expected an object of counts");
const rulebook = text.transform(reading((id) => findRulebook(id).id));
const params = z.unknown().transform(reading((json) => encodeParams(decodeParams(json))));
const sequence = list(z.unknown()).transform(reading((lines) => encodeSequence(decodeSequence(lines))));
const features = texts.transform((names) => names as Feature[]);

export const HEAD = z.object(
  {
    command: choice(["verify", "check"]),
    version: z.literal(1, "expected 1, the only version that this venuespec reads"),
    verdict: z.string().refine((verdict) => verdict !== "error", "expected a shard that came to a verdict"),
    seed: count,
    runs: count.nullable(),
    shard: z
      .object({ index: whole(1, 999_999), count: whole(1, 999_999) }, "expected a shard's index and count")
      .refine((shard) => shard.index <= shard.count, "expected an index that is at most the count"),
  },
  "expected the JSON object that `verify --json` or `check --json` prints",
);

const FAILURE = z.object(
  {
    run: count,
    rulebook,
    property: text,
    claim: text,
    clause: text.optional(),
    message: text,
    shrunkFrom: count,
    counterexample: sequence,
    secondRun: sequence.optional(),
  },
  "expected a failure or null",
);

export const VERIFY = z
  .object({
    verdict: choice(["held", "broken", "inconclusive"]),
    rulebooks: list(z.object({ id: rulebook, runs: count, events: count, clauses: counts, relations: counts })),
    failure: FAILURE.nullable(),
  })
  .refine(({ verdict, failure }) => verdict !== "broken" || failure, "a broken verdict with no failure");

const CLAUSE = z.looseObject({ id: text, title: text, statement: text, citation: text, mark: choice(ALL_MARKS) });

const FINDING = z.object({
  kind: choice(["difference", "died", "hung", "error", "nondeterministic"]),
  symptom: text,
  signature: text,
  invariant: z.object({ name: text, claim: text, message: text }).optional(),
  clause: CLAUSE.optional(),
  otherClauses: list(CLAUSE).optional(),
  expected: text,
  got: text,
  story: list(z.object({ number: count, time: text, event: text, outcome: texts })),
  counterexample: sequence,
  run: count,
  shrunkFrom: count,
  notes: texts,
  log: texts,
});

export const CHECK = z.object({
  engine: text,
  rulebook,
  params,
  keepGoing: flag,
  runsDone: count,
  events: count,
  trades: count,
  features: z.object({
    asked: features.nullable(),
    tested: features,
    notDeclared: features,
    notTested: z.record(text, text).optional(),
  }),
  clauses: counts,
  notJudged: texts,
  findings: list(FINDING),
  matches: z.object({ rulebook: text, params, events: count }).nullable(),
  known: list(z.object({ note: text, state: choice(["failing", "fixed", "changed"]), met: count })),
  limitsNotDeclared: texts.optional(),
  profile: params.optional(),
  waived: texts.optional(),
  notes: texts,
});
