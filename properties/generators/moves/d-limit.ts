import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, pickDLimit, withInstruction } from "../pick-order.js";
import { nearLandmark, passivePrice, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import { D_LIMIT_TIMER, SIGNAL_LASTS } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";
import { quoteAway } from "./away.js";
import { nibble, rest } from "./orders.js";
import { moveBands } from "./price-tests.js";
import { reduce, replace } from "./requests.js";
import { approach, clockAt, pause } from "./waits.js";

function determine(stage: Stage, side: Side, price: Price | null): void {
  stage.send({ type: "cqi", t: stage.t, side: side === "buy" ? "bid" : "ask", price });
}

function placeDLimit(stage: Stage, dice: Dice, side: Side, near: Price): void {
  const order = limitOrder(
    stage,
    dice,
    side,
    pickQty(stage, dice),
    stage.ahead(side, near, dice.pick([-1, 0, 0, 1, 2])),
  );
  stage.send(inStyle(stage, dice, { ...order, dLimit: pickDLimit(stage, dice) }, ["hidden", "short"]));
}

function anyDetermination(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = (dice.chance(0.5) ? stage.quote(side) : null) ?? nearLandmark(stage, dice);
  determine(stage, side, dice.chance(0.1) ? null : price);
}

/** A D-Limit order arrives during a determination, or within a nanosecond of its end. */
function arriveInSignal(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = (dice.chance(0.7) ? stage.quote(side) : null) ?? nearLandmark(stage, dice);
  const began = stage.t;
  determine(stage, side, price);
  if (dice.chance(0.25)) {
    pause(stage, dice);
    determine(stage, dice.pick([side, side, opposite(side)]), dice.pick([null, stage.grid.near(price, dice.edge())]));
  }
  if (dice.chance(0.25)) rest(stage, dice, opposite(side), stage.ahead(side, price, dice.edge()));
  stage.waitUntil(began + dice.pick([0, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS, SIGNAL_LASTS + 1]));
  placeDLimit(stage, dice, side, price);
  if (dice.chance(0.5)) approach(stage, dice, began + D_LIMIT_TIMER);
}

/** Adjusts resting orders, disturbs them while their timer runs, and then lets it run out. */
function runTimer(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = stage.quote(side) ?? passivePrice(stage, dice, side);
  if (dice.chance(0.6)) quoteAway(stage, side, price);
  for (let left = dice.between(1, 3); left > 0; left--) placeDLimit(stage, dice, side, price);
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  const near = (): Price => stage.ahead(side, price, dice.between(-2, 2));
  const disturbances = [
    () => determine(stage, side, near()),
    () => determine(stage, side, near()),
    () => quoteAway(stage, side, near()),
    () => quoteAway(stage, opposite(side), near()),
    () => quoteAway(stage, side, null),
    () => rest(stage, dice, side, near()),
    () => rest(stage, dice, opposite(side), near()),
    () => dice.pick([reduce, replace, moveBands, nibble])(stage, dice),
  ];
  for (let left = dice.between(0, 3); left > 0; left--) {
    stage.waitUntil(due - dice.pick([D_LIMIT_TIMER, D_LIMIT_TIMER / 2, SIGNAL_LASTS, SIGNAL_LASTS / 2, 1]));
    dice.pick(disturbances)();
  }
  approach(stage, dice, due);
}

/** Nothing that is displayed makes a quote, or only just, when the timer runs out. */
function runTimerWithNoQuote(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = passivePrice(stage, dice, side);
  const qty = heldToLimits(stage, (stage.settings.roundLot ?? 1) - dice.between(0, 1));
  if (stage.away[side] !== null) quoteAway(stage, side, null);
  const order = { ...limitOrder(stage, dice, side, qty, price), dLimit: pickDLimit(stage, dice) };
  stage.send(dice.chance(0.6) ? withInstruction(stage, dice, order, "hidden") : order);
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  if (dice.chance(0.4)) stage.send(limitOrder(stage, dice, side, qty, price));
  clockAt(stage, due);
}

/** A later determination, which does not move the order, is in effect or has just ended when the timer runs out. */
function runTimerIntoSignal(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const price = stage.quote(side) ?? passivePrice(stage, dice, side);
  if (stage.allows("away")) quoteAway(stage, side, price);
  else stage.send(limitOrder(stage, dice, side, heldToLimits(stage, stage.settings.roundLot ?? 1), price));
  const dLimit = stage.scope.rulebook.change ? "reprice" : "stay";
  stage.send({ ...limitOrder(stage, dice, side, pickQty(stage, dice), price), dLimit });
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  stage.waitUntil(due - dice.pick([1, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS]));
  determine(stage, side, stage.ahead(side, price, dice.between(0, 1)));
  clockAt(stage, due);
}

/** The timers of a buy and of a sell run out at one instant, in a market where the two could then trade. */
function runTimersTogether(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  const lot = heldToLimits(stage, stage.settings.roundLot ?? 1);
  const place = (own: Side, qty: number, price: Price): void => {
    determine(stage, own, near(0));
    stage.send({ ...limitOrder(stage, dice, own, qty, price), dLimit: pickDLimit(stage, dice) });
  };
  stage.send(limitOrder(stage, dice, opposite(side), lot, near(0)));
  const placings = [
    () => place(side, heldToLimits(stage, 2 * lot), near(dice.between(1, 2))),
    () => place(opposite(side), lot, near(-dice.between(0, 1))),
  ];
  for (const placing of dice.chance(0.6) ? placings : placings.toReversed()) placing();
  quoteAway(stage, side, near(1), dice.pick([null, null, near(0), near(2)]));
  clockAt(stage, stage.t + D_LIMIT_TIMER);
}

/** An adjusted order is slid as well, and the away market has crossed when its timer runs out. */
function runTimerIntoCrossedMarket(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  quoteAway(stage, side, near(0), near(2));
  determine(stage, side, near(3));
  placeDLimit(stage, dice, side, near(3));
  quoteAway(stage, side, near(dice.pick([2, 2, 3])), near(dice.between(0, 1)));
  clockAt(stage, stage.t + D_LIMIT_TIMER);
}

/** A determination at the lowest price leaves a D-Limit buy nowhere to go. */
function determineAtFloor(stage: Stage, dice: Dice): void {
  const price = stage.grid.near(stage.grid.lowest, dice.pick([0, 0, 1]));
  const restsFirst = dice.chance(0.5);
  if (restsFirst) placeDLimit(stage, dice, "buy", price);
  determine(stage, "buy", price);
  if (!restsFirst) placeDLimit(stage, dice, "buy", price);
}

export const D_LIMIT_MOVES: readonly Move[] = [
  { weight: 4, needs: ["dLimit"], play: anyDetermination },
  { weight: 2, needs: ["dLimit"], play: arriveInSignal },
  { weight: 2.5, needs: ["dLimit"], opens: true, play: runTimer },
  { weight: 0.4, needs: ["dLimit"], opens: true, play: runTimerWithNoQuote },
  { weight: 0.6, needs: ["dLimit"], opens: true, play: runTimerIntoSignal },
  { weight: 0.3, needs: ["dLimit", "away"], opens: true, play: runTimersTogether },
  { weight: 0.2, needs: ["dLimit", "away"], opens: true, play: runTimerIntoCrossedMarket },
  { weight: 0.3, needs: ["dLimit"], play: determineAtFloor },
];
