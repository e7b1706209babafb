import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Params } from "../../spec/model/settings.js";
import type { OpenSubject } from "../subject.js";

/** "silent": the sequence has nothing that the claim speaks of. */
export type Ruling = "silent" | "holds" | "fails";

export interface Refutation {
  /** They refute the claim, and no longer do with any one left out. */
  readonly events: readonly MarketEvent[];
  /** What happens in them, and the readings on which that depends. */
  readonly note: string;
}

/** Something that a filing says in favour of its change, stated so that one sequence can refute it. */
export interface Claim {
  readonly name: string;
  /** The version that the filing brought in. */
  readonly rulebook: string;
  readonly params?: Params;
  /** What its markets are made of, beside Day limit orders. No id is used twice. */
  readonly features: readonly Feature[];
  /** Written for a buy. */
  readonly statement: string;
  /** Given if the claim fails in our model. */
  readonly refutation?: Refutation;
  judge(sequence: Sequence, open: OpenSubject): Ruling;
}

/** From whether the claim is true of each instance of it in a sequence. */
export function rulingOn(instances: readonly boolean[]): Ruling {
  if (instances.length === 0) return "silent";
  return instances.every(Boolean) ? "holds" : "fails";
}
