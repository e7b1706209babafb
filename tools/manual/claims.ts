import type { Claim } from "../../properties/claims/claim.js";
import { claimsOf } from "../../properties/claims/index.js";
import type { TestedRulebook } from "../../properties/venue.js";
import { describeEvent, describeTime } from "../../spec/model/describe.prose.js";
import { groupedBy } from "../../src/collections.js";
import { describeStart } from "../../src/protocol/encode.js";
import { code, paragraphs, table } from "./markdown.js";

const row = ({ name, statement, features, refutation }: Claim): string[] => [
  code(name),
  statement,
  features.join(", "),
  refutation ? "**fails**" : "holds",
];

function refutationOf({ name, rulebook, params = {}, refutation }: Claim): string[] {
  if (!refutation) return [];
  const start = describeStart({ type: "start", rulebook, params });
  const events = refutation.events.map((event) => `${describeTime(event.t)}  ${describeEvent(event)}`);
  return [`### ${code(name)}`, ["```text", start, ...events, "```"].join("\n"), refutation.note];
}

export const claimsReference = (rulebooks: readonly TestedRulebook[]): string =>
  paragraphs(
    "# Every claim",
    "Each is written for a buy. [The filings' claims](../claims.md) has the method, and what the results come to.",
    ...groupedBy(claimsOf(rulebooks), ({ rulebook }) => rulebook).flatMap((claims) => [
      `## ${claims[0].rulebook}`,
      table(["claim", "statement", "its markets have", "result"], claims.map(row)),
      ...claims.flatMap(refutationOf),
    ]),
  );
