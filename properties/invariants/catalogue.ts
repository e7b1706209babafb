import type { RulebookInfo } from "../../spec/market/rulebook.js";
import { CBOE_CLAIMS } from "./cboe/claims.js";
import { Cboe } from "./cboe/venue.js";
import { BOOK_CLAIMS } from "./common/book.js";
import { CITATIONS } from "./common/citations.js";
import { LIFECYCLE_CLAIMS } from "./common/lifecycle.js";
import { MATCHING_CLAIMS } from "./common/matching.js";
import { PRO_RATA_CLAIMS } from "./common/pro-rata.js";
import { REPORT_CLAIMS } from "./common/reports.js";
import { TRADE_CLAIMS } from "./common/trades.js";
import { D_LIMIT_CLAIMS } from "./iex/d-limit.js";
import { SLIDING_CLAIMS } from "./iex/sliding.js";
import { Iex } from "./iex/venue.js";
import type { Claim } from "./invariant.js";
import { Venue } from "./ledger/venue.js";
import { PRICING_CLAIMS } from "./nyse/pricing.js";
import { RESERVE_CLAIMS } from "./nyse/reserve.js";
import { Nyse } from "./nyse/venue.js";
import { Panel } from "./panel.js";
import { PRICE_TIME_CLAIMS } from "./price-time/claims.js";
import { PriceTime } from "./price-time/venue.js";

const FAMILIES: Readonly<Record<string, { readonly venue: typeof Venue; readonly claims: readonly Claim[] }>> = {
  "price-time": { venue: PriceTime, claims: PRICE_TIME_CLAIMS },
  iex: { venue: Iex, claims: [...D_LIMIT_CLAIMS, ...SLIDING_CLAIMS] },
  cboe: { venue: Cboe, claims: CBOE_CLAIMS },
  nyse: { venue: Nyse, claims: [...PRICING_CLAIMS, ...RESERVE_CLAIMS] },
};

const COMMON = [
  ...TRADE_CLAIMS,
  ...BOOK_CLAIMS,
  ...LIFECYCLE_CLAIMS,
  ...MATCHING_CLAIMS,
  ...PRO_RATA_CLAIMS,
  ...REPORT_CLAIMS,
  CITATIONS,
];

const panels = new WeakMap<RulebookInfo, Panel>();

export const venueOf = ({ family }: RulebookInfo): typeof Venue => FAMILIES[family]?.venue ?? Venue;

/** The claims that state a clause of this rulebook, each with just those clauses. The venue's own come first. */
export const claimsFor = ({ family, clauses }: RulebookInfo): Claim[] =>
  [...(FAMILIES[family]?.claims ?? []), ...COMMON]
    .map((claim) => ({ ...claim, clauses: claim.clauses.filter((id) => clauses.some((clause) => clause.id === id)) }))
    .filter((claim) => claim.clauses.length > 0);

export function panelOf(rulebook: RulebookInfo): Panel {
  const panel = panels.get(rulebook) ?? new Panel(claimsFor(rulebook));
  panels.set(rulebook, panel);
  return panel;
}
