import type { ReplaceEvent } from "../../../spec/model/events.js";
import { opposite } from "../../../spec/model/side.js";
import { clauseIdsOf } from "../../clause-ids.js";
import type { LiveOrder } from "../../subject.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder } from "../pick-order.js";
import { aggressivePrice, pickPrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { takeBest } from "./orders.js";

/** Favours an order with something going on: one that is held, timed or partly filled. */
export function pickLive(market: Market, random: Random): LiveOrder | undefined {
  const live = market.live();
  const busy = random.chance(0.4)
    ? live.filter((each) => each.held || each.timer !== null || each.open < each.terms.qty)
    : [];
  return random.among(busy.length > 0 ? busy : live);
}

export function cancel(market: Market, random: Random, order = pickLive(market, random)): void {
  if (order) market.send({ type: "cancel", t: market.t, id: order.terms.id });
}

export function reduce(market: Market, random: Random, order = pickLive(market, random)): void {
  if (order === undefined || order.open < 2) return;
  const { open, terms } = order;
  const threshold = (terms.displayQty || market.flow.lot) + random.edge();
  const qty = random.pick([1, open - 1, random.between(1, open - 1), Math.max(1, Math.min(open - 1, threshold))]);
  const event: ReplaceEvent = { type: "replace", t: market.t, id: terms.id, qty };
  const restatesPrice = terms.price !== undefined && market.allows("replace") && random.chance(0.15);
  market.send(restatesPrice ? { ...event, price: terms.price } : event);
}

export function replace(market: Market, random: Random, order = pickLive(market, random)): void {
  if (order === undefined) return;
  const { open, terms } = order;
  const { id, side } = terms;
  const qty = heldToLimits(market, random.pick([open + 1, open + pickQty(market, random), terms.qty, open - 1, open]));
  const nudged = market.grid.near(terms.price ?? market.flow.centre, random.pick([-1, 1]));
  const price = random.pick([nudged, pickPrice(market, random, side), aggressivePrice(market, random, side)]);
  const change = random.pick([{ qty }, { price }, { price }, { qty, price }]);
  const unchanged = (change.qty ?? open) === open && (change.price ?? terms.price) === terms.price;
  const { settledOnly, rulebook } = market.scope;
  // Where it is unsettled it would only be taken back, at the cost of a replay.
  if (unchanged && settledOnly && clauseIdsOf(rulebook).unsettled.has("common.replace-unchanged")) return;
  market.send({ type: "replace", t: market.t, id, ...change });
}

/** Changes an order in a queue, and then trades there to show where it stands. */
function changeThenTrade(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const id = market.rows(side)[random.pick([0, 0, 1, 2])]?.id;
  const order = id === undefined ? undefined : market.liveOrder(id);
  if (order === undefined) return;
  random.pick([cancel, reduce, replace])(market, random, order);
  takeBest(market, random, opposite(side));
}

/** An id that has finished or, failing that, one that no order has had yet. */
function deadId(market: Market, random: Random): string {
  const live = new Set(market.live().map((order) => order.terms.id));
  const finished = random.chance(0.85) ? market.orders.filter((order) => !live.has(order.id)) : [];
  return random.among(finished)?.id ?? market.nextId();
}

function cancelDead(market: Market, random: Random): void {
  market.send({ type: "cancel", t: market.t, id: deadId(market, random) });
}

function replaceDead(market: Market, random: Random): void {
  const event = { type: "replace", t: market.t, id: deadId(market, random) } as const;
  if (!market.allows("replace") || random.chance(0.3)) market.send({ ...event, qty: 1 });
  else
    market.send({ ...event, qty: pickQty(market, random), price: pickPrice(market, random, pickSide(market, random)) });
}

/** Brings an id back at once, so that anything left over from its last order meets the new one. */
function reuseId(market: Market, random: Random): void {
  const old = random.chance(0.5) && market.allows("cancel") ? pickLive(market, random) : undefined;
  if (old) cancel(market, random, old);
  const side = old && random.chance(0.7) ? old.terms.side : pickSide(market, random);
  const price = (random.chance(0.5) ? old?.terms.price : undefined) ?? pickPrice(market, random, side);
  const order = limitOrder(market, random, side, pickQty(market, random), price);
  market.send(addInstructions(market, random, { ...order, id: old?.terms.id ?? deadId(market, random) }));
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
