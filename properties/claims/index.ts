import type { Sequence } from "../../spec/model/events.js";
import { inScope, planOfRun, play, type Scope } from "../arbitraries/index.js";
import { minimise } from "../arbitraries/minimise.js";
import type { OpenSubject } from "../subject.js";
import type { TestedRulebook } from "../venue.js";
import { BZX_CLAIMS } from "../venues/cboe/claims/bzx.js";
import { EDGX_CLAIMS } from "../venues/cboe/claims/edgx.js";
import { IEX_CLAIMS } from "../venues/iex/claims/filing.js";
import { NYSE_CLAIMS } from "../venues/nyse/claims/filing.js";
import type { Claim } from "./claim.js";

export const CLAIMS: readonly Claim[] = [...IEX_CLAIMS, ...BZX_CLAIMS, ...EDGX_CLAIMS, ...NYSE_CLAIMS];

export interface Trial {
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
): Promise<Trial> {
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
