import { accepts, pairsAt } from "../../common/matching/auction.js";
import type { Order } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { lessAggressive, type Side } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import { type Collar, openingPrice } from "./opening-price.js";
import type { Cboe } from "./venue.js";

/** For a buy, the collar's offer. */
const farEdge = (collar: Collar, side: Side): Price => (side === "buy" ? collar.ask : collar.bid);

/** Crosses the queued orders, which are in order of receipt, and then enters what is left of them. */
export function open(queued: readonly Order[], collar: Collar | undefined, venue: Cboe): void {
  if (!collar) {
    for (const order of queued) venue.release(order, undefined);
    return;
  }
  const narrowed = {
    bid: lessAggressive("sell", venue.away.buy, collar.bid),
    ask: lessAggressive("buy", venue.away.sell, collar.ask),
  };
  const [inside, anywhere] = [openingPrice(queued, narrowed, venue), openingPrice(queued, collar, venue)];
  const chosen = inside?.price === anywhere?.price || venue.context.follows(cboe.openingCrossAway) ? inside : anywhere;
  for (const tie of chosen?.ties ?? []) venue.context.note(tie);
  if (chosen?.usesMidpoint && narrowed.bid + narrowed.ask !== collar.bid + collar.ask)
    venue.context.note(cboe.narrowedCollar);
  if (chosen) cross(queued, chosen.price, venue);
  for (const order of queued.filter(({ open }) => open > 0)) {
    const [reference, edge] = [farEdge(collar, order.side), farEdge(narrowed, order.side)];
    if (edge !== reference && accepts(order, edge)) venue.context.note(cboe.narrowedCollar);
    venue.release(order, reference);
  }
}

function cross(queued: readonly Order[], price: Price, venue: Cboe): void {
  let last: Order[] = [];
  const isPlain = queued.filter((order) => accepts(order, price)).length === 2;
  const inTime = isPlain || venue.context.follows(cboe.openingCrossFills) ? queued : queued.toReversed();
  for (const { buy, sell, qty } of pairsAt(price, inTime)) {
    last = [buy, sell];
    venue.context.cross(buy, sell, qty, price, cboe.openingCross);
  }
  if (venue.settings.allocation === "pro-rata" && last.some((order) => isRationed(order, queued))) {
    venue.context.note(cboe.openingProRata);
  }
}

/** Several orders share this one's side and limit, and not all of them were filled. */
function isRationed({ side, limit }: Order, queued: readonly Order[]): boolean {
  const equals = queued.filter((order) => order.side === side && order.limit === limit);
  return equals.length > 1 && equals.some(({ open }) => open > 0);
}
