import type { Price } from "../../../../spec/model/price.js";
import type { Tier } from "../../../../spec/model/settings.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market } from "../../../arbitraries/market.js";
import type { Random } from "../../../arbitraries/random.js";
import { forward } from "../../../arbitraries/units.js";

/** Only a target to aim at, which is why it may be inexact. */
export function bufferAt(tiers: readonly Tier[] | undefined, price: number): number {
  const tier = tiers?.find(({ upTo }) => upTo === undefined || price <= upTo);
  if (tier === undefined) return 0;
  return "amount" in tier ? tier.amount : (price * Number(tier.percent)) / 100;
}

const farQuote = (market: Market, side: Side): Price => market.quote(opposite(side)) ?? market.flow.centre;

export function fatFingerPrice(market: Market, random: Random, side: Side): Price {
  const quote = farQuote(market, side);
  const { fatFingerBuffer, fatFingerBufferOutsideRth } = market.settings;
  const isOutside = market.calendar.phaseAt(market.t) !== "rth" && random.chance(0.85);
  const tiers = isOutside ? fatFingerBufferOutsideRth : fatFingerBuffer;
  // The tier goes by the limit, which is not known until the buffer is.
  let limit: number = quote;
  for (let tries = random.pick([1, 4, 4]); tries > 0; tries--) {
    limit = quote + forward(side) * bufferAt(tiers, limit);
  }
  return market.ahead(side, limit, random.pick([-1, 0, 0, 1, 1]));
}

/** At a whole number of drill-through buffers past the opposite quote, or at the fat finger threshold. */
export function bufferedPrice(market: Market, random: Random, side: Side): Price {
  if (random.chance(0.3)) return fatFingerPrice(market, random, side);
  const quote = farQuote(market, side);
  const buffers = forward(side) * random.between(1, 6);
  return market.grid.near(quote + buffers * bufferAt(market.settings.drillBuffer, quote), random.edge());
}
