import type { ReplaceEvent } from "../../../spec/market/events.js";
import { opposite } from "../../../spec/market/side.js";
import type { LiveOrder } from "../../subject.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder } from "../pick-order.js";
import { aggressivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { nibble } from "./orders.js";

/** Favours an order with something going on: one that is held, timed or partly filled. */
export function pickLive(stage: Stage, dice: Dice): LiveOrder | undefined {
  const live = stage.live();
  const busy = dice.chance(0.4)
    ? live.filter((each) => each.held || each.timer !== null || each.open < each.terms.qty)
    : [];
  return dice.among(busy.length > 0 ? busy : live);
}

export function cancel(stage: Stage, dice: Dice, order = pickLive(stage, dice)): void {
  if (order) stage.send({ type: "cancel", t: stage.t, id: order.terms.id });
}

export function reduce(stage: Stage, dice: Dice, order = pickLive(stage, dice)): void {
  if (order === undefined || order.open < 2) return;
  const { open, terms } = order;
  const threshold = (terms.displayQty || stage.style.lot) + dice.edge();
  const qty = dice.pick([1, open - 1, dice.between(1, open - 1), Math.max(1, Math.min(open - 1, threshold))]);
  const event: ReplaceEvent = { type: "replace", t: stage.t, id: terms.id, qty };
  const restatesPrice = terms.price !== undefined && stage.allows("replace") && dice.chance(0.15);
  stage.send(restatesPrice ? { ...event, price: terms.price } : event);
}

export function replace(stage: Stage, dice: Dice, order = pickLive(stage, dice)): void {
  if (order === undefined) return;
  const { open, terms } = order;
  const { id, side } = terms;
  const qty = heldToLimits(stage, dice.pick([open + 1, open + pickQty(stage, dice), terms.qty, open - 1, open]));
  const nudged = stage.grid.near(terms.price ?? stage.style.centre, dice.pick([-1, 1]));
  const price = dice.pick([nudged, pickPrice(stage, dice, side), aggressivePrice(stage, dice, side)]);
  const change = dice.pick([{ qty }, { price }, { price }, { qty, price }]);
  const unchanged = (change.qty ?? open) === open && (change.price ?? terms.price) === terms.price;
  if (!(unchanged && stage.scope.settledOnly)) stage.send({ type: "replace", t: stage.t, id, ...change });
}

/** Changes an order in a queue, and then trades there to show where it stands. */
function changeThenTrade(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const id = stage.rows(side)[dice.pick([0, 0, 1, 2])]?.id;
  const order = stage.live().find((each) => each.terms.id === id);
  if (order === undefined) return;
  dice.pick([cancel, reduce, replace])(stage, dice, order);
  nibble(stage, dice, opposite(side));
}

/** An id that has finished or, failing that, one that no order has had yet. */
function deadId(stage: Stage, dice: Dice): string {
  const live = new Set(stage.live().map((order) => order.terms.id));
  const finished = dice.chance(0.85) ? stage.orders.filter((order) => !live.has(order.id)) : [];
  return dice.among(finished)?.id ?? stage.nextId();
}

function cancelDead(stage: Stage, dice: Dice): void {
  stage.send({ type: "cancel", t: stage.t, id: deadId(stage, dice) });
}

function replaceDead(stage: Stage, dice: Dice): void {
  const event = { type: "replace", t: stage.t, id: deadId(stage, dice) } as const;
  if (!stage.allows("replace") || dice.chance(0.3)) stage.send({ ...event, qty: 1 });
  else stage.send({ ...event, qty: pickQty(stage, dice), price: pickPrice(stage, dice, pickSide(stage, dice)) });
}

/** Brings an id back at once, so that anything left over from its last order meets the new one. */
function reuseId(stage: Stage, dice: Dice): void {
  const old = dice.chance(0.5) && stage.allows("cancel") ? pickLive(stage, dice) : undefined;
  if (old) cancel(stage, dice, old);
  const side = old && dice.chance(0.7) ? old.terms.side : pickSide(stage, dice);
  const price = (dice.chance(0.5) ? old?.terms.price : undefined) ?? pickPrice(stage, dice, side);
  const order = limitOrder(stage, dice, side, pickQty(stage, dice), price);
  stage.send(inStyle(stage, dice, { ...order, id: old?.terms.id ?? deadId(stage, dice) }));
}

export const REQUEST_MOVES: readonly Move[] = [
  { weight: 3, needs: ["cancel"], play: cancel },
  { weight: 2.5, needs: ["reduce"], play: reduce },
  { weight: 3.5, needs: ["replace"], play: replace },
  { weight: 1.5, play: changeThenTrade },
  { weight: 0.6, needs: ["cancel"], play: cancelDead },
  { weight: 0.8, needs: ["reduce"], play: replaceDead },
  { weight: 1, needs: ["reuseId"], play: reuseId },
];
