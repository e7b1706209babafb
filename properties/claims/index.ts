import type { Sequence } from "../../spec/model/events.js";
import { inScope, planOfRun, play, type Scope } from "../arbitraries/index.js";
import { minimise } from "../arbitraries/minimise.js";
import type { OpenSubject } from "../subject.js";
import type { TestedRulebook } from "../venue.js";
import type { Claim } from "./claim.js";

export const claimsOf = (rulebooks: readonly TestedRulebook[]): Claim[] => [
  ...new Set(rulebooks.flatMap(({ properties }) => properties.claims ?? [])),
];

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
  const refutes = (candidate: Sequence): boolean =>
    inScope(candidate, scope, open) && claim.judge(candidate, open) === "fails";
  let relevantRuns = 0;
  for (let run = 0; run < runs; run++) {
    const { sequence } = play({ ...planOfRun(scope, seed, run), crowd: 0 }, scope, open);
    const ruling = claim.judge(sequence, open);
    if (ruling !== "silent") relevantRuns += 1;
    if (ruling === "fails") return { relevantRuns, counterexample: await minimise(sequence, refutes) };
  }
  return { relevantRuns };
}
