import type { TestedRulebook } from "../venue.js";
import { BOOK_CLAIMS } from "./common/book.js";
import { CITATIONS } from "./common/citations.js";
import { LIFECYCLE_CLAIMS } from "./common/lifecycle.js";
import { MATCHING_CLAIMS } from "./common/matching.js";
import { PRO_RATA_CLAIMS } from "./common/pro-rata.js";
import { REPORT_CLAIMS } from "./common/reports.js";
import { TRADE_CLAIMS } from "./common/trades.js";
import type { Claim } from "./invariant.js";
import { Venue } from "./ledger/venue.js";
import { Panel } from "./panel.js";

const COMMON = [
  ...TRADE_CLAIMS,
  ...BOOK_CLAIMS,
  ...LIFECYCLE_CLAIMS,
  ...MATCHING_CLAIMS,
  ...PRO_RATA_CLAIMS,
  ...REPORT_CLAIMS,
  CITATIONS,
];

const panels = new WeakMap<TestedRulebook, Panel>();

export const venueOf = ({ properties }: TestedRulebook): typeof Venue => properties.invariants?.venue ?? Venue;

/** The claims that state a clause of this rulebook, each with just those clauses. The venue's own come first. */
export const claimsFor = ({ properties, clauses }: TestedRulebook): Claim[] =>
  [...(properties.invariants?.claims ?? []), ...COMMON]
    .map((claim) => ({ ...claim, clauses: claim.clauses.filter((id) => clauses.some((clause) => clause.id === id)) }))
    .filter((claim) => claim.clauses.length > 0);

export function panelOf(rulebook: TestedRulebook): Panel {
  const panel = panels.get(rulebook) ?? new Panel(claimsFor(rulebook));
  panels.set(rulebook, panel);
  return panel;
}
