import type { OrderEvent } from "../../../../spec/model/events.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { addInstructions, limitOrder, RESTING, TAKING, withInstruction } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { heldToLimits, matchingQty, pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import type { InstructionMaker } from "../../../arbitraries/venue-generator.js";

const METHODS = [undefined, "composite", "cancelRemaining", "cancelRemaining", "aonRemaining"] as const;
const MODES = ["cancelNewest", "cancelOldest", "cancelBoth", "cancelSmallest", "decrement", "decrement"] as const;

const isDisplayed = ({ price, peg, displayQty }: OrderEvent): boolean =>
  price !== undefined && !peg && displayQty !== 0;

export const MINIMUM: InstructionMaker = {
  takes: true,
  add(order, market, random) {
    const { qty, side, price } = order;
    const minQtyMethod = random.pick(METHODS);
    if (random.chance(0.03))
      return { ...order, ...random.pick([{ minQty: qty + 1 }, { minQtyMethod: "composite" as const }]) };
    const wanted = random.pick([
      qty,
      qty / 2,
      qty / 3,
      pickQty(market, random),
      matchingQty(market, random, side, price),
    ]);
    const hides = isDisplayed(order) && market.allows("hidden") && random.chance(0.9);
    return {
      ...order,
      ...(hides && { displayQty: 0 }),
      minQty: Math.min(qty, heldToLimits(market, wanted)),
      ...(minQtyMethod && { minQtyMethod }),
    };
  },
};

export const ANTI_INTERNALIZATION: InstructionMaker = {
  takes: true,
  add(order, market, random) {
    const account = random.pick(market.flow.accounts);
    return random.chance(0.25) ? { ...order, account } : { ...order, account, selfTrade: random.pick(MODES) };
  },
};

export const isBadMinimum = (order: OrderEvent): boolean =>
  order.minQty === undefined
    ? order.minQtyMethod !== undefined
    : order.minQty > order.qty || isDisplayed(order) || order.tif === "fok" || !!(order.iso || order.dLimit);

function near(market: Market, random: Random, side: Side, qty: number): OrderEvent {
  return limitOrder(
    market,
    random,
    side,
    heldToLimits(market, qty),
    market.grid.near(market.flow.centre, random.edge()),
  );
}

/** An order with a minimum meets a few others, and then aggressors and reductions that are just large enough, or not. */
function aroundMinimum(market: Market, random: Random): void {
  const side = pickSide(market, random);
  for (let left = random.between(0, 3); left > 0; left--)
    market.send(
      addInstructions(market, random, near(market, random, opposite(side), pickQty(market, random)), RESTING),
    );
  const plain = near(market, random, side, pickQty(market, random) * random.between(1, 4));
  const order = addInstructions(market, random, withInstruction(market, random, plain, "minQty"), [
    "ioc",
    "antiInternalization",
  ]);
  market.send(order);
  for (let left = random.between(1, 3); left > 0; left--) {
    const open = market.liveOrder(order.id)?.open ?? order.qty;
    const minimum = order.minQty ?? open;
    const qty = heldToLimits(market, random.pick([minimum, minimum, open - minimum, open]) + random.edge());
    if (random.chance(0.2)) market.send({ type: "replace", t: market.t, id: order.id, qty });
    else market.send(addInstructions(market, random, near(market, random, opposite(side), qty), TAKING));
  }
}

/** Orders just below, at and above a minimum stand in one queue, and an aggressor with that minimum comes to them. */
function queueAroundMinimum(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const minQty = heldToLimits(market, pickQty(market, random) + 1);
  const price = market.flow.centre;
  for (let left = random.between(2, 4); left > 0; left--)
    market.send({ ...near(market, random, opposite(side), minQty + random.between(-1, 1)), price });
  const order = { ...near(market, random, side, minQty * random.between(1, 3) + random.between(0, 1)), price };
  const minQtyMethod = random.pick(METHODS);
  const terms = { ...order, displayQty: 0, minQty, ...(minQtyMethod && { minQtyMethod }) };
  market.send(random.chance(0.5) ? withInstruction(market, random, terms, "ioc") : terms);
}

/** One account's orders stand among others, and it sends one that is just smaller than its own, as large, or larger. */
function meetOwnOrders(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const [account] = market.flow.accounts;
  let own = 0;
  for (let left = random.between(1, 4); left > 0; left--) {
    const order = addInstructions(
      market,
      random,
      near(market, random, opposite(side), pickQty(market, random)),
      RESTING,
    );
    const isOwn = random.chance(0.6);
    market.send(isOwn ? { ...order, account } : order);
    if (isOwn) own = order.qty;
  }
  const qty = random.chance(0.6) ? own + random.edge() : matchingQty(market, random, side, undefined);
  const order = addInstructions(market, random, near(market, random, side, qty), TAKING);
  market.send({ ...order, account, selfTrade: random.pick(MODES) });
}

/** A decrement leaves an order that is marked to cancel remaining with just its minimum, or less. */
function decrementToMinimum(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const [minQty, spare] = [pickQty(market, random), pickQty(market, random)];
  const own = { price: market.flow.centre, account: market.flow.accounts[0], selfTrade: "decrement" } as const;
  const terms = { ...own, displayQty: 0, minQty, minQtyMethod: "cancelRemaining" } as const;
  const orders = [
    { ...near(market, random, side, 2 * minQty + spare), ...terms },
    { ...near(market, random, opposite(side), minQty + spare + random.between(0, 1)), ...own },
  ];
  for (const order of random.chance(0.5) ? orders : orders.toReversed()) market.send(order);
}

/** A minimum on an order that cannot have one, for each reason. */
function badMinimum(market: Market, random: Random): void {
  const order = near(market, random, pickSide(market, random), pickQty(market, random));
  const reasons = [
    {},
    { tif: "fok" },
    { tif: "ioc", iso: true },
    { dLimit: "stay" },
    { minQty: order.qty + 1 },
  ] as const;
  const reason = random.pick(reasons);
  market.send({ ...order, minQty: order.qty, ...(reason !== reasons[0] && { displayQty: 0 }), ...reason });
}

export const SIZE_MOVES: readonly Move[] = [
  { weight: 1, needs: ["minQty", "badInstructions"], play: badMinimum },
  { weight: 2.5, needs: ["minQty"], opens: true, play: aroundMinimum },
  { weight: 2, needs: ["minQty", "hidden"], opens: true, play: queueAroundMinimum },
  { weight: 1.5, needs: ["antiInternalization"], opens: true, play: meetOwnOrders },
  { weight: 0.2, needs: ["antiInternalization", "minQty", "hidden"], opens: true, play: decrementToMinimum },
];
