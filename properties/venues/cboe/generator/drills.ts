import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { nibble, rest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce, replace } from "../../../arbitraries/moves/requests.js";
import { approach, approachTimer, pause } from "../../../arbitraries/moves/waits.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../../../arbitraries/pick-order.js";
import { bufferAt, bufferedPrice, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../../../arbitraries/pick-qty.js";
import { periodOf } from "../../../arbitraries/pick-time.js";
import type { Random } from "../../../arbitraries/random.js";
import type { Move, Stage } from "../../../arbitraries/stage.js";
import { forward } from "../../../arbitraries/units.js";

/** Sends an order that wants more than its first drill-through price reaches, with more to find further on. */
export function startDrill(stage: Stage, random: Random, side = pickSide(stage, random)): void {
  const far = opposite(side);
  if (stage.rows(far).length === 0) rest(stage, random, far);
  const quote = stage.quote(far) ?? stage.style.centre;
  const buffer = forward(side) * bufferAt(stage.settings.drillBuffer, quote);
  const past = (buffers: number): Price => stage.grid.near(quote + buffers * buffer, random.edge());
  if (stage.away[far] !== null && random.chance(0.7))
    quoteAway(stage, far, random.chance(0.5) ? null : past(random.between(1, 7)));
  for (let left = random.between(0, 2); left > 0; left--) rest(stage, random, far, past(random.between(1, 4)));
  const qty = heldToLimits(stage, matchingQty(stage, random, side, past(1)) + pickQty(stage, random) + 1);
  const order = limitOrder(stage, random, side, qty, past(random.between(2, 8)));
  if (random.chance(0.3)) stage.send(withInstruction(stage, random, order, "market"));
  else stage.send(inStyle(stage, random, order, ["gtc", "gtd"]));
}

/** On an empty book this is sure to drill, unless the fat finger buffer is the smaller of the two. */
export function plainDrill(stage: Stage, random: Random, side: Side): void {
  const { drillBuffer, fatFingerBuffer } = stage.settings;
  const quote = stage.quote(opposite(side)) ?? stage.style.centre;
  const reach = Math.min(5 * bufferAt(drillBuffer, quote), 0.9 * bufferAt(fatFingerBuffer, quote));
  stage.send(limitOrder(stage, random, opposite(side), 1, quote));
  const order = limitOrder(
    stage,
    random,
    side,
    1 + pickQty(stage, random),
    stage.grid.near(quote + forward(side) * reach),
  );
  stage.send(inStyle(stage, random, order, ["gtc", "gtd"]));
}

/** Does something to a running process: joins it, restarts it, trades with it, or waits on it. */
function disturbDrill(stage: Stage, random: Random): void {
  const driller = random.among(stage.live().filter((order) => order.timer !== null && !order.held));
  if (driller === undefined) return;
  const { side, id } = driller.terms;
  const price = stage.rows(side).find((row) => row.id === id)?.price ?? stage.style.centre;
  const near = stage.ahead(side, price, random.pick([-3, -1, 0, 0, 1, 4]));
  const joiner = (limit: Price) => limitOrder(stage, random, side, pickQty(stage, random), limit);
  if (random.chance(0.5)) pause(stage, random);
  random.pick([
    () => stage.send(inStyle(stage, random, joiner(near))),
    () => stage.send(inStyle(stage, random, joiner(bufferedPrice(stage, random, side)), RESTING)),
    () => stage.send(withInstruction(stage, random, joiner(near), "market")),
    () => quoteAway(stage, opposite(side), near),
    () => quoteAway(stage, opposite(side), near),
    () => nibble(stage, random, opposite(side)),
    () => random.pick([cancel, reduce, replace])(stage, random, driller),
    () => approachTimer(stage, random),
    () => approach(stage, random, (driller.timer ?? 0) + random.between(1, 5) * periodOf(stage)),
  ])();
}

function drill(stage: Stage, random: Random): void {
  const began = stage.t;
  startDrill(stage, random);
  for (let left = random.between(0, 3); left > 0; left--) disturbDrill(stage, random);
  for (let left = random.between(0, 2); left > 0; left--) approachTimer(stage, random);
  if (random.chance(0.25)) approach(stage, random, began + (stage.settings.drillMaxPeriods ?? 6) * periodOf(stage));
}

/** The quote comes back a long way, across a tier of the buffer table, under a running process. */
function restartFarBack(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const edge = random.pick(stage.settings.drillBuffer?.flatMap((tier) => tier.upTo ?? []) ?? []) ?? stage.style.centre;
  const order = (own: Side, qty: number): OrderEvent => limitOrder(stage, random, own, qty, stage.ahead(side, edge, 1));
  stage.send(order(opposite(side), 1));
  stage.send(withInstruction(stage, random, order(side, 1 + pickQty(stage, random)), "market"));
  pause(stage, random);
  quoteAway(stage, opposite(side), stage.ahead(side, edge, -random.between(0, 3)));
  approachTimer(stage, random);
}

export const DRILL_MOVES: readonly Move[] = [
  { weight: 4, family: "cboe", play: drill },
  { weight: 5, family: "cboe", play: disturbDrill },
  { weight: 0.5, family: "cboe", needs: ["away", "market"], play: restartFarBack },
];
