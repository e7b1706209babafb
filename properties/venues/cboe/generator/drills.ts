import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { Params } from "../../../../spec/model/settings.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { rest, takeBest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce, replace } from "../../../arbitraries/moves/requests.js";
import { approach, approachTimer, clockAt, pause } from "../../../arbitraries/moves/waits.js";
import { addInstructions, limitOrder, RESTING, withInstruction } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import { forward, MILLISECOND } from "../../../arbitraries/units.js";
import { bufferAt, bufferedPrice } from "./buffers.js";

export const periodOf = ({ drillPeriodMs = 0 }: Params): number => drillPeriodMs * MILLISECOND;

/** Sends an order that wants more than its first drill-through price reaches, with more to find further on. */
export function startDrill(market: Market, random: Random, side = pickSide(market, random)): void {
  const far = opposite(side);
  if (market.rows(far).length === 0) rest(market, random, far);
  const quote = market.quote(far) ?? market.flow.centre;
  const buffer = forward(side) * bufferAt(market.settings.drillBuffer, quote);
  const past = (buffers: number): Price => market.grid.near(quote + buffers * buffer, random.edge());
  if (market.away[far] !== null && random.chance(0.7))
    quoteAway(market, far, random.chance(0.5) ? null : past(random.between(1, 7)));
  for (let left = random.between(0, 2); left > 0; left--) rest(market, random, far, past(random.between(1, 4)));
  const qty = heldToLimits(market, matchingQty(market, random, side, past(1)) + pickQty(market, random) + 1);
  const order = limitOrder(market, random, side, qty, past(random.between(2, 8)));
  if (random.chance(0.3)) market.send(withInstruction(market, random, order, "market"));
  else market.send(addInstructions(market, random, order, ["gtc", "gtd"]));
}

/** On an empty book this is sure to drill, unless the fat finger buffer is the smaller of the two. */
export function plainDrill(market: Market, random: Random, side: Side): void {
  const { drillBuffer, fatFingerBuffer } = market.settings;
  const quote = market.quote(opposite(side)) ?? market.flow.centre;
  const reach = Math.min(5 * bufferAt(drillBuffer, quote), 0.9 * bufferAt(fatFingerBuffer, quote));
  market.send(limitOrder(market, random, opposite(side), 1, quote));
  const order = limitOrder(
    market,
    random,
    side,
    1 + pickQty(market, random),
    market.grid.near(quote + forward(side) * reach),
  );
  market.send(addInstructions(market, random, order, ["gtc", "gtd"]));
}

/** Does something to a running process: joins it, restarts it, trades with it, or waits on it. */
function disturbDrill(market: Market, random: Random): void {
  const driller = random.among(market.live().filter((order) => order.timer !== null && !order.held));
  if (driller === undefined) return;
  const { side, id } = driller.terms;
  const price = market.rows(side).find((row) => row.id === id)?.price ?? market.flow.centre;
  const near = market.ahead(side, price, random.pick([-3, -1, 0, 0, 1, 4]));
  const joiner = (limit: Price) => limitOrder(market, random, side, pickQty(market, random), limit);
  if (random.chance(0.5)) pause(market, random);
  random.pick([
    () => market.send(addInstructions(market, random, joiner(near))),
    () => market.send(addInstructions(market, random, joiner(bufferedPrice(market, random, side)), RESTING)),
    () => market.send(withInstruction(market, random, joiner(near), "market")),
    () => quoteAway(market, opposite(side), near),
    () => quoteAway(market, opposite(side), near),
    () => takeBest(market, random, opposite(side)),
    () => random.pick([cancel, reduce, replace])(market, random, driller),
    () => approachTimer(market, random),
    () => approach(market, random, (driller.timer ?? 0) + random.between(1, 5) * periodOf(market.settings)),
  ])();
}

function drill(market: Market, random: Random): void {
  const began = market.t;
  startDrill(market, random);
  for (let left = random.between(0, 3); left > 0; left--) disturbDrill(market, random);
  for (let left = random.between(0, 2); left > 0; left--) approachTimer(market, random);
  if (random.chance(0.25))
    approach(market, random, began + (market.settings.drillMaxPeriods ?? 6) * periodOf(market.settings));
}

/** The quote comes back a long way, across a tier of the buffer table, under a running process. */
function restartFarBack(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const edge = random.pick(market.settings.drillBuffer?.flatMap((tier) => tier.upTo ?? []) ?? []) ?? market.flow.centre;
  const order = (own: Side, qty: number): OrderEvent =>
    limitOrder(market, random, own, qty, market.ahead(side, edge, 1));
  market.send(order(opposite(side), 1));
  market.send(withInstruction(market, random, order(side, 1 + pickQty(market, random)), "market"));
  pause(market, random);
  quoteAway(market, opposite(side), market.ahead(side, edge, -random.between(0, 3)));
  approachTimer(market, random);
}

/** One order drills undisturbed for every period: to the lowest price, over a change of tick, or by a percentage. */
function drillAlone(market: Market, random: Random): void {
  const { grid, settings } = market;
  const side = pickSide(market, random);
  const lastEdge = settings.drillBuffer?.at(-2)?.upTo ?? market.flow.centre;
  const quote = random.pick([
    grid.near(grid.lowest, random.between(5, 60)),
    market.ahead(side, grid.boundary, -random.between(1, 30)),
    grid.near(lastEdge, random.between(1, 400)),
  ]);
  const reach = 0.9 * bufferAt(settings.fatFingerBuffer, quote);
  market.send(limitOrder(market, random, opposite(side), 1, quote));
  const order = limitOrder(market, random, side, 2, grid.near(quote + forward(side) * reach));
  market.send(random.chance(0.5) ? withInstruction(market, random, order, "market") : order);
  for (let left = 5; left > 0; left--) clockAt(market, market.t + periodOf(settings));
}

export const DRILL_MOVES: readonly Move[] = [
  { weight: 0.3, opens: true, play: drillAlone },
  { weight: 5, play: approachTimer },
  { weight: 4, play: drill },
  { weight: 5, play: disturbDrill },
  { weight: 0.5, needs: ["away", "market"], play: restartFarBack },
];
