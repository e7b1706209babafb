import type { OrderEvent } from "../../../spec/model/events.js";
import { IEX_MAX_QTY, isNeverAccepted } from "../combinations.js";
import { ANY_INSTRUCTION, INSTRUCTIONS, inStyle, limitOrder } from "../pick-order.js";
import { offTick, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { pickLive } from "./requests.js";

function plainOrder(stage: Stage, random: Random): OrderEvent {
  const side = pickSide(stage, random);
  return limitOrder(stage, random, side, pickQty(stage, random), pickPrice(stage, random, side));
}

function offTickRequest(stage: Stage, random: Random): void {
  const live = stage.allows("replace") && random.chance(0.4) ? pickLive(stage, random) : undefined;
  const order = inStyle(stage, random, plainOrder(stage, random));
  const price = offTick(stage, random, order.price ?? stage.style.centre);
  if (live)
    stage.send({ type: "replace", t: stage.t, id: live.terms.id, price, ...random.pick([{}, { qty: order.qty }]) });
  else if (order.stopPrice !== undefined && stage.style.wild) stage.send({ ...order, stopPrice: price });
  else stage.send({ ...order, price });
}

function liveIdAgain(stage: Stage, random: Random): void {
  const live = pickLive(stage, random);
  if (live) stage.send(inStyle(stage, random, { ...plainOrder(stage, random), id: live.terms.id }));
}

/** Tries pairs of instructions until it has one that the venue never accepts. */
function badCombination(stage: Stage, random: Random): void {
  const names = ANY_INSTRUCTION.filter((name) => stage.allows(name));
  const plain = plainOrder(stage, random);
  const add = (order: OrderEvent): OrderEvent => INSTRUCTIONS[random.pick(names)](order, stage, random);
  for (let tries = names.length > 0 ? 20 : 0; tries > 0; tries--) {
    const order = add(add(plain));
    if (isNeverAccepted(order, stage.settings, stage.scope.rulebook) && stage.send(order)) return;
  }
}

function isoThatRests(stage: Stage, random: Random): void {
  stage.send({ ...plainOrder(stage, random), iso: true });
}

function displayInOddLots(stage: Stage, random: Random): void {
  const lot = stage.settings.roundLot ?? 1;
  const displayQty = Math.max(1, random.pick([lot - 1, lot + 1, lot >> 1, lot + (lot >> 1)]));
  stage.send({ ...plainOrder(stage, random), qty: 5 * lot, displayQty });
}

function largestOrder(stage: Stage, random: Random): void {
  const qty = IEX_MAX_QTY + random.between(0, 1);
  const live = stage.allows("replace") && random.chance(0.3) ? pickLive(stage, random) : undefined;
  stage.send(live ? { type: "replace", t: stage.t, id: live.terms.id, qty } : { ...plainOrder(stage, random), qty });
}

export const INVALID_MOVES: readonly Move[] = [
  { weight: 1, needs: ["validation"], play: offTickRequest },
  { weight: 0.6, needs: ["validation"], play: liveIdAgain },
  { weight: 2.5, needs: ["validation"], play: badCombination },
  { weight: 0.4, needs: ["validation", "iso"], play: isoThatRests },
  { weight: 0.4, needs: ["validation", "reserve"], family: "nyse", play: displayInOddLots },
  { weight: 0.6, needs: ["validation"], family: "iex", play: largestOrder },
];
