import type { Phase, SessionEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES, type Side } from "../../../spec/model/side.js";
import type { LiveOrder } from "../../subject.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, withInstruction } from "../pick-order.js";
import { pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { isOpen } from "../scope/calendar.js";
import { DAY, HOUR } from "../units.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";

const PHASES: readonly Phase[] = ["queuing", "gth", "rth", "closed"];

const hasSessions = (market: Market): boolean =>
  market.allows("sessions") || market.allows("dayExpiry") || market.allows("auction");
const hasAuctions = (market: Market): boolean => market.allows("sessions") || market.allows("auction");

export const isShut = ({ calendar, t }: Market): boolean => !isOpen(calendar.phaseAt(t));

function cancelAll(market: Market, orders: readonly LiveOrder[]): void {
  for (const { terms } of orders) market.send({ type: "cancel", t: market.t, id: terms.id });
}

/** An opening whose outcome is unsettled is taken back, and would be each time, so what is in its way is cancelled. */
function sendSession(market: Market, event: SessionEvent): void {
  const { venue, settings, scope, calendar, replays } = market;
  const isAuction = isOpen(event.phase) && calendar.phaseAt(event.t) === "queuing";
  if (scope.settledOnly && isAuction)
    cancelAll(
      market,
      market.live().filter(({ terms }) => venue.unsettlesAuction?.(terms, settings)),
    );
  if (market.send(event) || market.replays === replays || !isOpen(event.phase)) return;
  market.waitUntil(event.t);
  const sides = SIDES.map((side) => market.live().filter(({ terms }) => terms.side === side));
  cancelAll(
    market,
    sides.reduce((one, other) => (one.length < other.length ? one : other)),
  );
  if ((market.away.buy ?? market.away.sell) !== null) quoteAway(market, "buy", null, null);
  market.send(event);
}

/** Begins a regular session, with this collar and an hour to run where the venue has such things. */
export function openSession(market: Market, bid: Price, ask: Price): void {
  const { t, calendar } = market;
  const { collars, closeAt } = calendar.sessions;
  const close = closeAt !== undefined && { closeAt: t + HOUR };
  sendSession(market, { type: "session", t, phase: "rth", ...(collars && { collar: { bid, ask } }), ...close });
}

/** Begins the phase, with a collar and a time to close where the venue has them. */
export function enter(market: Market, random: Random, phase: Phase): void {
  const { t, grid, flow, calendar } = market;
  const { closeAt, lengths = [HOUR] } = calendar.sessions;
  const careless = flow.unspecified && random.chance(0.2);
  let event: SessionEvent = { type: "session", t, phase };
  if (calendar.needsCollar(phase) && !careless) {
    const bid = grid.near(flow.centre, random.between(-flow.spread, 1));
    event = { ...event, collar: { bid, ask: grid.near(bid, random.between(0, 2 * flow.spread)) } };
  }
  if (phase === "rth" && closeAt !== undefined && !careless && (calendar.needsClose(t) || random.chance(0.5)))
    event = { ...event, closeAt: t + random.pick(lengths) };
  sendSession(market, event);
}

export function nextPhase(market: Market, random: Random): void {
  const phases = market.flow.unspecified && random.chance(0.4) ? PHASES : market.calendar.usualAfter(market.t);
  if (phases.length > 0) enter(market, random, random.pick(phases));
}

/** Queues orders that cross, in sizes that often tie, and opens on them. */
export function open(market: Market, random: Random): void {
  const { flow, calendar } = market;
  if (random.chance(0.3)) market.waitUntil(market.t + random.pick([HOUR, 17 * HOUR, 3 * DAY, 30 * DAY]));
  if (calendar.usualAfter(market.t).includes("queuing") && isShut(market) && random.chance(0.7))
    enter(market, random, "queuing");
  const usualQty = pickQty(market, random);
  for (let left = random.between(0, 5); left > 0; left--) {
    const side = random.chance(0.7) ? (left % 2 === 0 ? "buy" : "sell") : random.pick(SIDES);
    const price = market.ahead(side, flow.centre, random.between(-1, random.pick([2, flow.spread, 40])));
    const order = limitOrder(market, random, side, random.chance(0.5) ? usualQty : pickQty(market, random), price);
    market.send(
      random.chance(0.15) ? withInstruction(market, random, order, "market") : addInstructions(market, random, order),
    );
  }
  if (random.chance(0.4) && (market.away.buy ?? market.away.sell) !== null) quoteAway(market, "buy", null, null);
  enter(market, random, calendar.usualAfter(market.t).includes("gth") && random.chance(1 / 3) ? "gth" : "rth");
}

/** Brings back a market that is shut, since little else can happen in one. */
export function reopen(market: Market, random: Random): void {
  if (isShut(market) && hasSessions(market) && random.chance(0.3)) open(market, random);
}

function turnSession(market: Market, random: Random): void {
  if (!isShut(market)) nextPhase(market, random);
  if (isShut(market)) open(market, random);
}

/** Orders that outlive the day meet those of each later one. */
function tradeForDays(market: Market, random: Random): void {
  for (let left = random.pick([1, 2, 3, 8]); left > 0; left--) {
    const side = pickSide(market, random);
    const order = limitOrder(market, random, side, pickQty(market, random), market.ahead(side, market.flow.centre, -1));
    market.send(withInstruction(market, random, order, random.pick(["gtc", "gtd"])));
    rest(market, random, side, order.price);
    if (market.calendar.phaseAt(market.t) !== "rth") enter(market, random, "rth");
    enter(market, random, "closed");
    market.waitUntil((Math.floor(market.t / DAY) + random.pick([1, 1, 1, 3])) * DAY + 9.5 * HOUR);
    enter(market, random, "rth");
  }
}

/** Opens on orders of one size, at these many ticks above the centre. */
export function openOn(market: Market, random: Random, orders: readonly (readonly [Side, number])[]): void {
  const near = (ticks: number) => market.grid.near(market.flow.centre, ticks);
  if (!isShut(market)) {
    if (market.calendar.usualAfter(market.t).includes("queuing")) enter(market, random, "queuing");
    else nextPhase(market, random);
  }
  const qty = pickQty(market, random);
  for (const [side, ticks] of orders) market.send(limitOrder(market, random, side, qty, near(ticks)));
  openSession(market, near(-random.between(0, 2)), near(random.between(0, 2)));
}

/** Orders at one price want more than the opening cross can give them. */
function rationOpening(market: Market, random: Random): void {
  const side = pickSide(market, random);
  openOn(
    market,
    random,
    [side, side, opposite(side)].map((own) => [own, 0]),
  );
}

/** Two prices trade as much and leave as much, but of buys at one and of sells at the other. */
function tieOpening(market: Market, random: Random): void {
  const low = -random.between(0, 1);
  openOn(
    market,
    random,
    SIDES.flatMap((side) => [low, low + 1].map((ticks) => [side, ticks] as const)),
  );
}

export const SESSION_MOVES: readonly Move[] = [
  { weight: 0.6, suits: hasSessions, play: nextPhase },
  { weight: 0.6, suits: hasSessions, play: turnSession },
  { weight: 0.3, suits: (market) => market.allows("sessions") || market.allows("dayExpiry"), play: tradeForDays },
  { weight: 0.6, suits: hasAuctions, opens: true, play: rationOpening },
  { weight: 0.3, suits: hasAuctions, opens: true, play: tieOpening },
];
