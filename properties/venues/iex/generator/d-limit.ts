import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { nibble, rest } from "../../../arbitraries/moves/orders.js";
import { reduce, replace } from "../../../arbitraries/moves/requests.js";
import { approach, clockAt, pause } from "../../../arbitraries/moves/waits.js";
import { inStyle, limitOrder, pickDLimit, withInstruction } from "../../../arbitraries/pick-order.js";
import { nearLandmark, passivePrice, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, pickQty } from "../../../arbitraries/pick-qty.js";
import { D_LIMIT_TIMER, SIGNAL_LASTS } from "../../../arbitraries/pick-time.js";
import type { Random } from "../../../arbitraries/random.js";
import type { Move, Stage } from "../../../arbitraries/stage.js";
import { moveBands } from "./price-tests.js";

function determine(stage: Stage, side: Side, price: Price | null): void {
  stage.send({ type: "cqi", t: stage.t, side: side === "buy" ? "bid" : "ask", price });
}

function placeDLimit(stage: Stage, random: Random, side: Side, near: Price): void {
  const order = limitOrder(
    stage,
    random,
    side,
    pickQty(stage, random),
    stage.ahead(side, near, random.pick([-1, 0, 0, 1, 2])),
  );
  stage.send(inStyle(stage, random, { ...order, dLimit: pickDLimit(stage, random) }, ["hidden", "short"]));
}

function anyDetermination(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = (random.chance(0.5) ? stage.quote(side) : null) ?? nearLandmark(stage, random);
  determine(stage, side, random.chance(0.1) ? null : price);
}

/** A D-Limit order arrives during a determination, or within a nanosecond of its end. */
function arriveInSignal(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = (random.chance(0.7) ? stage.quote(side) : null) ?? nearLandmark(stage, random);
  const began = stage.t;
  determine(stage, side, price);
  if (random.chance(0.25)) {
    pause(stage, random);
    determine(
      stage,
      random.pick([side, side, opposite(side)]),
      random.pick([null, stage.grid.near(price, random.edge())]),
    );
  }
  if (random.chance(0.25)) rest(stage, random, opposite(side), stage.ahead(side, price, random.edge()));
  stage.waitUntil(began + random.pick([0, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS, SIGNAL_LASTS + 1]));
  placeDLimit(stage, random, side, price);
  if (random.chance(0.5)) approach(stage, random, began + D_LIMIT_TIMER);
}

/** Adjusts resting orders, disturbs them while their timer runs, and then lets it run out. */
function runTimer(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = stage.quote(side) ?? passivePrice(stage, random, side);
  if (random.chance(0.6)) quoteAway(stage, side, price);
  for (let left = random.between(1, 3); left > 0; left--) placeDLimit(stage, random, side, price);
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  const near = (): Price => stage.ahead(side, price, random.between(-2, 2));
  const disturbances = [
    () => determine(stage, side, near()),
    () => determine(stage, side, near()),
    () => quoteAway(stage, side, near()),
    () => quoteAway(stage, opposite(side), near()),
    () => quoteAway(stage, side, null),
    () => rest(stage, random, side, near()),
    () => rest(stage, random, opposite(side), near()),
    () => random.pick([reduce, replace, moveBands, nibble])(stage, random),
  ];
  for (let left = random.between(0, 3); left > 0; left--) {
    stage.waitUntil(due - random.pick([D_LIMIT_TIMER, D_LIMIT_TIMER / 2, SIGNAL_LASTS, SIGNAL_LASTS / 2, 1]));
    random.pick(disturbances)();
  }
  approach(stage, random, due);
}

/** Nothing that is displayed makes a quote, or only just, when the timer runs out. */
function runTimerWithNoQuote(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = passivePrice(stage, random, side);
  const qty = heldToLimits(stage, (stage.settings.roundLot ?? 1) - random.between(0, 1));
  if (stage.away[side] !== null) quoteAway(stage, side, null);
  const order = { ...limitOrder(stage, random, side, qty, price), dLimit: pickDLimit(stage, random) };
  stage.send(random.chance(0.6) ? withInstruction(stage, random, order, "hidden") : order);
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  if (random.chance(0.4)) stage.send(limitOrder(stage, random, side, qty, price));
  clockAt(stage, due);
}

/** A later determination, which does not move the order, is in effect or has just ended when the timer runs out. */
function runTimerIntoSignal(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const price = stage.quote(side) ?? passivePrice(stage, random, side);
  if (stage.allows("away")) quoteAway(stage, side, price);
  else stage.send(limitOrder(stage, random, side, heldToLimits(stage, stage.settings.roundLot ?? 1), price));
  const dLimit = stage.scope.rulebook.change ? "reprice" : "stay";
  stage.send({ ...limitOrder(stage, random, side, pickQty(stage, random), price), dLimit });
  const due = stage.t + D_LIMIT_TIMER;
  determine(stage, side, price);
  stage.waitUntil(due - random.pick([1, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS]));
  determine(stage, side, stage.ahead(side, price, random.between(0, 1)));
  clockAt(stage, due);
}

/** The timers of a buy and of a sell run out at one instant, in a market where the two could then trade. */
function runTimersTogether(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  const lot = heldToLimits(stage, stage.settings.roundLot ?? 1);
  const place = (own: Side, qty: number, price: Price): void => {
    determine(stage, own, near(0));
    stage.send({ ...limitOrder(stage, random, own, qty, price), dLimit: pickDLimit(stage, random) });
  };
  stage.send(limitOrder(stage, random, opposite(side), lot, near(0)));
  const placings = [
    () => place(side, heldToLimits(stage, 2 * lot), near(random.between(1, 2))),
    () => place(opposite(side), lot, near(-random.between(0, 1))),
  ];
  for (const placing of random.chance(0.6) ? placings : placings.toReversed()) placing();
  quoteAway(stage, side, near(1), random.pick([null, null, near(0), near(2)]));
  clockAt(stage, stage.t + D_LIMIT_TIMER);
}

/** An adjusted order is slid as well, and the away market has crossed when its timer runs out. */
function runTimerIntoCrossedMarket(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  quoteAway(stage, side, near(0), near(2));
  determine(stage, side, near(3));
  placeDLimit(stage, random, side, near(3));
  quoteAway(stage, side, near(random.pick([2, 2, 3])), near(random.between(0, 1)));
  clockAt(stage, stage.t + D_LIMIT_TIMER);
}

/** A determination at the lowest price leaves a D-Limit buy nowhere to go. */
function determineAtFloor(stage: Stage, random: Random): void {
  const price = stage.grid.near(stage.grid.lowest, random.pick([0, 0, 1]));
  const restsFirst = random.chance(0.5);
  if (restsFirst) placeDLimit(stage, random, "buy", price);
  determine(stage, "buy", price);
  if (!restsFirst) placeDLimit(stage, random, "buy", price);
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
