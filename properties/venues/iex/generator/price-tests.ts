import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { moveOneSide, quoteAway } from "../../../arbitraries/moves/away.js";
import { nibble, rest } from "../../../arbitraries/moves/orders.js";
import { inStyle, limitOrder } from "../../../arbitraries/pick-order.js";
import { nearLandmark, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import type { Move, Stage } from "../../../arbitraries/stage.js";

/** Puts the band that holds this side back at the price, and the other some way off. */
function setBand(stage: Stage, random: Random, side: Side, tight: Price): void {
  const loose =
    stage.style.wild && random.chance(0.2) ? null : stage.ahead(side, tight, -random.pick([0, 2, 5, 40, 40]));
  const [lower, upper] = side === "buy" ? [loose, tight] : [tight, loose];
  stage.send({ type: "bands", t: stage.t, lower, upper });
}

export function moveBands(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  setBand(
    stage,
    random,
    side,
    random.chance(0.75) ? nearLandmark(stage, random) : stage.ahead(side, stage.style.centre, 20),
  );
}

/** An order is slid, the away quote comes to it, and a band then moves past it and back. */
function bandAndSlide(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const near = (ticks: number): Price => stage.ahead(side, stage.style.centre, ticks);
  quoteAway(stage, opposite(side), near(1));
  stage.send(inStyle(stage, random, limitOrder(stage, random, side, pickQty(stage, random), near(3)), ["dLimit"]));
  quoteAway(stage, opposite(side), near(-random.between(0, 2)));
  for (let left = random.between(1, 3); left > 0; left--) setBand(stage, random, side, near(random.between(-2, 2)));
  if (random.chance(0.5)) quoteAway(stage, opposite(side), near(random.between(0, 4)));
}

/** Short sales around the NBB, before or after the price test comes on, and then an NBB that moves. */
function sellShort(stage: Stage, random: Random): void {
  const testFirst = random.chance(0.7);
  if (testFirst) stage.send({ type: "ssr", t: stage.t, on: true });
  if (stage.quote("buy") === null) rest(stage, random, "buy");
  for (let left = random.between(1, 2); left > 0; left--) {
    const price = stage.grid.near(stage.quote("buy") ?? stage.style.centre, random.between(-2, 2));
    stage.send(
      inStyle(stage, random, { ...limitOrder(stage, random, "sell", pickQty(stage, random), price), short: true }),
    );
  }
  if (!testFirst) stage.send({ type: "ssr", t: stage.t, on: true });
  for (let left = random.between(0, 2); left > 0; left--) random.pick([moveOneSide, nibble])(stage, random, "buy");
}

/** Odd lots stand above the NBB, or add up to it, and a short sale goes through them. */
function sellShortIntoOddLots(stage: Stage, random: Random): void {
  const near = (ticks: number): Price => stage.grid.near(stage.style.centre, ticks);
  const lot = stage.settings.roundLot ?? 1;
  const odd = random.between(1, Math.max(1, lot - 1));
  stage.send({ type: "ssr", t: stage.t, on: true });
  stage.send(limitOrder(stage, random, "buy", heldToLimits(stage, odd), near(1)));
  stage.send(limitOrder(stage, random, "buy", heldToLimits(stage, lot - odd + random.pick([-1, 0, 0, odd])), near(0)));
  const order = limitOrder(stage, random, "sell", heldToLimits(stage, odd + 1), near(0));
  stage.send(inStyle(stage, random, { ...order, short: true }, ["ioc", "fok"]));
}

/** The away bid falls and lifts a short sale, but a slid buy moves up first and holds it at the price that it had. */
function liftShortInVain(stage: Stage, random: Random): void {
  const near = (ticks: number): Price => stage.grid.near(stage.style.centre, ticks);
  stage.send({ type: "ssr", t: stage.t, on: true });
  quoteAway(stage, "buy", near(0), near(0));
  stage.send(limitOrder(stage, random, "buy", heldToLimits(stage, stage.settings.roundLot ?? 1), near(0)));
  stage.send({
    ...limitOrder(stage, random, "sell", pickQty(stage, random), near(-random.between(0, 1))),
    short: true,
  });
  rest(stage, random, "sell", near(1));
  quoteAway(stage, "buy", near(-1), near(2));
}

function switchPriceTest(stage: Stage, random: Random): void {
  stage.send({ type: "ssr", t: stage.t, on: random.chance(0.6) });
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
