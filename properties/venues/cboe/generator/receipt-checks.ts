import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { rest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce, replace } from "../../../arbitraries/moves/requests.js";
import { inStyle, limitOrder, withInstruction } from "../../../arbitraries/pick-order.js";
import { bufferAt, fatFingerPrice, pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import type { Move, Stage } from "../../../arbitraries/stage.js";
import { cents, forward } from "../../../arbitraries/units.js";

/** Quotes a market, away if that can be done, and sends a market order into it. */
function marketOrderInto(stage: Stage, random: Random, side: Side, bid: Price | null, ask: Price | null): void {
  const inTheWay = stage.live().filter((order) => !order.held);
  if (inTheWay.length <= 3) for (const order of inTheWay) cancel(stage, random, order);
  if (stage.allows("away") && random.chance(0.7)) quoteAway(stage, "buy", bid, ask);
  else {
    if (bid !== null) stage.send(limitOrder(stage, random, "buy", pickQty(stage, random), bid));
    if (ask !== null) stage.send(limitOrder(stage, random, "sell", pickQty(stage, random), ask));
  }
  const order = withInstruction(
    stage,
    random,
    limitOrder(stage, random, side, pickQty(stage, random), stage.style.centre),
    "market",
  );
  const held = random.chance(0.4) ? withInstruction(stage, random, order, random.pick(["stop", "close"])) : order;
  stage.send(inStyle(stage, random, held, ["ioc", "fok"]));
}

/** An NBBO within a tick of the widest allowed, whether the minimum, the percentage or the maximum decides that. */
function widthEdge(stage: Stage, random: Random): void {
  const { widthPercent = 100, widthMin = 0, widthMax = 0 } = stage.settings;
  const share = widthPercent / 100;
  const width = random.pick([widthMin, random.between(widthMin, widthMax), widthMax]);
  const scale = width === widthMin ? random.pick([0.6, 0.8, 1]) : width === widthMax ? random.pick([1, 1.5, 3]) : 1;
  const bid = stage.grid.near((width / share) * scale - width / 2);
  const byShare = share < 2 ? (bid * share) / (1 - share / 2) : widthMax;
  const allowed = Math.min(widthMax, Math.max(widthMin, byShare));
  marketOrderInto(stage, random, pickSide(stage, random), bid, stage.grid.near(bid + allowed, random.between(0, 1)));
}

function noBid(stage: Stage, random: Random): void {
  const ask = random.chance(0.15) ? null : stage.grid.near(cents(50), random.pick([-5, -1, 0, 0, 1, 1]));
  marketOrderInto(stage, random, random.chance(0.9) ? "sell" : "buy", null, ask);
}

/** With no bid, a market sell comes to rest at the minimum tick. */
export function restMarketSell(stage: Stage, random: Random): OrderEvent {
  const order = limitOrder(stage, random, "sell", 1 + pickQty(stage, random), stage.grid.near(cents(50)));
  if (stage.allows("away")) quoteAway(stage, "buy", null, order.price);
  else stage.send({ ...order, id: stage.takeId() });
  stage.send(withInstruction(stage, random, order, "market"));
  return order;
}

function changeMarketSell(stage: Stage, random: Random): void {
  const order = restMarketSell(stage, random);
  const live = stage.live().find((each) => each.terms.id === order.id);
  if (live && !stage.scope.settledOnly) stage.send({ type: "replace", t: stage.t, id: order.id, qty: live.open + 1 });
  else random.pick([cancel, reduce, replace])(stage, random, live);
}

/** A limit within a tick of the fat finger threshold, on an order that may be exempt. */
function fatFingerEdge(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  if (stage.quote(opposite(side)) === null) rest(stage, random, opposite(side));
  const order = limitOrder(stage, random, side, pickQty(stage, random), fatFingerPrice(stage, random, side));
  stage.send(withInstruction(stage, random, order, random.pick(["ioc", "gtc", "close", "close", "stop", "bulk"])));
}

/** The limit is at the edge of a tier, and the quote is as far from it as the tier on either side allows. */
function fatFingerAtTierEdge(stage: Stage, random: Random): void {
  const side = pickSide(stage, random);
  const tiers = stage.settings.fatFingerBuffer ?? [];
  const edge = random.pick(tiers.flatMap((tier) => tier.upTo ?? [])) ?? stage.style.centre;
  // A quarter past a round edge, a percentage buffer also comes out on the tick.
  const limit = random.chance(0.15) ? stage.grid.near(edge * 1.25) : stage.grid.near(edge, random.between(0, 1));
  const buffer = bufferAt(tiers, random.pick([limit, edge, edge + 1]));
  const quote = stage.ahead(side, limit - forward(side) * buffer, -random.between(0, 1));
  const order = limitOrder(stage, random, opposite(side), pickQty(stage, random), quote);
  stage.send(order);
  stage.send(inStyle(stage, random, limitOrder(stage, random, side, order.qty, limit), ["ioc"]));
}

/** Cboe's checks on receipt. */
export const RECEIPT_MOVES: readonly Move[] = [
  { weight: 1.5, family: "cboe", play: fatFingerEdge },
  { weight: 0.3, family: "cboe", opens: true, play: fatFingerAtTierEdge },
  { weight: 1.2, family: "cboe", needs: ["market"], opens: true, play: widthEdge },
  { weight: 0.7, family: "cboe", needs: ["market"], opens: true, play: noBid },
  { weight: 0.2, family: "cboe", needs: ["market"], opens: true, play: changeMarketSell },
];
