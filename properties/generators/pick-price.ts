import type { Price } from "../../spec/market/price.js";
import type { Tier } from "../../spec/market/settings.js";
import { opposite, SIDES, type Side } from "../../spec/market/side.js";
import type { Dice } from "./dice.js";
import { pricesIn } from "./prices-in.js";
import type { Stage } from "./stage.js";
import { forward } from "./units.js";

/** Only a target to aim at, which is why it may be inexact. */
export function bufferAt(tiers: readonly Tier[] | undefined, price: number): number {
  const tier = tiers?.find(({ upTo }) => upTo === undefined || price <= upTo);
  if (tier === undefined) return 0;
  return "amount" in tier ? tier.amount : (price * Number(tier.percent)) / 100;
}

export function pickSide(stage: Stage, dice: Dice): Side {
  return dice.chance(stage.style.buyShare) ? "buy" : "sell";
}

/** A price that something in the market already hangs on: a quote, an order, or a recent event. */
function landmark(stage: Stage, dice: Dice): Price {
  const side = dice.pick(SIDES);
  const kind = dice.between(0, 5);
  let price: Price | null | undefined;
  if (kind === 0) price = stage.away[side];
  else if (kind === 1) price = stage.rows(side)[0]?.price;
  else if (kind === 2) price = dice.pick(stage.rows(side))?.[dice.chance(0.5) ? "price" : "displayPrice"];
  else if (kind === 3) price = dice.among(stage.live())?.terms[dice.chance(0.5) ? "price" : "stopPrice"];
  if (price) return price;
  const recent = stage.steps.at(-dice.between(1, 6));
  return (recent && dice.pick(pricesIn(recent.event))) ?? stage.style.centre;
}

export const nearLandmark = (stage: Stage, dice: Dice): Price => stage.grid.near(landmark(stage, dice), dice.edge());

/** On the order's own side of the centre. */
export const passivePrice = (stage: Stage, dice: Dice, side: Side): Price =>
  stage.ahead(side, stage.style.centre, -dice.between(0, stage.style.spread));

/** At the best opposite price, or through it. */
export function aggressivePrice(stage: Stage, dice: Dice, side: Side): Price {
  const far = opposite(side);
  const best = (dice.chance(0.7) ? stage.rows(far)[0]?.price : undefined) ?? stage.away[far] ?? stage.style.centre;
  return stage.ahead(side, best, dice.chance(0.4) ? 0 : dice.between(0, stage.style.spread + 1));
}

const farQuote = (stage: Stage, side: Side): Price => stage.quote(opposite(side)) ?? stage.style.centre;

export function fatFingerPrice(stage: Stage, dice: Dice, side: Side): Price {
  const quote = farQuote(stage, side);
  // The tier goes by the limit, which is not known until the buffer is.
  let limit: number = quote;
  for (let tries = dice.pick([1, 4, 4]); tries > 0; tries--) {
    limit = quote + forward(side) * bufferAt(stage.settings.fatFingerBuffer, limit);
  }
  return stage.ahead(side, limit, dice.pick([-1, 0, 0, 1, 1]));
}

/** At a whole number of drill-through buffers past the opposite quote, or at the fat finger threshold. */
export function bufferedPrice(stage: Stage, dice: Dice, side: Side): Price {
  if (dice.chance(0.3)) return fatFingerPrice(stage, dice, side);
  const quote = farQuote(stage, side);
  const buffers = forward(side) * dice.between(1, 6);
  return stage.grid.near(quote + buffers * bufferAt(stage.settings.drillBuffer, quote), dice.edge());
}

export function pickPrice(stage: Stage, dice: Dice, side: Side): Price {
  if (dice.chance(0.25)) return nearLandmark(stage, dice);
  if (dice.chance(0.01)) return stage.grid.near(stage.style.centre * dice.pick([0, 0.1, 0.5, 2, 10]));
  if (!dice.chance(stage.style.aggression)) return passivePrice(stage, dice, side);
  return stage.settings.drillBuffer && dice.chance(0.5)
    ? bufferedPrice(stage, dice, side)
    : aggressivePrice(stage, dice, side);
}

/** Between two ticks: by half, by a finer tick, or by very little. */
export function offTick(stage: Stage, dice: Dice, price: Price): Price {
  const tick = stage.grid.tickAt(price);
  return (price + Math.ceil(tick / dice.pick([2, 2, 5, 10, 100]))) as Price;
}
