import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, pickDLimit } from "../pick-order.js";
import { nearLandmark, passivePrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import { D_LIMIT_TIMER, SIGNAL_LASTS } from "../pick-time.js";
import type { Move, Stage } from "../stage.js";
import { moveOneSide, quoteAway } from "./away.js";
import { nibble, rest } from "./orders.js";
import { reduce, replace } from "./requests.js";
import { approach, pause } from "./waits.js";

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

function moveBands(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const tight = dice.chance(0.75) ? nearLandmark(stage, dice) : stage.ahead(side, stage.style.centre, 20);
  const loose = stage.style.wild && dice.chance(0.2) ? null : stage.ahead(side, tight, -dice.pick([0, 2, 5, 40, 40]));
  const [lower, upper] = side === "buy" ? [loose, tight] : [tight, loose];
  stage.send({ type: "bands", t: stage.t, lower, upper });
}

/** Short sales around the NBB, before or after the price test comes on, and then an NBB that moves. */
function sellShort(stage: Stage, dice: Dice): void {
  const testFirst = dice.chance(0.7);
  if (testFirst) stage.send({ type: "ssr", t: stage.t, on: true });
  if (stage.quote("buy") === null) rest(stage, dice, "buy");
  for (let left = dice.between(1, 2); left > 0; left--) {
    const price = stage.grid.near(stage.quote("buy") ?? stage.style.centre, dice.between(-2, 2));
    stage.send(inStyle(stage, dice, { ...limitOrder(stage, dice, "sell", pickQty(stage, dice), price), short: true }));
  }
  if (!testFirst) stage.send({ type: "ssr", t: stage.t, on: true });
  for (let left = dice.between(0, 2); left > 0; left--) dice.pick([moveOneSide, nibble])(stage, dice, "buy");
}

export const IEX_MOVES: readonly Move[] = [
  { weight: 4, needs: ["dLimit"], play: anyDetermination },
  { weight: 2, needs: ["dLimit"], play: arriveInSignal },
  { weight: 2.5, needs: ["dLimit"], play: runTimer },
  { weight: 3, needs: ["bands"], play: moveBands },
  {
    weight: 1.5,
    needs: ["short"],
    play: (stage, dice) => stage.send({ type: "ssr", t: stage.t, on: dice.chance(0.6) }),
  },
  { weight: 1.2, needs: ["short"], play: sellShort },
];
