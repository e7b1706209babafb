import type { Phase, SessionEvent } from "../../../spec/market/events.js";
import { opposite, SIDES, type Side } from "../../../spec/market/side.js";
import { isOpen, USUAL_NEXT } from "../calendar.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { bufferedPrice, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import { periodOf } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";
import { DAY, HOUR, MINUTE } from "../units.js";
import { quoteAway } from "./away.js";
import { plainDrill, startDrill } from "./drills.js";
import { rest } from "./orders.js";
import { restMarketSell } from "./receipt-checks.js";
import { approach, approachTimer, clockAt } from "./waits.js";

const CLOSE_ORDERS_ENTER = 3 * MINUTE;
const PHASES: readonly Phase[] = ["queuing", "gth", "rth", "closed"];

function enter(stage: Stage, dice: Dice, phase: Phase): void {
  const { t, grid, style, calendar } = stage;
  const careless = style.wild && dice.chance(0.2);
  let event: SessionEvent = { type: "session", t, phase };
  if (isOpen(phase) && !careless) {
    const bid = grid.near(style.centre, dice.between(-style.spread, 1));
    event = { ...event, collar: { bid, ask: grid.near(bid, dice.between(0, 2 * style.spread)) } };
  }
  if (phase === "rth" && !careless && (calendar.needsClose(t) || dice.chance(0.5))) {
    const soon = dice.between(1, 4) * periodOf(stage);
    event = {
      ...event,
      closeAt: t + dice.pick([6.5 * HOUR, HOUR, CLOSE_ORDERS_ENTER + soon, CLOSE_ORDERS_ENTER, soon]),
    };
  }
  stage.send(event);
}

function nextPhase(stage: Stage, dice: Dice): void {
  const usual = USUAL_NEXT[stage.calendar.phaseAt(stage.t)];
  enter(stage, dice, dice.pick(stage.style.wild && dice.chance(0.4) ? PHASES : usual));
}

/** Queues orders that cross, in sizes that often tie, and opens on them. */
function open(stage: Stage, dice: Dice): void {
  const { centre, spread } = stage.style;
  if (dice.chance(0.3)) stage.waitUntil(stage.t + dice.pick([HOUR, 17 * HOUR, 3 * DAY, 30 * DAY]));
  if (stage.calendar.phaseAt(stage.t) === "closed" && dice.chance(0.7)) enter(stage, dice, "queuing");
  const usualQty = pickQty(stage, dice);
  for (let left = dice.between(0, 5); left > 0; left--) {
    const side = dice.chance(0.7) ? (left % 2 === 0 ? "buy" : "sell") : dice.pick(SIDES);
    const price = stage.ahead(side, centre, dice.between(-1, dice.pick([2, spread, 40])));
    const order = limitOrder(stage, dice, side, dice.chance(0.5) ? usualQty : pickQty(stage, dice), price);
    stage.send(dice.chance(0.15) ? withInstruction(stage, dice, order, "market") : inStyle(stage, dice, order));
  }
  if (dice.chance(0.4) && (stage.away.buy ?? stage.away.sell) !== null) quoteAway(stage, "buy", null, null);
  enter(stage, dice, dice.pick(["gth", "rth", "rth"]));
}

/** Ends the session, often in mid-drill, and opens the next. */
function turnSession(stage: Stage, dice: Dice): void {
  const phase = stage.calendar.phaseAt(stage.t);
  if (isOpen(phase)) {
    const byTheClock = phase === "rth" && dice.chance(0.3);
    if (byTheClock) clockAt(stage, stage.calendar.closeAt - dice.between(1, 4) * (periodOf(stage) / 2));
    if (dice.chance(0.75)) startDrill(stage, dice);
    if (byTheClock) approach(stage, dice, stage.calendar.closeAt);
    if (isOpen(stage.calendar.phaseAt(stage.t))) nextPhase(stage, dice);
  }
  open(stage, dice);
  if (dice.chance(0.4)) approachTimer(stage, dice);
}

/** Brings back a market that is shut, since little else can happen in one. */
export function reopen(stage: Stage, dice: Dice): void {
  if (stage.allows("sessions") && !isOpen(stage.calendar.phaseAt(stage.t)) && dice.chance(0.3)) open(stage, dice);
}

