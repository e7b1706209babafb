import { Exact, type Price } from "../../../../spec/model/price.js";
import type { Tier } from "../../../../spec/model/settings.js";
import type { Rules } from "../../../invariants/rules.js";

/** Before SR-CboeBZX-2022-049: the periods are counted, and LOC orders meet the fat finger check. */
export const isOldBzx = ({ clauses }: Rules): boolean => clauses.has("cboe.last-period");

/** After SR-CboeEDGX-2023-048: one process a side, which market orders enter and which the NBBO restarts. */
export const isNewEdgx = ({ clauses }: Rules): boolean => clauses.has("cboe.join");

/** The buffer for a price. A percentage that falls between two units is rounded as asked. */
export function bufferAt(tiers: readonly Tier[], price: Price, round: "ceil" | "floor", base = price): number {
  const tier = tiers.find(({ upTo }) => upTo === undefined || price <= upTo) ?? tiers.at(-1);
  if (!tier) return 0;
  return "amount" in tier ? tier.amount : new Exact(base).times(tier.percent).div(100)[round]().toNumber();
}

export const isEdgx = (clauses: ReadonlySet<string>): boolean => clauses.has("cboe.bulk-no-take");
