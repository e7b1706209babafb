import type { Decimal } from "decimal.js";
import type { Rule } from "../../common/citing.prose.js";
import { Exact, type Price } from "../../model/price.js";
import type { Tier } from "../../model/settings.js";
import type { BySide } from "../../model/side.js";
import { bufferAt } from "./buffers.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

// Each gives the sign of how far past its threshold an order is, and notes any reading that decides it.

/** A buy's limit, the NBO, and how far the first is above the second. */
export interface Prices {
  readonly limit: Price;
  readonly quote: Price;
  readonly through: number;
}

const excess = (amount: number, threshold: Decimal): number => -threshold.comparedTo(amount);

function noteIfApart(one: number, other: number, reading: Rule, { context }: Cboe): void {
  if (one > 0 !== other > 0) context.note(reading);
}

/** BZX 21.17(b). The limit may be up to the buffer above the NBO. */
export function fatFingerExcess(prices: Prices, applies: boolean, venue: Cboe): number {
  const { fatFingerBuffer, fatFingerBufferOutsideRth, fatFingerPercentOf } = venue.settings;
  const over = (tiers: readonly Tier[], base: Price): number =>
    excess(prices.through, bufferAt(tiers, prices.limit, base));
  const isRegular = venue.sessions.phase === "rth";
  const tiers = isRegular ? fatFingerBuffer : fatFingerBufferOutsideRth;
  const found = over(tiers, prices[fatFingerPercentOf]);
  if (!applies) return found;
  noteIfApart(over(tiers, prices.limit), over(tiers, prices.quote), cboe.fatFingerPercent, venue);
  if (isRegular) return found;
  if (found >= 0) venue.context.note(cboe.fatFingerOutside);
  noteIfApart(found, over(fatFingerBuffer, prices[fatFingerPercentOf]), cboe.fatFingerOutsideQuote, venue);
  return found;
}

/** BOE §1.6.7.5. */
export function bulkExcess(prices: Prices, venue: Cboe): number {
  const { bulkPercent, bulkMin, bulkMax, bulkPercentOf } = venue.settings;
  const over = (base: Price): number =>
    excess(prices.through, Exact.max(Exact.min(new Exact(base).times(bulkPercent).div(100), bulkMax), bulkMin));
  noteIfApart(over(prices.limit), over(prices.quote), cboe.bulkPriceBase, venue);
  return over(prices[bulkPercentOf]);
}

/** EDGX 21.17(a)(1). The NBBO may be as wide as a percentage of its midpoint, held between a minimum and a maximum. */
export function widthExcess({ buy: bid, sell: offer }: BySide<Price | null>, applies: boolean, venue: Cboe): number {
  if (offer === null) return -1;
  const { widthPercent, widthMin, widthMax, widthCountsNoBidAsZero } = venue.settings;
  const ofMidpoint = new Exact((bid ?? 0) + offer).div(2).times(widthPercent).div(100);
  const found = excess(offer - (bid ?? 0), Exact.min(Exact.max(ofMidpoint, widthMin), widthMax));
  if (bid !== null) return found;
  if (applies && found > 0) venue.context.note(cboe.widthOneSided);
  return widthCountsNoBidAsZero ? found : -1;
}
