import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { opposite, type Side } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { quoteAway } from "../../../arbitraries/moves/away.js";
import { rest } from "../../../arbitraries/moves/orders.js";
import { cancel, reduce, replace } from "../../../arbitraries/moves/requests.js";
import { addInstructions, limitOrder, withInstruction } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import { pickQty } from "../../../arbitraries/pick-qty.js";
import type { Random } from "../../../arbitraries/random.js";
import { cents, forward } from "../../../arbitraries/units.js";
import { bufferAt, fatFingerPrice } from "./buffers.js";

/** Quotes a market, away if that can be done, and sends a market order into it. */
function marketOrderInto(market: Market, random: Random, side: Side, bid: Price | null, ask: Price | null): void {
  const inTheWay = market.live().filter((order) => !order.held);
  if (inTheWay.length <= 3) for (const order of inTheWay) cancel(market, random, order);
  if (market.allows("away") && random.chance(0.7)) quoteAway(market, "buy", bid, ask);
  else {
    if (bid !== null) market.send(limitOrder(market, random, "buy", pickQty(market, random), bid));
    if (ask !== null) market.send(limitOrder(market, random, "sell", pickQty(market, random), ask));
  }
  const order = withInstruction(
    market,
    random,
    limitOrder(market, random, side, pickQty(market, random), market.flow.centre),
    "market",
  );
  const held = random.chance(0.4) ? withInstruction(market, random, order, random.pick(["stop", "close"])) : order;
  market.send(addInstructions(market, random, held, ["ioc", "fok"]));
}

/** An NBBO within a tick of the widest allowed, whether the minimum, the percentage or the maximum decides that. */
function widthEdge(market: Market, random: Random): void {
  const { widthPercent = 100, widthMin = 0, widthMax = 0 } = market.settings;
  const share = widthPercent / 100;
  const width = random.pick([widthMin, random.between(widthMin, widthMax), widthMax]);
  const scale = width === widthMin ? random.pick([0.6, 0.8, 1]) : width === widthMax ? random.pick([1, 1.5, 3]) : 1;
  const bid = market.grid.near((width / share) * scale - width / 2);
  const byShare = share < 2 ? (bid * share) / (1 - share / 2) : widthMax;
  const allowed = Math.min(widthMax, Math.max(widthMin, byShare));
  marketOrderInto(market, random, pickSide(market, random), bid, market.grid.near(bid + allowed, random.between(0, 1)));
}

function noBid(market: Market, random: Random): void {
  const ask = random.chance(0.15) ? null : market.grid.near(cents(50), random.pick([-5, -1, 0, 0, 1, 1]));
  marketOrderInto(market, random, random.chance(0.9) ? "sell" : "buy", null, ask);
}

/** With no bid, a market sell comes to rest at the minimum tick. */
export function restMarketSell(market: Market, random: Random): OrderEvent {
  const order = limitOrder(market, random, "sell", 1 + pickQty(market, random), market.grid.near(cents(50)));
  if (market.allows("away")) quoteAway(market, "buy", null, order.price);
  else market.send({ ...order, id: market.takeId() });
  market.send(withInstruction(market, random, order, "market"));
  return order;
}

function changeMarketSell(market: Market, random: Random): void {
  const order = restMarketSell(market, random);
  const live = market.liveOrder(order.id);
  if (live && !market.scope.settledOnly)
    market.send({ type: "replace", t: market.t, id: order.id, qty: live.open + 1 });
  else random.pick([cancel, reduce, replace])(market, random, live);
}

/** A limit within a tick of the fat finger threshold, on an order that may be exempt. */
function fatFingerEdge(market: Market, random: Random): void {
  const side = pickSide(market, random);
  if (market.quote(opposite(side)) === null) rest(market, random, opposite(side));
  const order = limitOrder(market, random, side, pickQty(market, random), fatFingerPrice(market, random, side));
  market.send(withInstruction(market, random, order, random.pick(["ioc", "gtc", "close", "close", "stop", "bulk"])));
}

/** The limit is at the edge of a tier, and the quote is as far from it as the tier on either side allows. */
function fatFingerAtTierEdge(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const tiers = market.settings.fatFingerBuffer ?? [];
  const edge = random.pick(tiers.flatMap((tier) => tier.upTo ?? [])) ?? market.flow.centre;
  // A quarter past a round edge, a percentage buffer also comes out on the tick.
  const limit = random.chance(0.15) ? market.grid.near(edge * 1.25) : market.grid.near(edge, random.between(0, 1));
  const buffer = bufferAt(tiers, random.pick([limit, edge, edge + 1]));
  const quote = market.ahead(side, limit - forward(side) * buffer, -random.between(0, 1));
  const order = limitOrder(market, random, opposite(side), pickQty(market, random), quote);
  market.send(order);
  market.send(addInstructions(market, random, limitOrder(market, random, side, order.qty, limit), ["ioc"]));
}

/** Where the buffer is a percentage, a limit between that percentage of the quote and of the limit itself. */
function fatFingerByPercent(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const quote = market.grid.near(cents(random.between(11_000, 30_000)));
  if (market.allows("away")) quoteAway(market, opposite(side), quote, null);
  else market.send(limitOrder(market, random, opposite(side), 1, quote));
  const limit = market.ahead(
    side,
    quote + forward(side) * bufferAt(market.settings.fatFingerBuffer, quote),
    random.between(-1, 2),
  );
  market.send(addInstructions(market, random, limitOrder(market, random, side, 1, limit), ["ioc"]));
}

/** The offer is within a tick of the widest NBBO that a bid of zero would allow. */
function wideWithNoBid(market: Market, random: Random): void {
  marketOrderInto(market, random, "buy", null, market.grid.near(market.settings.widthMin ?? 0, random.between(0, 2)));
}

/** Cboe's checks on receipt. */
export const RECEIPT_MOVES: readonly Move[] = [
  { weight: 1.5, play: fatFingerEdge },
  { weight: 0.3, opens: true, play: fatFingerAtTierEdge },
  { weight: 1.2, needs: ["market"], opens: true, play: widthEdge },
  { weight: 0.7, needs: ["market"], opens: true, play: noBid },
  { weight: 0.2, opens: true, play: fatFingerByPercent },
  { weight: 0.2, needs: ["market"], opens: true, play: wideWithNoBid },
  { weight: 0.2, needs: ["market"], opens: true, play: changeMarketSell },
];
