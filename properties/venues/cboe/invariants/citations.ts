import { atCeiling, type Fits, moves } from "../../../invariants/ledger/fits.js";
import { slidingCitations } from "../../../invariants/sliding.js";

export const CITATIONS: Readonly<Record<string, Fits>> = {
  ...slidingCitations("cboe.slide"),
  "cboe.drill-post": (o, { price }) => price === o.ceiling && o.why !== "cboe.no-reference" && o.why !== "cboe.bulk",
  "cboe.drill-step": atCeiling,
  "cboe.restart": atCeiling,
  "cboe.join": atCeiling,
  "cboe.boundary": atCeiling,
  "cboe.leave-at-limit": (o, r, l) => atCeiling(o, r, l) && moves(o),
  "cboe.leave-past-limit": (o, r, l) => atCeiling(o, r, l) && moves(o),
  "cboe.no-bid-limit": atCeiling,
};
