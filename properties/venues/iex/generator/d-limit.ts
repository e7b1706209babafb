import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { rest, takeBest } from "../../../arbitraries/moves/orders.js";
import { reduce, replace } from "../../../arbitraries/moves/requests.js";
import { approach, approachTimer, clockAt, pause } from "../../../arbitraries/moves/waits.js";
import { addInstructions, limitOrder, withInstruction } from "../../../arbitraries/pick-order.js";
import { nearPriceInPlay, passivePrice, pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import { MILLISECOND } from "../../../arbitraries/units.js";
import { moveBands } from "./price-tests.js";

export const SIGNAL_LASTS = 2 * MILLISECOND;
export const D_LIMIT_TIMER = 10 * MILLISECOND;

/** Before the filing only `stay` is accepted, so there the others are rare. */
export const pickDLimit = (market: Market, random: Random): OrderEvent["dLimit"] =>
  market.scope.rulebook.change || random.chance(0.15) ? random.pick(["stay", "reprice", "reprice", "cancel"]) : "stay";

export function determine(market: Market, side: Side, price: Price | null): void {
  market.send({ type: "cqi", t: market.t, side: side === "buy" ? "bid" : "ask", price });
}

function placeDLimit(market: Market, random: Random, side: Side, near: Price): void {
  const order = limitOrder(
    market,
    random,
    side,
    pickQty(market, random),
    market.ahead(side, near, random.pick([-1, 0, 0, 1, 2])),
  );
  market.send(addInstructions(market, random, { ...order, dLimit: pickDLimit(market, random) }, ["hidden", "short"]));
}

function anyDetermination(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = (random.chance(0.5) ? market.quote(side) : null) ?? nearPriceInPlay(market, random);
  determine(market, side, random.chance(0.1) ? null : price);
}

/** A D-Limit order arrives during a determination, or within a nanosecond of its end. */
function arriveInSignal(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = (random.chance(0.7) ? market.quote(side) : null) ?? nearPriceInPlay(market, random);
  const began = market.t;
  determine(market, side, price);
  if (random.chance(0.25)) {
    pause(market, random);
    determine(
      market,
      random.pick([side, side, opposite(side)]),
      random.pick([null, market.grid.near(price, random.edge())]),
    );
  }
  if (random.chance(0.25)) rest(market, random, opposite(side), market.ahead(side, price, random.edge()));
  market.waitUntil(began + random.pick([0, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS, SIGNAL_LASTS + 1]));
  placeDLimit(market, random, side, price);
  if (random.chance(0.5)) approach(market, random, began + D_LIMIT_TIMER);
}

/** Adjusts resting orders, disturbs them while their timer runs, and then lets it run out. */
function runTimer(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = market.quote(side) ?? passivePrice(market, random, side);
  if (random.chance(0.6)) quoteAway(market, side, price);
  for (let left = random.between(1, 3); left > 0; left--) placeDLimit(market, random, side, price);
  const due = market.t + D_LIMIT_TIMER;
  determine(market, side, price);
  const near = (): Price => market.ahead(side, price, random.between(-2, 2));
  const disturbances = [
    () => determine(market, side, near()),
    () => determine(market, side, near()),
    () => quoteAway(market, side, near()),
    () => quoteAway(market, opposite(side), near()),
    () => quoteAway(market, side, null),
    () => rest(market, random, side, near()),
    () => rest(market, random, opposite(side), near()),
    () => random.pick([reduce, replace, moveBands, takeBest])(market, random),
  ];
  for (let left = random.between(0, 3); left > 0; left--) {
    market.waitUntil(due - random.pick([D_LIMIT_TIMER, D_LIMIT_TIMER / 2, SIGNAL_LASTS, SIGNAL_LASTS / 2, 1]));
    random.pick(disturbances)();
  }
  approach(market, random, due);
}

/** Nothing that is displayed makes a quote, or only just, when the timer runs out. */
function runTimerWithNoQuote(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = passivePrice(market, random, side);
  const qty = heldToLimits(market, (market.settings.roundLot ?? 1) - random.between(0, 1));
  if (market.away[side] !== null) quoteAway(market, side, null);
  const order = { ...limitOrder(market, random, side, qty, price), dLimit: pickDLimit(market, random) };
  market.send(random.chance(0.6) ? withInstruction(market, random, order, "hidden") : order);
  const due = market.t + D_LIMIT_TIMER;
  determine(market, side, price);
  if (random.chance(0.4)) market.send(limitOrder(market, random, side, qty, price));
  clockAt(market, due);
}

/** A later determination, which does not move the order, is in effect or has just ended when the timer runs out. */
function runTimerIntoSignal(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = market.quote(side) ?? passivePrice(market, random, side);
  if (market.allows("away")) quoteAway(market, side, price);
  else market.send(limitOrder(market, random, side, heldToLimits(market, market.settings.roundLot ?? 1), price));
  const dLimit = market.scope.rulebook.change ? "reprice" : "stay";
  market.send({ ...limitOrder(market, random, side, pickQty(market, random), price), dLimit });
  const due = market.t + D_LIMIT_TIMER;
  determine(market, side, price);
  market.waitUntil(due - random.pick([1, SIGNAL_LASTS / 2, SIGNAL_LASTS - 1, SIGNAL_LASTS]));
  determine(market, side, market.ahead(side, price, random.between(0, 1)));
  clockAt(market, due);
}

/** The timers of a buy and of a sell run out at one instant, in a market where the two could then trade. */
function runTimersTogether(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const near = (ticks: number): Price => market.ahead(side, market.flow.centre, ticks);
  const lot = heldToLimits(market, market.settings.roundLot ?? 1);
  const place = (own: Side, qty: number, price: Price): void => {
    determine(market, own, near(0));
    market.send({ ...limitOrder(market, random, own, qty, price), dLimit: pickDLimit(market, random) });
  };
  market.send(limitOrder(market, random, opposite(side), lot, near(0)));
  const placings = [
    () => place(side, heldToLimits(market, 2 * lot), near(random.between(1, 2))),
    () => place(opposite(side), lot, near(-random.between(0, 1))),
  ];
  for (const placing of random.chance(0.6) ? placings : placings.toReversed()) placing();
  quoteAway(market, side, near(1), random.pick([null, null, near(0), near(2)]));
  clockAt(market, market.t + D_LIMIT_TIMER);
}

/** An adjusted order is slid as well, and the away market has crossed when its timer runs out. */
function runTimerIntoCrossedMarket(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const near = (ticks: number): Price => market.ahead(side, market.flow.centre, ticks);
  quoteAway(market, side, near(0), near(2));
  determine(market, side, near(3));
  placeDLimit(market, random, side, near(3));
  quoteAway(market, side, near(random.pick([2, 2, 3])), near(random.between(0, 1)));
  clockAt(market, market.t + D_LIMIT_TIMER);
}

/** A determination at the lowest price leaves a D-Limit buy nowhere to go. */
function determineAtFloor(market: Market, random: Random): void {
  const price = market.grid.near(market.grid.lowest, random.pick([0, 0, 1]));
  const restsFirst = random.chance(0.5);
  if (restsFirst) placeDLimit(market, random, "buy", price);
  determine(market, "buy", price);
  if (!restsFirst) placeDLimit(market, random, "buy", price);
}

export const D_LIMIT_MOVES: readonly Move[] = [
  { weight: 4, needs: ["dLimit"], play: approachTimer },
  { weight: 4, needs: ["dLimit"], play: anyDetermination },
  { weight: 2, needs: ["dLimit"], play: arriveInSignal },
  { weight: 2.5, needs: ["dLimit"], opens: true, play: runTimer },
  { weight: 0.4, needs: ["dLimit"], opens: true, play: runTimerWithNoQuote },
  { weight: 0.6, needs: ["dLimit"], opens: true, play: runTimerIntoSignal },
  { weight: 0.3, needs: ["dLimit", "away"], opens: true, play: runTimersTogether },
  { weight: 0.2, needs: ["dLimit", "away"], opens: true, play: runTimerIntoCrossedMarket },
  { weight: 0.3, needs: ["dLimit"], play: determineAtFloor },
];
