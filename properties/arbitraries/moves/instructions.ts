import { opposite } from "../../../spec/model/side.js";
import { SELF_TRADE } from "../instructions.js";
import type { Market, Move } from "../market.js";
import { addInstructions, limitOrder, RESTING, TAKING, withInstruction } from "../pick-order.js";
import { passivePrice, pickSide } from "../pick-price.js";
import { matchingQty, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { rest, sweep, takeBest } from "./orders.js";
import { reduce, replace } from "./requests.js";

/** Puts an account's orders among others', and sends that account through them, newly or by a replace. */
function meetOwnOrder(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const far = opposite(side);
  const price = market.best(far)?.price ?? market.flow.centre;
  for (let left = random.between(1, 3); left > 0; left--) {
    const order = limitOrder(
      market,
      random,
      far,
      pickQty(market, random),
      market.ahead(side, price, random.pick([0, 0, 1])),
    );
    market.send({ ...addInstructions(market, random, order, RESTING), account: random.pick(market.flow.accounts) });
  }
  const limit = market.ahead(side, price, random.between(0, 1));
  const qty = random.chance(0.5) ? matchingQty(market, random, side, limit) : pickQty(market, random);
  const taker = {
    ...limitOrder(market, random, side, qty, limit),
    account: market.flow.accounts[0],
    selfTrade: random.pick(SELF_TRADE),
  };
  if (market.allows("replace") && random.chance(0.25)) {
    market.send({ ...taker, price: market.ahead(side, price, -1) });
    market.send({ type: "replace", t: market.t, id: taker.id, price: limit });
  } else {
    market.send(
      random.chance(0.25)
        ? withInstruction(market, random, taker, "fok")
        : addInstructions(market, random, taker, TAKING),
    );
  }
}

function repricePostOnly(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const best = market.best(opposite(side))?.price;
  if (best === undefined) return;
  const order = limitOrder(
    market,
    random,
    side,
    pickQty(market, random),
    market.ahead(side, best, -random.between(1, 2)),
  );
  market.send(addInstructions(market, random, { ...order, postOnly: true }, RESTING));
  market.send({ type: "replace", t: market.t, id: order.id, price: market.ahead(side, best, random.edge()) });
}

/** A reserve order with company at its price, which is then eaten into and changed. */
function workReserve(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const price = market.best(side)?.price ?? passivePrice(market, random, side);
  const order = withInstruction(
    market,
    random,
    limitOrder(market, random, side, pickQty(market, random), price),
    "reserve",
  );
  // Of those that suit a resting order, "hidden" would undo the reserve.
  market.send({ ...addInstructions(market, random, order, RESTING), ...order });
  if (random.chance(0.6)) rest(market, random, side, price);
  for (let left = random.between(1, 4); left > 0; left--) {
    const live = market.liveOrder(order.id);
    if (live && random.chance(0.3)) random.pick([reduce, reduce, replace])(market, random, live);
    else random.pick([takeBest, takeBest, sweep])(market, random, opposite(side));
  }
}

export const INSTRUCTION_MOVES: readonly Move[] = [
  { weight: 1.2, needs: ["selfTrade"], opens: true, play: meetOwnOrder },
  { weight: 0.6, needs: ["postOnly", "replace"], play: repricePostOnly },
  { weight: 1.2, needs: ["reserve"], opens: true, play: workReserve },
];
