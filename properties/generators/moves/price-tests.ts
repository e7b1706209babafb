import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder } from "../pick-order.js";
import { nearLandmark, pickSide } from "../pick-price.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { moveOneSide, quoteAway } from "./away.js";
import { nibble, rest } from "./orders.js";

/** Puts the band that holds this side back at the price, and the other some way off. */
function setBand(stage: Stage, dice: Dice, side: Side, tight: Price): void {
  const loose = stage.style.wild && dice.chance(0.2) ? null : stage.ahead(side, tight, -dice.pick([0, 2, 5, 40, 40]));
  const [lower, upper] = side === "buy" ? [loose, tight] : [tight, loose];
  stage.send({ type: "bands", t: stage.t, lower, upper });
}

export function moveBands(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  setBand(stage, dice, side, dice.chance(0.75) ? nearLandmark(stage, dice) : stage.ahead(side, stage.style.centre, 20));
}

/** An order is slid, the away quote comes to it, and a band then moves past it and back. */
function bandAndSlide(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  quoteAway(stage, opposite(side), near(1));
  stage.send(inStyle(stage, dice, limitOrder(stage, dice, side, pickQty(stage, dice), near(3)), ["dLimit"]));
  quoteAway(stage, opposite(side), near(-dice.between(0, 2)));
  for (let left = dice.between(1, 3); left > 0; left--) setBand(stage, dice, side, near(dice.between(-2, 2)));
  if (dice.chance(0.5)) quoteAway(stage, opposite(side), near(dice.between(0, 4)));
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

/** Odd lots stand above the NBB, or add up to it, and a short sale goes through them. */
function sellShortIntoOddLots(stage: Stage, dice: Dice): void {
  const near = (ticks: number): Price => stage.grid.near(stage.style.centre, ticks);
  const lot = stage.settings.roundLot ?? 1;
  const odd = dice.between(1, Math.max(1, lot - 1));
  stage.send({ type: "ssr", t: stage.t, on: true });
  stage.send(limitOrder(stage, dice, "buy", heldToLimits(stage, odd), near(1)));
  stage.send(limitOrder(stage, dice, "buy", heldToLimits(stage, lot - odd + dice.pick([-1, 0, 0, odd])), near(0)));
  const order = limitOrder(stage, dice, "sell", heldToLimits(stage, odd + 1), near(0));
  stage.send(inStyle(stage, dice, { ...order, short: true }, ["ioc", "fok"]));
}

/** The away bid falls and lifts a short sale, but a slid buy moves up first and holds it at the price that it had. */
function liftShortInVain(stage: Stage, dice: Dice): void {
  const near = (ticks: number): Price => stage.grid.near(stage.style.centre, ticks);
  stage.send({ type: "ssr", t: stage.t, on: true });
  quoteAway(stage, "buy", near(0), near(0));
  stage.send(limitOrder(stage, dice, "buy", heldToLimits(stage, stage.settings.roundLot ?? 1), near(0)));
  stage.send({ ...limitOrder(stage, dice, "sell", pickQty(stage, dice), near(-dice.between(0, 1))), short: true });
  rest(stage, dice, "sell", near(1));
  quoteAway(stage, "buy", near(-1), near(2));
}

function switchPriceTest(stage: Stage, dice: Dice): void {
  stage.send({ type: "ssr", t: stage.t, on: dice.chance(0.6) });
}

/** The Limit Up-Limit Down bands, and the short sale price test. */
export const PRICE_TEST_MOVES: readonly Move[] = [
  { weight: 3, needs: ["bands"], play: moveBands },
  { weight: 0.5, needs: ["bands", "away"], opens: true, play: bandAndSlide },
  { weight: 1.5, needs: ["short"], play: switchPriceTest },
  { weight: 1.5, needs: ["short"], opens: true, play: sellShort },
  { weight: 0.3, needs: ["short"], opens: true, play: sellShortIntoOddLots },
  { weight: 0.2, needs: ["short", "away"], opens: true, play: liftShortInVain },
];
