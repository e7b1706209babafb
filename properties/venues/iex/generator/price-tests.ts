import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { moveOneSide, quoteAway } from "../../../arbitraries/moves/away.js";
import { rest, takeBest } from "../../../arbitraries/moves/orders.js";
import { addInstructions, limitOrder } from "../../../arbitraries/pick-order.js";
import { nearPriceInPlay, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";

/** Puts the band that holds this side back at the price, and the other some way off. */
export function setBand(market: Market, random: Random, side: Side, tight: Price): void {
  const loose =
    market.flow.unspecified && random.chance(0.2) ? null : market.ahead(side, tight, -random.pick([0, 2, 5, 40, 40]));
  const [lower, upper] = side === "buy" ? [loose, tight] : [tight, loose];
  market.send({ type: "bands", t: market.t, lower, upper });
}

export function moveBands(market: Market, random: Random): void {
  const side = pickSide(market, random);
  setBand(
    market,
    random,
    side,
    random.chance(0.75) ? nearPriceInPlay(market, random) : market.ahead(side, market.flow.centre, 20),
  );
}

/** An order is slid, the away quote comes to it, and a band then moves past it and back. */
function bandAndSlide(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const near = (ticks: number): Price => market.ahead(side, market.flow.centre, ticks);
  quoteAway(market, opposite(side), near(1));
  market.send(
    addInstructions(market, random, limitOrder(market, random, side, pickQty(market, random), near(3)), ["dLimit"]),
  );
  quoteAway(market, opposite(side), near(-random.between(0, 2)));
  for (let left = random.between(1, 3); left > 0; left--) setBand(market, random, side, near(random.between(-2, 2)));
  if (random.chance(0.5)) quoteAway(market, opposite(side), near(random.between(0, 4)));
}

/** Short sales around the NBB, before or after the price test comes on, and then an NBB that moves. */
function sellShort(market: Market, random: Random): void {
  const testFirst = random.chance(0.7);
  if (testFirst) market.send({ type: "ssr", t: market.t, on: true });
  if (market.quote("buy") === null) rest(market, random, "buy");
  for (let left = random.between(1, 2); left > 0; left--) {
    const price = market.grid.near(market.quote("buy") ?? market.flow.centre, random.between(-2, 2));
    market.send(
      addInstructions(market, random, {
        ...limitOrder(market, random, "sell", pickQty(market, random), price),
        short: true,
      }),
    );
  }
  if (!testFirst) market.send({ type: "ssr", t: market.t, on: true });
  for (let left = random.between(0, 2); left > 0; left--) random.pick([moveOneSide, takeBest])(market, random, "buy");
}

/** Odd lots stand above the NBB, or add up to it, and a short sale goes through them. */
function sellShortIntoOddLots(market: Market, random: Random): void {
  const near = (ticks: number): Price => market.grid.near(market.flow.centre, ticks);
  const lot = market.settings.roundLot ?? 1;
  const odd = random.between(1, Math.max(1, lot - 1));
  market.send({ type: "ssr", t: market.t, on: true });
  market.send(limitOrder(market, random, "buy", heldToLimits(market, odd), near(1)));
  market.send(
    limitOrder(market, random, "buy", heldToLimits(market, lot - odd + random.pick([-1, 0, 0, odd])), near(0)),
  );
  const order = limitOrder(market, random, "sell", heldToLimits(market, odd + 1), near(0));
  market.send(addInstructions(market, random, { ...order, short: true }, ["ioc", "fok"]));
}

/** The away bid falls and lifts a short sale, but a slid buy moves up first and holds it at the price that it had. */
function liftShortInVain(market: Market, random: Random): void {
  const near = (ticks: number): Price => market.grid.near(market.flow.centre, ticks);
  market.send({ type: "ssr", t: market.t, on: true });
  quoteAway(market, "buy", near(0), near(0));
  market.send(limitOrder(market, random, "buy", heldToLimits(market, market.settings.roundLot ?? 1), near(0)));
  market.send({
    ...limitOrder(market, random, "sell", pickQty(market, random), near(-random.between(0, 1))),
    short: true,
  });
  rest(market, random, "sell", near(1));
  quoteAway(market, "buy", near(-1), near(2));
}

function switchPriceTest(market: Market, random: Random): void {
  market.send({ type: "ssr", t: market.t, on: random.chance(0.6) });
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
