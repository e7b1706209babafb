import type { OrderEvent } from "../../../spec/market/events.js";
import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { bufferAt, bufferedPrice, pickSide } from "../pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../pick-qty.js";
import { periodOf } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";
import { forward } from "../units.js";
import { quoteAway } from "./away.js";
import { nibble, rest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";
import { approach, approachTimer, pause } from "./waits.js";

/** Sends an order that wants more than its first drill-through price reaches, with more to find further on. */
export function startDrill(stage: Stage, dice: Dice, side = pickSide(stage, dice)): void {
  const far = opposite(side);
  if (stage.rows(far).length === 0) rest(stage, dice, far);
  const quote = stage.quote(far) ?? stage.style.centre;
  const buffer = forward(side) * bufferAt(stage.settings.drillBuffer, quote);
  const past = (buffers: number): Price => stage.grid.near(quote + buffers * buffer, dice.edge());
  if (stage.away[far] !== null && dice.chance(0.7))
    quoteAway(stage, far, dice.chance(0.5) ? null : past(dice.between(1, 7)));
  for (let left = dice.between(0, 2); left > 0; left--) rest(stage, dice, far, past(dice.between(1, 4)));
  const qty = heldToLimits(stage, matchingQty(stage, dice, side, past(1)) + pickQty(stage, dice) + 1);
  const order = limitOrder(stage, dice, side, qty, past(dice.between(2, 8)));
  if (dice.chance(0.3)) stage.send(withInstruction(stage, dice, order, "market"));
  else stage.send(inStyle(stage, dice, order, ["gtc", "gtd"]));
}

/** On an empty book this is sure to drill, unless the fat finger buffer is the smaller of the two. */
export function plainDrill(stage: Stage, dice: Dice, side: Side): void {
  const { drillBuffer, fatFingerBuffer } = stage.settings;
  const quote = stage.quote(opposite(side)) ?? stage.style.centre;
  const reach = Math.min(5 * bufferAt(drillBuffer, quote), 0.9 * bufferAt(fatFingerBuffer, quote));
  stage.send(limitOrder(stage, dice, opposite(side), 1, quote));
  const order = limitOrder(stage, dice, side, 1 + pickQty(stage, dice), stage.grid.near(quote + forward(side) * reach));
  stage.send(inStyle(stage, dice, order, ["gtc", "gtd"]));
}

/** Does something to a running process: joins it, restarts it, trades with it, or waits on it. */
function disturbDrill(stage: Stage, dice: Dice): void {
  const driller = dice.among(stage.live().filter((order) => order.timer !== null && !order.held));
  if (driller === undefined) return;
  const { side, id } = driller.terms;
  const price = stage.rows(side).find((row) => row.id === id)?.price ?? stage.style.centre;
  const near = stage.ahead(side, price, dice.pick([-3, -1, 0, 0, 1, 4]));
  const joiner = (limit: Price) => limitOrder(stage, dice, side, pickQty(stage, dice), limit);
  if (dice.chance(0.5)) pause(stage, dice);
  dice.pick([
    () => stage.send(inStyle(stage, dice, joiner(near))),
    () => stage.send(inStyle(stage, dice, joiner(bufferedPrice(stage, dice, side)), RESTING)),
    () => stage.send(withInstruction(stage, dice, joiner(near), "market")),
    () => quoteAway(stage, opposite(side), near),
    () => quoteAway(stage, opposite(side), near),
    () => nibble(stage, dice, opposite(side)),
    () => dice.pick([cancel, reduce, replace])(stage, dice, driller),
    () => approachTimer(stage, dice),
    () => approach(stage, dice, (driller.timer ?? 0) + dice.between(1, 5) * periodOf(stage)),
  ])();
}

function drill(stage: Stage, dice: Dice): void {
  const began = stage.t;
  startDrill(stage, dice);
  for (let left = dice.between(0, 3); left > 0; left--) disturbDrill(stage, dice);
  for (let left = dice.between(0, 2); left > 0; left--) approachTimer(stage, dice);
  if (dice.chance(0.25)) approach(stage, dice, began + (stage.settings.drillMaxPeriods ?? 6) * periodOf(stage));
}

/** The quote comes back a long way, across a tier of the buffer table, under a running process. */
function restartFarBack(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const edge = dice.pick(stage.settings.drillBuffer?.flatMap((tier) => tier.upTo ?? []) ?? []) ?? stage.style.centre;
  const order = (own: Side, qty: number): OrderEvent => limitOrder(stage, dice, own, qty, stage.ahead(side, edge, 1));
  stage.send(order(opposite(side), 1));
  stage.send(withInstruction(stage, dice, order(side, 1 + pickQty(stage, dice)), "market"));
  pause(stage, dice);
  quoteAway(stage, opposite(side), stage.ahead(side, edge, -dice.between(0, 3)));
  approachTimer(stage, dice);
}

export const DRILL_MOVES: readonly Move[] = [
  { weight: 4, family: "cboe", play: drill },
  { weight: 5, family: "cboe", play: disturbDrill },
  { weight: 0.5, family: "cboe", needs: ["away", "market"], play: restartFarBack },
];
