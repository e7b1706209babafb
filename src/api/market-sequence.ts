import type fc from "fast-check";
import { marketSequence as sequencesIn } from "../../properties/arbitraries/index.js";
import { declares } from "../../spec/model/features.js";
import type { Limits } from "../../spec/model/limits.js";
import { settingsOf } from "../engine/modelled.js";
import { openReference } from "../engine/reference.js";
import { encodeSequence } from "../protocol/encode.js";
import { decodeParams, type WireEvent, type WireParams } from "../protocol/wire.js";
import { findRulebook } from "../registry.js";
import { readFeatures } from "../runner/check/terms.js";
import { readHello } from "../transports/hello.js";
import type { EngineUnderTest } from "../transports/in-process.js";
import type { Start } from "./reference-engine.js";

/** `features` and `limits` are those of a `hello` reply, and mean the same when left out. */
export interface SequenceOptions extends Start, Pick<EngineUnderTest, "features" | "limits"> {}

export interface WireSequence {
  readonly start: { readonly rulebook: string; readonly params: WireParams };
  readonly events: Exclude<WireEvent, { type: "start" }>[];
}

/** The markets that `check` sends, as a fast-check arbitrary. They shrink as `check` shrinks them. */
export function marketSequence(options: SequenceOptions): fc.Arbitrary<WireSequence> {
  const rulebook = findRulebook(options.rulebook);
  const params = decodeParams(options.params ?? {});
  settingsOf(rulebook, params);
  const hello = readHello({ protocol: 1, rulebooks: [], features: options.features, limits: options.limits });
  readFeatures(hello.features ?? []);
  const features = new Set(rulebook.features.filter((name) => declares(hello.features, name)));
  const scope = { rulebook, params, features, limits: (hello.limits ?? {}) as Limits, settledOnly: true };
  return sequencesIn(scope, (start) => openReference(start, rulebook)).map((sequence) => {
    const [start, ...events] = encodeSequence(sequence);
    return { start, events } as WireSequence;
  });
}
