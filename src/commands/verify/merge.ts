import { z } from "zod";
import { InputError } from "../../../spec/model/input-error.js";
import { decode, name, reading } from "../../protocol/schema-parts.js";
import type { WireEvent } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import { WHOLE } from "../../runner/campaign/campaign.js";
import { assertAlike, count, type ShardFile } from "../../runner/campaign/shards.js";
import { placed } from "../../text/complaints.js";
import { offTheWire } from "./saved-sequence.js";
import { type VerifyVerdict, verdictOf } from "./verdict.js";

const text = z.string("expected text");
const counts = z.record(name, count, "expected an object of counts");
const rulebook = name.transform(reading((id) => findRulebook(id).id));

const sequence = z.array(z.unknown(), "expected a list of events").transform(
  reading((lines) => {
    offTheWire(lines);
    return lines as WireEvent[];
  }),
);

const failure = z.object(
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

const tally = z.object(
  { id: rulebook, runs: count, events: count, clauses: counts, relations: counts },
  "expected a rulebook's counts",
);

const body = z.object({
  verdict: z.enum(["held", "broken", "inconclusive"], "expected held, broken or inconclusive"),
  rulebooks: z.array(tally, "expected a list of rulebooks"),
  failure: failure.nullable(),
});

function bodyOf({ path, json }: ShardFile): z.output<typeof body> & { path: string } {
  try {
    const read = decode(body, json);
    if (read.verdict === "broken" && read.failure === null) throw new InputError("a broken verdict with no failure");
    return { ...read, path };
  } catch (error) {
    throw placed(path, error);
  }
}

/** The verdict that one machine would have reached on all of the shards' runs. */
export function mergeVerify(shards: readonly ShardFile[]): VerifyVerdict {
  const bodies = shards.map(bodyOf);
  assertAlike(bodies, "rulebooks", (each) => each.rulebooks.map(({ id }) => id));
  const { seed, runs } = shards[0] as ShardFile;
  return verdictOf(
    { seed, runs, shard: WHOLE },
    bodies.flatMap((each) => each.rulebooks),
    bodies.map((each) => each.failure),
  );
}
