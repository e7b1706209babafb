import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { bufferAt, bufferedPrice, pickSide } from "../pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../pick-qty.js";
import { periodOf } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";
import { cents, forward } from "../units.js";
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

/** Quotes a market, away if that can be done, and sends a market order into it. */
function marketOrderInto(stage: Stage, dice: Dice, side: Side, bid: Price | null, ask: Price | null): void {
  const inTheWay = stage.live().filter((order) => !order.held);
  if (inTheWay.length <= 3) for (const order of inTheWay) cancel(stage, dice, order);
  if (stage.allows("away") && dice.chance(0.7)) quoteAway(stage, "buy", bid, ask);
  else {
    if (bid !== null) stage.send(limitOrder(stage, dice, "buy", pickQty(stage, dice), bid));
    if (ask !== null) stage.send(limitOrder(stage, dice, "sell", pickQty(stage, dice), ask));
  }
  const order = withInstruction(
    stage,
    dice,
    limitOrder(stage, dice, side, pickQty(stage, dice), stage.style.centre),
    "market",
  );
  const held = dice.chance(0.3) ? withInstruction(stage, dice, order, dice.pick(["stop", "close"])) : order;
  stage.send(inStyle(stage, dice, held, ["ioc", "fok"]));
}

/** An NBBO within a tick of the widest allowed, whether the minimum, the percentage or the maximum decides that. */
function widthEdge(stage: Stage, dice: Dice): void {
  const { widthPercent = 100, widthMin = 0, widthMax = 0 } = stage.settings;
  const share = widthPercent / 100;
  const width = dice.pick([widthMin, dice.between(widthMin, widthMax), widthMax]);
  const scale = width === widthMin ? dice.pick([0.6, 0.8, 1]) : width === widthMax ? dice.pick([1, 1.5, 3]) : 1;
  const bid = stage.grid.near((width / share) * scale - width / 2);
  const byShare = share < 2 ? (bid * share) / (1 - share / 2) : widthMax;
  const allowed = Math.min(widthMax, Math.max(widthMin, byShare));
  marketOrderInto(stage, dice, pickSide(stage, dice), bid, stage.grid.near(bid + allowed, dice.between(0, 1)));
}

function noBid(stage: Stage, dice: Dice): void {
  const ask = dice.chance(0.15) ? null : stage.grid.near(cents(50), dice.pick([-5, -1, 0, 0, 1, 1]));
  marketOrderInto(stage, dice, dice.chance(0.9) ? "sell" : "buy", null, ask);
}

export const DRILL_MOVES: readonly Move[] = [
  { weight: 4, family: "cboe", play: drill },
  { weight: 5, family: "cboe", play: disturbDrill },
  { weight: 0.8, family: "cboe", needs: ["market"], opens: true, play: widthEdge },
  { weight: 0.7, family: "cboe", needs: ["market"], opens: true, play: noBid },
];
