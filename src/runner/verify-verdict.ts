import type { RulebookCounts, VerifyVerdict } from "../verdict/verify.js";
import type { CampaignRecord } from "./campaign/campaign.js";
import { neverFired, sum, sumCounts } from "./tally.js";

/** Puts together the work of several workers, or of several shards. */
export function verifyVerdictOf(
  campaign: CampaignRecord,
  parts: readonly RulebookCounts[],
  failure: VerifyVerdict["failure"] = null,
): VerifyVerdict {
  const rulebooks = [...new Set(parts.map(({ id }) => id))].map((id) => {
    const own = parts.filter((part) => part.id === id);
    const clauses = sumCounts(own.map((part) => part.clauses));
    const relations = Object.entries(sumCounts(own.map((part) => part.relations)));
    return {
      id,
      runs: sum(own, ({ runs }) => runs),
      events: sum(own, ({ events }) => events),
      clauses,
      neverFired: neverFired(clauses),
      relations: Object.fromEntries(relations.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  });
  const events = sum(rulebooks, (each) => each.events);
  const verdict = failure ? "broken" : events > 0 ? "held" : "inconclusive";
  return { version: 1, command: "verify", verdict, ...campaign, events, rulebooks, failure };
}
