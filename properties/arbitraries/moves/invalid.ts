import type { OrderEvent } from "../../../spec/model/events.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder } from "../pick-order.js";
import { offTick, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { isNeverAccepted } from "../scope/combinations.js";
import { pickLive } from "./requests.js";

function plainOrder(market: Market, random: Random): OrderEvent {
  const side = pickSide(market, random);
  return limitOrder(market, random, side, pickQty(market, random), pickPrice(market, random, side));
}

function offTickRequest(market: Market, random: Random): void {
  const live = market.allows("replace") && random.chance(0.4) ? pickLive(market, random) : undefined;
  const order = addInstructions(market, random, plainOrder(market, random));
  const price = offTick(market, random, order.price ?? market.flow.centre);
  if (live)
    market.send({ type: "replace", t: market.t, id: live.terms.id, price, ...random.pick([{}, { qty: order.qty }]) });
  else if (order.stopPrice !== undefined && market.flow.unspecified) market.send({ ...order, stopPrice: price });
  else market.send({ ...order, price });
}

function liveIdAgain(market: Market, random: Random): void {
  const live = pickLive(market, random);
  if (live) market.send(addInstructions(market, random, { ...plainOrder(market, random), id: live.terms.id }));
}

/** Tries pairs of instructions until it has one that the venue never accepts. */
function badCombination(market: Market, random: Random): void {
  const instructions = [...market.instructions.values()];
  const plain = plainOrder(market, random);
  const add = (order: OrderEvent): OrderEvent => random.pick(instructions).add(order, market, random);
  for (let tries = instructions.length > 0 ? 20 : 0; tries > 0; tries--) {
    const order = add(add(plain));
    if (isNeverAccepted(order, market.settings, market.scope.rulebook) && market.send(order)) return;
  }
}

function isoThatRests(market: Market, random: Random): void {
  market.send({ ...plainOrder(market, random), iso: true });
}

function displayInOddLots(market: Market, random: Random): void {
  const lot = market.settings.roundLot ?? 1;
  const displayQty = Math.max(1, random.pick([lot - 1, lot + 1, lot >> 1, lot + (lot >> 1)]));
  market.send({ ...plainOrder(market, random), qty: 5 * lot, displayQty });
}

function largestOrder(market: Market, random: Random): void {
  const qty = (market.venue.maxQty as number) + random.between(0, 1);
  const live = market.allows("replace") && random.chance(0.3) ? pickLive(market, random) : undefined;
  market.send(live ? { type: "replace", t: market.t, id: live.terms.id, qty } : { ...plainOrder(market, random), qty });
}

export const INVALID_MOVES: readonly Move[] = [
  { weight: 1, needs: ["offTick"], play: offTickRequest },
  { weight: 0.6, needs: ["duplicateId"], play: liveIdAgain },
  { weight: 2.5, needs: ["badInstructions"], play: badCombination },
  { weight: 0.4, needs: ["badInstructions", "iso"], play: isoThatRests },
  {
    weight: 0.4,
    needs: ["badInstructions", "reserve"],
    suits: ({ venue }) => !!venue.displaysRoundLots,
    play: displayInOddLots,
  },
  { weight: 0.6, needs: ["badInstructions"], suits: ({ venue }) => !!venue.maxQty, play: largestOrder },
];
