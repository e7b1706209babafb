import type { Phase, SessionEvent } from "../../../spec/model/events.js";
import { opposite, SIDES, type Side } from "../../../spec/model/side.js";
import { plainDrill, startDrill } from "../../venues/cboe/generator/drills.js";
import { restMarketSell } from "../../venues/cboe/generator/receipt-checks.js";
import { isOpen, USUAL_NEXT } from "../calendar.js";
import { inStyle, limitOrder, RESTING, withInstruction } from "../pick-order.js";
import { bufferedPrice, pickPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import { periodOf } from "../pick-time.js";
import type { Random } from "../random.js";
import type { Move, Stage } from "../stage.js";
import { DAY, HOUR, MINUTE } from "../units.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";
import { approach, approachTimer, clockAt } from "./waits.js";

const CLOSE_ORDERS_ENTER = 3 * MINUTE;
const PHASES: readonly Phase[] = ["queuing", "gth", "rth", "closed"];

function enter(stage: Stage, random: Random, phase: Phase): void {
  const { t, grid, style, calendar } = stage;
  const careless = style.wild && random.chance(0.2);
  let event: SessionEvent = { type: "session", t, phase };
  if (isOpen(phase) && !careless) {
    const bid = grid.near(style.centre, random.between(-style.spread, 1));
    event = { ...event, collar: { bid, ask: grid.near(bid, random.between(0, 2 * style.spread)) } };
  }
  if (phase === "rth" && !careless && (calendar.needsClose(t) || random.chance(0.5))) {
    const soon = random.between(1, 4) * periodOf(stage);
    event = {
      ...event,
      closeAt: t + random.pick([6.5 * HOUR, HOUR, CLOSE_ORDERS_ENTER + soon, CLOSE_ORDERS_ENTER, soon]),
    };
  }
  stage.send(event);
}

function nextPhase(stage: Stage, random: Random): void {
  const usual = USUAL_NEXT[stage.calendar.phaseAt(stage.t)];
  enter(stage, random, random.pick(stage.style.wild && random.chance(0.4) ? PHASES : usual));
}

/** Queues orders that cross, in sizes that often tie, and opens on them. */
function open(stage: Stage, random: Random): void {
  const { centre, spread } = stage.style;
  if (random.chance(0.3)) stage.waitUntil(stage.t + random.pick([HOUR, 17 * HOUR, 3 * DAY, 30 * DAY]));
  if (stage.calendar.phaseAt(stage.t) === "closed" && random.chance(0.7)) enter(stage, random, "queuing");
  const usualQty = pickQty(stage, random);
  for (let left = random.between(0, 5); left > 0; left--) {
    const side = random.chance(0.7) ? (left % 2 === 0 ? "buy" : "sell") : random.pick(SIDES);
    const price = stage.ahead(side, centre, random.between(-1, random.pick([2, spread, 40])));
    const order = limitOrder(stage, random, side, random.chance(0.5) ? usualQty : pickQty(stage, random), price);
    stage.send(random.chance(0.15) ? withInstruction(stage, random, order, "market") : inStyle(stage, random, order));
  }
  if (random.chance(0.4) && (stage.away.buy ?? stage.away.sell) !== null) quoteAway(stage, "buy", null, null);
  enter(stage, random, random.pick(["gth", "rth", "rth"]));
}

/** Ends the session, often in mid-drill, and opens the next. */
function turnSession(stage: Stage, random: Random): void {
  const phase = stage.calendar.phaseAt(stage.t);
  if (isOpen(phase)) {
    const byTheClock = phase === "rth" && random.chance(0.3);
    if (byTheClock) clockAt(stage, stage.calendar.closeAt - random.between(1, 4) * (periodOf(stage) / 2));
    if (random.chance(0.75)) startDrill(stage, random);
    if (byTheClock) approach(stage, random, stage.calendar.closeAt);
    if (isOpen(stage.calendar.phaseAt(stage.t))) nextPhase(stage, random);
  }
  open(stage, random);
  if (random.chance(0.4)) approachTimer(stage, random);
}

/** Brings back a market that is shut, since little else can happen in one. */
export function reopen(stage: Stage, random: Random): void {
  if (stage.allows("sessions") && !isOpen(stage.calendar.phaseAt(stage.t)) && random.chance(0.3)) open(stage, random);
}

function closeOrders(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  if (random.chance(0.6)) rest(stage, random, opposite(side));
  for (let left = random.between(1, 3); left > 0; left--) {
    const own = random.chance(0.8) ? side : opposite(side);
    const price = random.pick([bufferedPrice, pickPrice])(stage, random, own);
    const order = { ...limitOrder(stage, random, own, pickQty(stage, random), price), tif: "close" as const };
    stage.send(
      random.chance(0.35) ? withInstruction(stage, random, order, "market") : inStyle(stage, random, order, RESTING),
    );
  }
  const entry = stage.calendar.closeAt - CLOSE_ORDERS_ENTER;
  approach(stage, random, entry);
  if (random.chance(0.4)) approachTimer(stage, random);
  if (random.chance(stage.allows("sessions") ? 0.4 : 0.15)) approach(stage, random, stage.calendar.closeAt);
}

/** A drill-through step falls on the instant at which close orders enter, or a nanosecond from it. */
function drillAsCloseOrdersEnter(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const entry = stage.calendar.closeAt - CLOSE_ORDERS_ENTER;
  clockAt(stage, entry - periodOf(stage) + random.pick(stage.scope.settledOnly ? [-1, 1] : [-1, 0, 0, 0, 0, 0, 0, 1]));
  const price = bufferedPrice(stage, random, side);
  stage.send({ ...limitOrder(stage, random, side, pickQty(stage, random), price), tif: "close" });
  plainDrill(stage, random, side);
  clockAt(stage, entry + 1);
}

/** Global trading hours end in mid-drill, or on a market sell that has become a limit order, and the regular session opens on what was queued. */
function drillOvernight(stage: Stage, random: Random): void {
  if (stage.calendar.phaseAt(stage.t) === "rth") enter(stage, random, "closed");
  enter(stage, random, "gth");
  if (stage.allows("market") && random.chance(0.25)) restMarketSell(stage, random);
  else plainDrill(stage, random, pickSide(stage, random));
  if (random.chance(0.3)) approachTimer(stage, random);
  enter(stage, random, "queuing");
  open(stage, random);
}

/** Opens on orders of one size, at these many ticks above the centre. */
function openOn(stage: Stage, random: Random, orders: readonly (readonly [Side, number])[]): void {
  const { centre } = stage.style;
  if (isOpen(stage.calendar.phaseAt(stage.t))) nextPhase(stage, random);
  const qty = pickQty(stage, random);
  for (const [side, ticks] of orders) stage.send(limitOrder(stage, random, side, qty, stage.grid.near(centre, ticks)));
  const collar = {
    bid: stage.grid.near(centre, -random.between(0, 2)),
    ask: stage.grid.near(centre, random.between(0, 2)),
  };
  stage.send({ type: "session", t: stage.t, phase: "rth", collar, closeAt: stage.t + HOUR });
}

/** Orders at one price want more than the opening cross can give them. */
function rationOpening(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  openOn(
    stage,
    random,
    [side, side, opposite(side)].map((own) => [own, 0]),
  );
}

/** Two prices trade as much and leave as much, but of buys at one and of sells at the other. */
function tieOpening(stage: Stage, random: Random): void {
  const low = -random.between(0, 1);
  openOn(
    stage,
    random,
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
