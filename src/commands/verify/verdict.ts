import type { WireEvent } from "../../protocol/wire-types.js";
import { type CampaignRecord, earliest } from "../../runner/campaign/campaign.js";
import { sumCounts } from "../../runner/campaign/counts.js";
import type { Tally } from "./verifier.js";

export interface ShrunkFailure {
  readonly run: number;
  readonly rulebook: string;
  readonly property: string;
  readonly claim: string;
  readonly clause?: string;
  readonly message: string;
  /** The number of events before shrinking. */
  readonly shrunkFrom: number;
  readonly counterexample: readonly WireEvent[];
  /** For a property of two runs, the second. */
  readonly secondRun?: readonly WireEvent[];
}

/** What `verify --json` prints. */
export interface VerifyVerdict extends CampaignRecord {
  readonly version: 1;
  readonly command: "verify";
  readonly verdict: "held" | "broken" | "inconclusive";
  readonly events: number;
  readonly rulebooks: readonly (Tally & { readonly neverFired: readonly string[] })[];
  readonly failure: ShrunkFailure | null;
}

const total = (tallies: readonly Tally[], field: "runs" | "events"): number =>
  tallies.reduce((sum, tally) => sum + tally[field], 0);

function sumTallies(id: string, tallies: readonly Tally[]): VerifyVerdict["rulebooks"][number] {
  const clauses = sumCounts(tallies.map((tally) => tally.clauses));
  const relations = Object.entries(sumCounts(tallies.map((tally) => tally.relations)));
  return {
    id,
    runs: total(tallies, "runs"),
    events: total(tallies, "events"),
    clauses,
    neverFired: Object.keys(clauses).filter((clause) => clauses[clause] === 0),
    relations: Object.fromEntries(relations.sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

/** Puts together the work of several workers, or of several shards. */
export function verdictOf(
  campaign: CampaignRecord,
  tallies: readonly Tally[],
  failures: readonly (ShrunkFailure | null | undefined)[],
): VerifyVerdict {
  const ids = [...new Set(tallies.map((tally) => tally.id))];
  const rulebooks = ids.map((id) =>
    sumTallies(
      id,
      tallies.filter((tally) => tally.id === id),
    ),
  );
  const events = total(rulebooks, "events");
  const failure = earliest(failures) ?? null;
  const verdict = failure ? "broken" : events > 0 ? "held" : "inconclusive";
  return { version: 1, command: "verify", verdict, ...campaign, events, rulebooks, failure };
}
