import type { Price } from "../../../../spec/model/price.js";
import type { Params } from "../../../../spec/model/settings.js";
import { opposite } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { rest } from "../../../arbitraries/moves/orders.js";
import { enter, nextPhase, open } from "../../../arbitraries/moves/sessions.js";
import { approach, approachTimer, clockAt } from "../../../arbitraries/moves/waits.js";
import { addInstructions, limitOrder, RESTING, withInstruction } from "../../../arbitraries/pick-order.js";
import { pickPrice, pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import { isOpen } from "../../../arbitraries/scope/calendar.js";
import { forward, HOUR, MINUTE } from "../../../arbitraries/units.js";
import type { Sessions } from "../../../arbitraries/venue-generator.js";
import { bufferAt, bufferedPrice, fatFingerPrice } from "./buffers.js";
import { periodOf, plainDrill, startDrill } from "./drills.js";
import { restMarketSell } from "./receipt-checks.js";

const CLOSE_ORDERS_ENTER = 3 * MINUTE;

export function sessionsOf(settings: Params): Sessions {
  const soon = [1, 2, 4].map((periods) => periods * periodOf(settings));
  return {
    usualNext: { rth: ["closed"], closed: ["queuing", "gth", "rth"], queuing: ["gth", "rth"], gth: ["queuing"] },
    closeAt: settings.closeAt,
    lengths: soon.flatMap((wait) => [6.5 * HOUR, HOUR, CLOSE_ORDERS_ENTER + wait, CLOSE_ORDERS_ENTER, wait]),
    collars: true,
  };
}

/** Ends the session, often in mid-drill, and opens the next. */
function turnSession(market: Market, random: Random): void {
  const phase = market.calendar.phaseAt(market.t);
  if (isOpen(phase)) {
    const byTheClock = phase === "rth" && random.chance(0.3);
    if (byTheClock) clockAt(market, market.calendar.closeAt - random.between(1, 4) * (periodOf(market.settings) / 2));
    if (random.chance(0.75)) startDrill(market, random);
    if (byTheClock) approach(market, random, market.calendar.closeAt);
    if (isOpen(market.calendar.phaseAt(market.t))) nextPhase(market, random);
  }
  open(market, random);
  if (random.chance(0.4)) approachTimer(market, random);
}

function closeOrders(market: Market, random: Random): void {
  const side = pickSide(market, random);
  if (random.chance(0.6)) rest(market, random, opposite(side));
  for (let left = random.between(1, 3); left > 0; left--) {
    const own = random.chance(0.8) ? side : opposite(side);
    const price = random.pick([bufferedPrice, pickPrice])(market, random, own);
    const order = { ...limitOrder(market, random, own, pickQty(market, random), price), tif: "close" as const };
    market.send(
      random.chance(0.35)
        ? withInstruction(market, random, order, "market")
        : addInstructions(market, random, order, RESTING),
    );
  }
  const entry = market.calendar.closeAt - CLOSE_ORDERS_ENTER;
  approach(market, random, entry);
  if (random.chance(0.4)) approachTimer(market, random);
  if (random.chance(market.allows("sessions") ? 0.4 : 0.15)) approach(market, random, market.calendar.closeAt);
}

/** A drill-through step falls on the instant at which close orders enter, or a nanosecond from it. */
function drillAsCloseOrdersEnter(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const entry = market.calendar.closeAt - CLOSE_ORDERS_ENTER;
  clockAt(
    market,
    entry - periodOf(market.settings) + random.pick(market.scope.settledOnly ? [-1, 1] : [-1, 0, 0, 0, 0, 0, 0, 1]),
  );
  const price = bufferedPrice(market, random, side);
  market.send({ ...limitOrder(market, random, side, pickQty(market, random), price), tif: "close" });
  plainDrill(market, random, side);
  clockAt(market, entry + 1);
}

/** Global trading hours end in mid-drill, or on a market sell that has become a limit order, and the regular session opens on what was queued. */
function drillOvernight(market: Market, random: Random): void {
  if (market.calendar.phaseAt(market.t) === "rth") enter(market, random, "closed");
  enter(market, random, "gth");
  if (market.allows("market") && random.chance(0.25)) restMarketSell(market, random);
  else plainDrill(market, random, pickSide(market, random));
  if (random.chance(0.3)) approachTimer(market, random);
  enter(market, random, "queuing");
  open(market, random);
}

/** Held orders on both sides enter together, and the first moves the quote that the second would drill from. */
function bothSidesEnter(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = market.best(side)?.price ?? market.best(far)?.price ?? market.flow.centre;
  const atClose = !market.allows("stop") || !market.allows("away") || (market.allows("close") && random.chance(0.5));
  const hold = atClose ? { tif: "close" as const } : { stopPrice: price };
  const buffers = (count: number): Price =>
    market.grid.near(price + forward(side) * count * bufferAt(market.settings.drillBuffer, price));
  rest(market, random, side, buffers(-2));
  market.send({ ...limitOrder(market, random, side, 1, buffers(-1)), ...hold });
  market.send({ ...limitOrder(market, random, far, 1 + pickQty(market, random), buffers(-4)), ...hold });
  if (atClose) clockAt(market, market.calendar.closeAt - CLOSE_ORDERS_ENTER);
  else market.send({ type: "sale", t: market.t, price });
}

/** Outside the regular session, a limit at the edge of the fat finger check. */
function fatFingerOvernight(market: Market, random: Random): void {
  const side = pickSide(market, random);
  if (market.calendar.phaseAt(market.t) === "rth") enter(market, random, "closed");
  if (market.calendar.phaseAt(market.t) === "closed") enter(market, random, "gth");
  rest(market, random, opposite(side));
  market.send(limitOrder(market, random, side, pickQty(market, random), fatFingerPrice(market, random, side)));
}

export const SESSION_MOVES: readonly Move[] = [
  { weight: 1.5, needs: ["sessions"], play: turnSession },
  { weight: 0.5, needs: ["sessions"], opens: true, play: drillOvernight },
  { weight: 0.3, needs: ["sessions"], opens: true, play: fatFingerOvernight },
  { weight: 0.8, opens: true, play: bothSidesEnter },
  { weight: 1.2, needs: ["close"], opens: true, play: closeOrders },
  { weight: 0.6, needs: ["close"], opens: true, play: drillAsCloseOrdersEnter },
];
