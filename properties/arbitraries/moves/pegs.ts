import type { OrderEvent } from "../../../spec/model/events.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, TAKING, withInstruction } from "../pick-order.js";
import { pickSide } from "../pick-price.js";
import { matchingQty, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { moveOneSide, quoteAway } from "./away.js";
import { rest, takeBest } from "./orders.js";

// For any venue that has pegs or discretion. It says which kinds in its own `instructions`.

/** Half of all pegs have no limit. */
export function asPeg(order: OrderEvent, random: Random, terms: Partial<OrderEvent>): OrderEvent {
  const { price: _limit, ...unlimited } = order;
  return { ...(random.chance(0.5) ? order : unlimited), ...terms };
}

export const pickOffset = (random: Random): number =>
  random.chance(0.06) ? random.pick([-1, 1]) * random.pick([99, 1000]) : random.between(-3, 3);

/** For a buy, an away bid at the centre and an offer a few ticks above it. Gives how many. */
export function openSpread(market: Market, random: Random, side: Side): number {
  const width = random.pick([1, 2, 2, 3, 4, 4, 5]);
  const near = (ticks: number) => market.ahead(side, market.flow.centre, ticks);
  if (market.allows("away")) quoteAway(market, side, near(0), near(width));
  else
    for (const [own, ticks] of [
      [side, 0],
      [opposite(side), width],
    ] as const)
      market.send(limitOrder(market, random, own, market.settings.roundLot ?? 1, near(ticks)));
  return width;
}

/** An order on `own` side, priced about the near half of a spread that was opened for `side`. */
export function insideSpread(market: Market, random: Random, side: Side, width: number, own = side): OrderEvent {
  const ticks =
    random.pick([0, Math.floor(width / 2), Math.ceil(width / 2)]) + (random.chance(0.6) ? 0 : random.edge());
  return limitOrder(market, random, own, pickQty(market, random), market.ahead(side, market.flow.centre, ticks));
}

export function sendPeg(market: Market, random: Random, order: OrderEvent): void {
  market.send(addInstructions(market, random, withInstruction(market, random, order, "peg")));
}

/** A sell that comes to the bid or the midpoint, where buys need their discretion to meet it. */
export function aggressInside(market: Market, random: Random, side: Side, width: number): void {
  const order = insideSpread(market, random, side, width, opposite(side));
  const qty = random.chance(0.5) ? matchingQty(market, random, order.side, undefined) : order.qty;
  if (random.chance(0.25)) sendPeg(market, random, { ...order, qty });
  else market.send(addInstructions(market, random, { ...order, qty }, random.chance(0.5) ? TAKING : undefined));
}

function pegsMeetAggressors(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const width = openSpread(market, random, side);
  // One that waits unseen inside the spread is there for an arriving peg's discretion.
  if (random.chance(0.3))
    market.send(withInstruction(market, random, insideSpread(market, random, side, width, opposite(side)), "hidden"));
  for (let left = random.between(1, 4); left > 0; left--) {
    const order = insideSpread(market, random, side, width);
    if (random.chance(0.2)) market.send(addInstructions(market, random, order, ["hidden"]));
    else sendPeg(market, random, order);
  }
  for (let left = random.between(1, 3); left > 0; left--) aggressInside(market, random, side, width);
}

/** The NBBO moves under some pegs: by our own orders, or by an away quote that narrows, locks, crosses or goes. */
function quoteMovesUnderPegs(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const width = openSpread(market, random, side);
  const near = (ticks: number) => market.ahead(side, market.flow.centre, ticks);
  for (let left = random.between(1, 3); left > 0; left--)
    sendPeg(market, random, insideSpread(market, random, side, width, random.pick([side, side, opposite(side)])));
  const changes = [
    () => quoteAway(market, side, near(random.between(-2, width + 1))),
    () => quoteAway(market, opposite(side), near(random.between(-2, width + 2))),
    () => moveOneSide(market, random),
    () => rest(market, random, random.pick([side, opposite(side)]), near(random.between(0, width))),
    () => takeBest(market, random),
    () => aggressInside(market, random, side, width),
  ];
  for (let left = random.between(1, 4); left > 0; left--) random.pick(changes)();
}

/** There may be no valid price behind the lowest. */
function pegAtFloor(market: Market, random: Random): void {
  const near = (ticks: number) => market.grid.near(market.grid.lowest, ticks);
  quoteAway(market, "buy", near(random.between(0, 2)), near(4));
  sendPeg(market, random, limitOrder(market, random, "buy", pickQty(market, random), near(3)));
  quoteAway(market, "buy", near(0));
}

export const PEG_MOVES: readonly Move[] = [
  { weight: 3, needs: ["peg"], opens: true, play: pegsMeetAggressors },
  { weight: 2, needs: ["peg"], opens: true, play: quoteMovesUnderPegs },
  { weight: 0.15, needs: ["peg", "away"], play: pegAtFloor },
];
