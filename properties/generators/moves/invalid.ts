import type { OrderEvent } from "../../../spec/market/events.js";
import { IEX_MAX_QTY, isNeverAccepted } from "../combinations.js";
import type { Dice } from "../dice.js";
import { ANY_INSTRUCTION, INSTRUCTIONS, inStyle, limitOrder } from "../pick-order.js";
import { offTick, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { pickLive } from "./requests.js";

function plainOrder(stage: Stage, dice: Dice): OrderEvent {
  const side = pickSide(stage, dice);
  return limitOrder(stage, dice, side, pickQty(stage, dice), pickPrice(stage, dice, side));
}

function offTickRequest(stage: Stage, dice: Dice): void {
  const live = stage.allows("replace") && dice.chance(0.4) ? pickLive(stage, dice) : undefined;
  const order = inStyle(stage, dice, plainOrder(stage, dice));
  const price = offTick(stage, dice, order.price ?? stage.style.centre);
  if (live)
    stage.send({ type: "replace", t: stage.t, id: live.terms.id, price, ...dice.pick([{}, { qty: order.qty }]) });
  else if (order.stopPrice !== undefined && stage.style.wild) stage.send({ ...order, stopPrice: price });
  else stage.send({ ...order, price });
}

function liveIdAgain(stage: Stage, dice: Dice): void {
  const live = pickLive(stage, dice);
  if (live) stage.send(inStyle(stage, dice, { ...plainOrder(stage, dice), id: live.terms.id }));
}

/** Tries pairs of instructions until it has one that the venue never accepts. */
function badCombination(stage: Stage, dice: Dice): void {
  const names = ANY_INSTRUCTION.filter((name) => stage.allows(name));
  const plain = plainOrder(stage, dice);
  const add = (order: OrderEvent): OrderEvent => INSTRUCTIONS[dice.pick(names)](order, stage, dice);
  for (let tries = names.length > 0 ? 20 : 0; tries > 0; tries--) {
    const order = add(add(plain));
    if (isNeverAccepted(order, stage.settings, stage.scope.rulebook) && stage.send(order)) return;
  }
}

function isoThatRests(stage: Stage, dice: Dice): void {
  stage.send({ ...plainOrder(stage, dice), iso: true });
}

function displayInOddLots(stage: Stage, dice: Dice): void {
  const lot = stage.settings.roundLot ?? 1;
  const displayQty = Math.max(1, dice.pick([lot - 1, lot + 1, lot >> 1, lot + (lot >> 1)]));
  stage.send({ ...plainOrder(stage, dice), qty: 5 * lot, displayQty });
}

function largestOrder(stage: Stage, dice: Dice): void {
  const qty = IEX_MAX_QTY + dice.between(0, 1);
  const live = stage.allows("replace") && dice.chance(0.3) ? pickLive(stage, dice) : undefined;
  stage.send(live ? { type: "replace", t: stage.t, id: live.terms.id, qty } : { ...plainOrder(stage, dice), qty });
}

export const INVALID_MOVES: readonly Move[] = [
  { weight: 1, needs: ["validation"], play: offTickRequest },
  { weight: 0.6, needs: ["validation"], play: liveIdAgain },
  { weight: 2.5, needs: ["validation"], play: badCombination },
  { weight: 0.4, needs: ["validation", "iso"], play: isoThatRests },
  { weight: 0.4, needs: ["validation", "reserve"], family: "nyse", play: displayInOddLots },
  { weight: 0.6, needs: ["validation"], family: "iex", play: largestOrder },
];
