import type { OrderEvent } from "../../../spec/market/events.js";
import type { Price } from "../../../spec/market/price.js";
import { opposite, type Side } from "../../../spec/market/side.js";
import type { Dice } from "../dice.js";
import { inStyle, limitOrder, withInstruction } from "../pick-order.js";
import { bufferAt, fatFingerPrice, pickSide } from "../pick-price.js";
import { pickQty } from "../pick-qty.js";
import type { Move, Stage } from "../stage.js";
import { cents, forward } from "../units.js";
import { quoteAway } from "./away.js";
import { rest } from "./orders.js";
import { cancel, reduce, replace } from "./requests.js";

/** Quotes a market, away if that can be done, and sends a market order into it. */
function marketOrderInto(stage: Stage, dice: Dice, side: Side, bid: Price | null, ask: Price | null): void {
  const inTheWay = stage.live().filter((order) => !order.held);
  if (inTheWay.length <= 3) for (const order of inTheWay) cancel(stage, dice, order);
  if (stage.allows("away") && dice.chance(0.7)) quoteAway(stage, "buy", bid, ask);
  else {
    if (bid !== null) stage.send(limitOrder(stage, dice, "buy", pickQty(stage, dice), bid));
    if (ask !== null) stage.send(limitOrder(stage, dice, "sell", pickQty(stage, dice), ask));
  }
  const order = withInstruction(
    stage,
    dice,
    limitOrder(stage, dice, side, pickQty(stage, dice), stage.style.centre),
    "market",
  );
  const held = dice.chance(0.4) ? withInstruction(stage, dice, order, dice.pick(["stop", "close"])) : order;
  stage.send(inStyle(stage, dice, held, ["ioc", "fok"]));
}

/** An NBBO within a tick of the widest allowed, whether the minimum, the percentage or the maximum decides that. */
function widthEdge(stage: Stage, dice: Dice): void {
  const { widthPercent = 100, widthMin = 0, widthMax = 0 } = stage.settings;
  const share = widthPercent / 100;
  const width = dice.pick([widthMin, dice.between(widthMin, widthMax), widthMax]);
  const scale = width === widthMin ? dice.pick([0.6, 0.8, 1]) : width === widthMax ? dice.pick([1, 1.5, 3]) : 1;
  const bid = stage.grid.near((width / share) * scale - width / 2);
  const byShare = share < 2 ? (bid * share) / (1 - share / 2) : widthMax;
  const allowed = Math.min(widthMax, Math.max(widthMin, byShare));
  marketOrderInto(stage, dice, pickSide(stage, dice), bid, stage.grid.near(bid + allowed, dice.between(0, 1)));
}

function noBid(stage: Stage, dice: Dice): void {
  const ask = dice.chance(0.15) ? null : stage.grid.near(cents(50), dice.pick([-5, -1, 0, 0, 1, 1]));
  marketOrderInto(stage, dice, dice.chance(0.9) ? "sell" : "buy", null, ask);
}

/** With no bid, a market sell comes to rest at the minimum tick. */
export function restMarketSell(stage: Stage, dice: Dice): OrderEvent {
  const order = limitOrder(stage, dice, "sell", 1 + pickQty(stage, dice), stage.grid.near(cents(50)));
  if (stage.allows("away")) quoteAway(stage, "buy", null, order.price);
  else stage.send({ ...order, id: stage.takeId() });
  stage.send(withInstruction(stage, dice, order, "market"));
  return order;
}

function changeMarketSell(stage: Stage, dice: Dice): void {
  const order = restMarketSell(stage, dice);
  const live = stage.live().find((each) => each.terms.id === order.id);
  if (live && !stage.scope.settledOnly) stage.send({ type: "replace", t: stage.t, id: order.id, qty: live.open + 1 });
  else dice.pick([cancel, reduce, replace])(stage, dice, live);
}

/** A limit within a tick of the fat finger threshold, on an order that may be exempt. */
function fatFingerEdge(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  if (stage.quote(opposite(side)) === null) rest(stage, dice, opposite(side));
  const order = limitOrder(stage, dice, side, pickQty(stage, dice), fatFingerPrice(stage, dice, side));
  stage.send(withInstruction(stage, dice, order, dice.pick(["ioc", "gtc", "close", "close", "stop", "bulk"])));
}

/** The limit is at the edge of a tier, and the quote is as far from it as the tier on either side allows. */
function fatFingerAtTierEdge(stage: Stage, dice: Dice): void {
  const side = pickSide(stage, dice);
  const tiers = stage.settings.fatFingerBuffer ?? [];
  const edge = dice.pick(tiers.flatMap((tier) => tier.upTo ?? [])) ?? stage.style.centre;
  // A quarter past a round edge, a percentage buffer also comes out on the tick.
  const limit = dice.chance(0.15) ? stage.grid.near(edge * 1.25) : stage.grid.near(edge, dice.between(0, 1));
  const buffer = bufferAt(tiers, dice.pick([limit, edge, edge + 1]));
  const quote = stage.ahead(side, limit - forward(side) * buffer, -dice.between(0, 1));
  const order = limitOrder(stage, dice, opposite(side), pickQty(stage, dice), quote);
  stage.send(order);
  stage.send(inStyle(stage, dice, limitOrder(stage, dice, side, order.qty, limit), ["ioc"]));
}

/** Cboe's checks on receipt. */
export const RECEIPT_MOVES: readonly Move[] = [
  { weight: 1.5, family: "cboe", play: fatFingerEdge },
  { weight: 0.3, family: "cboe", opens: true, play: fatFingerAtTierEdge },
  { weight: 1.2, family: "cboe", needs: ["market"], opens: true, play: widthEdge },
  { weight: 0.7, family: "cboe", needs: ["market"], opens: true, play: noBid },
  { weight: 0.2, family: "cboe", needs: ["market"], opens: true, play: changeMarketSell },
];
