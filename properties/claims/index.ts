import type { Sequence } from "../../spec/model/events.js";
import { marketSequence, type Played, type Scope } from "../arbitraries/index.js";
import type { OpenSubject } from "../subject.js";
import type { TestedRulebook } from "../venue.js";
import type { Claim } from "./claim.js";

export const claimsOf = (rulebooks: readonly TestedRulebook[]): Claim[] => [
  ...new Set(rulebooks.flatMap(({ properties }) => properties.claims ?? [])),
];

const LONGEST = 150;

export interface ClaimResult {
  /** The runs that had something of which the claim speaks. */
  readonly relevantRuns: number;
  /** Shrunk. Absent if the claim held in every run. */
  readonly counterexample?: Sequence;
}

/** Tries a claim on generated markets, in none of which an unsettled clause fires. */
export async function tryClaim(
  claim: Claim,
  rulebook: TestedRulebook,
  open: OpenSubject,
  seed: number,
  runs: number,
): Promise<ClaimResult> {
  const scope: Scope = { rulebook, params: claim.params ?? {}, features: new Set(claim.features), settledOnly: true };
  const markets = marketSequence(scope, open);
  const refutes = ({ sequence }: Played): boolean => claim.judge(sequence, open) === "fails";
  let relevantRuns = 0;
  for (let run = 0; run < runs; run++) {
    const { sequence } = markets.run(seed, run);
    // Some claims replay the sequence for each order in it.
    if (sequence.events.length > LONGEST) continue;
    const ruling = claim.judge(sequence, open);
    if (ruling !== "silent") relevantRuns += 1;
    if (ruling === "fails")
      return { relevantRuns, counterexample: (await markets.minimise(sequence, refutes)).sequence };
  }
  return { relevantRuns };
}