function closeOrders(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  if (dice.chance(0.6)) rest(stage, dice, opposite(side));
  for (let left = dice.between(1, 3); left > 0; left--) {
    const own = dice.chance(0.8) ? side : opposite(side);
    const price = dice.pick([bufferedPrice, pickPrice])(stage, dice, own);
    const order = { ...limitOrder(stage, dice, own, pickQty(stage, dice), price), tif: "close" as const };
    stage.send(
      dice.chance(0.35) ? withInstruction(stage, dice, order, "market") : inStyle(stage, dice, order, RESTING),
    );
  }
  const entry = stage.calendar.closeAt - CLOSE_ORDERS_ENTER;
  approach(stage, dice, entry);
  if (dice.chance(0.4)) approachTimer(stage, dice);
  if (dice.chance(stage.allows("sessions") ? 0.4 : 0.15)) approach(stage, dice, stage.calendar.closeAt);
}

/** A drill-through step falls on the instant at which close orders enter, or a nanosecond from it. */
function drillAsCloseOrdersEnter(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const entry = stage.calendar.closeAt - CLOSE_ORDERS_ENTER;
  clockAt(stage, entry - periodOf(stage) + dice.pick(stage.scope.settledOnly ? [-1, 1] : [-1, 0, 0, 0, 0, 0, 0, 1]));
  const price = bufferedPrice(stage, dice, side);
  stage.send({ ...limitOrder(stage, dice, side, pickQty(stage, dice), price), tif: "close" });
  plainDrill(stage, dice, side);
  clockAt(stage, entry + 1);
}

/** Global trading hours end in mid-drill, or on a market sell that has become a limit order, and the regular session opens on what was queued. */
function drillOvernight(stage: Stage, dice: Dice): void {
  if (stage.calendar.phaseAt(stage.t) === "rth") enter(stage, dice, "closed");
  enter(stage, dice, "gth");
  if (stage.allows("market") && dice.chance(0.25)) restMarketSell(stage, dice);
  else plainDrill(stage, dice, pickSide(stage, dice));
  if (dice.chance(0.3)) approachTimer(stage, dice);
  enter(stage, dice, "queuing");
  open(stage, dice);
}

/** Opens on orders of one size, at these many ticks above the centre. */
function openOn(stage: Stage, dice: Dice, orders: readonly (readonly [Side, number])[]): void {
  const { centre } = stage.style;
  if (isOpen(stage.calendar.phaseAt(stage.t))) nextPhase(stage, dice);
  const qty = pickQty(stage, dice);
  for (const [side, ticks] of orders) stage.send(limitOrder(stage, dice, side, qty, stage.grid.near(centre, ticks)));
  const collar = {
    bid: stage.grid.near(centre, -dice.between(0, 2)),
    ask: stage.grid.near(centre, dice.between(0, 2)),
  };
  stage.send({ type: "session", t: stage.t, phase: "rth", collar, closeAt: stage.t + HOUR });
}

/** Orders at one price want more than the opening cross can give them. */
function rationOpening(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  openOn(
    stage,
    dice,
    [side, side, opposite(side)].map((own) => [own, 0]),
  );
}

/** Two prices trade as much and leave as much, but of buys at one and of sells at the other. */
function tieOpening(stage: Stage, dice: Dice): void {
  const low = -dice.between(0, 1);
  openOn(
    stage,
    dice,
    SIDES.flatMap((side) => [low, low + 1].map((ticks) => [side, ticks] as const)),
  );
}

export const SESSION_MOVES: readonly Move[] = [
  { weight: 0.6, needs: ["sessions"], play: nextPhase },
  { weight: 1.5, needs: ["sessions"], play: turnSession },
  { weight: 0.5, needs: ["sessions"], opens: true, play: drillOvernight },
  { weight: 1.2, needs: ["close"], opens: true, play: closeOrders },
  { weight: 0.6, needs: ["close"], opens: true, play: drillAsCloseOrdersEnter },
  { weight: 0.6, needs: ["sessions"], opens: true, play: rationOpening },
  { weight: 0.3, needs: ["sessions"], opens: true, play: tieOpening },
];
