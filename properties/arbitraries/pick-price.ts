import type { Price } from "../../spec/model/price.js";
import type { Tier } from "../../spec/model/settings.js";
import { opposite, SIDES, type Side } from "../../spec/model/side.js";
import { pricesIn } from "./prices-in.js";
import type { Random } from "./random.js";
import type { Stage } from "./stage.js";
import { forward } from "./units.js";

/** Only a target to aim at, which is why it may be inexact. */
export function bufferAt(tiers: readonly Tier[] | undefined, price: number): number {
  const tier = tiers?.find(({ upTo }) => upTo === undefined || price <= upTo);
  if (tier === undefined) return 0;
  return "amount" in tier ? tier.amount : (price * Number(tier.percent)) / 100;
}

export function pickSide(stage: Stage, random: Random): Side {
  return random.chance(stage.style.buyShare) ? "buy" : "sell";
}

/** A price that something in the market already hangs on: a quote, an order, or a recent event. */
function landmark(stage: Stage, random: Random): Price {
  const side = random.pick(SIDES);
  const kind = random.between(0, 5);
  let price: Price | null | undefined;
  if (kind === 0) price = stage.away[side];
  else if (kind === 1) price = stage.rows(side)[0]?.price;
  else if (kind === 2) price = random.pick(stage.rows(side))?.[random.chance(0.5) ? "price" : "displayPrice"];
  else if (kind === 3) price = random.among(stage.live())?.terms[random.chance(0.5) ? "price" : "stopPrice"];
  if (price) return price;
  const recent = stage.steps.at(-random.between(1, 6));
  return (recent && random.pick(pricesIn(recent.event))) ?? stage.style.centre;
}

export const nearLandmark = (stage: Stage, random: Random): Price =>
  stage.grid.near(landmark(stage, random), random.edge());

/** On the order's own side of the centre. */
export const passivePrice = (stage: Stage, random: Random, side: Side): Price =>
  stage.ahead(side, stage.style.centre, -random.between(0, stage.style.spread));

/** At the best opposite price, or through it. */
export function aggressivePrice(stage: Stage, random: Random, side: Side): Price {
  const far = opposite(side);
  const best = (random.chance(0.7) ? stage.rows(far)[0]?.price : undefined) ?? stage.away[far] ?? stage.style.centre;
  return stage.ahead(side, best, random.chance(0.4) ? 0 : random.between(0, stage.style.spread + 1));
}

const farQuote = (stage: Stage, side: Side): Price => stage.quote(opposite(side)) ?? stage.style.centre;

export function fatFingerPrice(stage: Stage, random: Random, side: Side): Price {
  const quote = farQuote(stage, side);
  // The tier goes by the limit, which is not known until the buffer is.
  let limit: number = quote;
  for (let tries = random.pick([1, 4, 4]); tries > 0; tries--) {
    limit = quote + forward(side) * bufferAt(stage.settings.fatFingerBuffer, limit);
  }
  return stage.ahead(side, limit, random.pick([-1, 0, 0, 1, 1]));
}

/** At a whole number of drill-through buffers past the opposite quote, or at the fat finger threshold. */
export function bufferedPrice(stage: Stage, random: Random, side: Side): Price {
  if (random.chance(0.3)) return fatFingerPrice(stage, random, side);
  const quote = farQuote(stage, side);
  const buffers = forward(side) * random.between(1, 6);
  return stage.grid.near(quote + buffers * bufferAt(stage.settings.drillBuffer, quote), random.edge());
}

export function pickPrice(stage: Stage, random: Random, side: Side): Price {
  if (random.chance(0.25)) return nearLandmark(stage, random);
  if (random.chance(0.01)) return stage.grid.near(stage.style.centre * random.pick([0, 0.1, 0.5, 2, 10]));
  if (!random.chance(stage.style.aggression)) return passivePrice(stage, random, side);
  return stage.settings.drillBuffer && random.chance(0.5)
    ? bufferedPrice(stage, random, side)
    : aggressivePrice(stage, random, side);
}

/** Between two ticks: by half, by a finer tick, or by very little. */
export function offTick(stage: Stage, random: Random, price: Price): Price {
  const tick = stage.grid.tickAt(price);
  return (price + Math.ceil(tick / random.pick([2, 2, 5, 10, 100]))) as Price;
}
