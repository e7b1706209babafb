import type { ReplaceEvent } from "../../../spec/model/events.js";
import { opposite } from "../../../spec/model/side.js";
import type { LiveOrder } from "../../subject.js";
import { inStyle, limitOrder } from "../pick-order.js";
import { aggressivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { nibble } from "./orders.js";

/** Favours an order with something going on: one that is held, timed or partly filled. */
export function pickLive(stage: Stage, random: Random): LiveOrder | undefined {
  const live = stage.live();
  const busy = random.chance(0.4)
    ? live.filter((each) => each.held || each.timer !== null || each.open < each.terms.qty)
    : [];
  return random.among(busy.length > 0 ? busy : live);
}

export function cancel(stage: Stage, random: Random, order = pickLive(stage, random)): void {
  if (order) stage.send({ type: "cancel", t: stage.t, id: order.terms.id });
}

export function reduce(stage: Stage, random: Random, order = pickLive(stage, random)): void {
  if (order === undefined || order.open < 2) return;
  const { open, terms } = order;
  const threshold = (terms.displayQty || stage.style.lot) + random.edge();
  const qty = random.pick([1, open - 1, random.between(1, open - 1), Math.max(1, Math.min(open - 1, threshold))]);
  const event: ReplaceEvent = { type: "replace", t: stage.t, id: terms.id, qty };
  const restatesPrice = terms.price !== undefined && stage.allows("replace") && random.chance(0.15);
  stage.send(restatesPrice ? { ...event, price: terms.price } : event);
}

export function replace(stage: Stage, random: Random, order = pickLive(stage, random)): void {
  if (order === undefined) return;
  const { open, terms } = order;
  const { id, side } = terms;
  const qty = heldToLimits(stage, random.pick([open + 1, open + pickQty(stage, random), terms.qty, open - 1, open]));
  const nudged = stage.grid.near(terms.price ?? stage.style.centre, random.pick([-1, 1]));
  const price = random.pick([nudged, pickPrice(stage, random, side), aggressivePrice(stage, random, side)]);
  const change = random.pick([{ qty }, { price }, { price }, { qty, price }]);
  const unchanged = (change.qty ?? open) === open && (change.price ?? terms.price) === terms.price;
  if (!(unchanged && stage.scope.settledOnly)) stage.send({ type: "replace", t: stage.t, id, ...change });
}

/** Changes an order in a queue, and then trades there to show where it stands. */
function changeThenTrade(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const id = stage.rows(side)[random.pick([0, 0, 1, 2])]?.id;
  const order = stage.live().find((each) => each.terms.id === id);
  if (order === undefined) return;
  random.pick([cancel, reduce, replace])(stage, random, order);
  nibble(stage, random, opposite(side));
}

/** An id that has finished or, failing that, one that no order has had yet. */
function deadId(stage: Stage, random: Random): string {
  const live = new Set(stage.live().map((order) => order.terms.id));
  const finished = random.chance(0.85) ? stage.orders.filter((order) => !live.has(order.id)) : [];
  return random.among(finished)?.id ?? stage.nextId();
}

function cancelDead(stage: Stage, random: Random): void {
  stage.send({ type: "cancel", t: stage.t, id: deadId(stage, random) });
}

function replaceDead(stage: Stage, random: Random): void {
  const event = { type: "replace", t: stage.t, id: deadId(stage, random) } as const;
  if (!stage.allows("replace") || random.chance(0.3)) stage.send({ ...event, qty: 1 });
  else stage.send({ ...event, qty: pickQty(stage, random), price: pickPrice(stage, random, pickSide(stage, random)) });
}

/** Brings an id back at once, so that anything left over from its last order meets the new one. */
function reuseId(stage: Stage, random: Random): void {
  const old = random.chance(0.5) && stage.allows("cancel") ? pickLive(stage, random) : undefined;
  if (old) cancel(stage, random, old);
  const side = old && random.chance(0.7) ? old.terms.side : pickSide(stage, random);
  const price = (random.chance(0.5) ? old?.terms.price : undefined) ?? pickPrice(stage, random, side);
  const order = limitOrder(stage, random, side, pickQty(stage, random), price);
  stage.send(inStyle(stage, random, { ...order, id: old?.terms.id ?? deadId(stage, random) }));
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
