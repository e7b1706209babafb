import { common } from "../../../spec/common/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onPriceTime } from "../fault.js";
import { fact, hearing, method, spoilt } from "../slips.js";

export const PRICE_TIME = [
  onPriceTime(
    [priceTime.postOnlyHidden, priceTime.postOnly],
    "Post-only does not see hidden orders",
    method(
      "breaksPostOnly",
      (right, { context }) =>
        (terms) =>
          right(terms) && context.first(terms.side === "buy" ? "sell" : "buy").display !== null,
    ),
  ),
  onPriceTime(
    priceTime.selfTrade,
    "Cancel-both cancels only the newest",
    hearing(
      ({ selfTrade }) => selfTrade === "cancelBoth",
      () => ({ selfTrade: "cancelNewest" }),
    ),
  ),
  onPriceTime(
    priceTime.stopHeld,
    "A stop-limit that could trade is not held",
    fact(
      "isStop",
      ({ order }, venue, right) =>
        right() && !(order.limit && venue.breaksPostOnly({ ...order.terms, postOnly: true })),
    ),
  ),
  onPriceTime(
    priceTime.stopElected,
    "A trade at exactly the stop price does not elect a sell stop",
    method("stops.trigger", (right) => (side, price) => right(side, side === "sell" && price ? price + 1 : price)),
  ),
  onPriceTime(
    [priceTime.reserve, common.reduce],
    "A reduction of a reserve order loses its place",
    spoilt((venue, play) => (event) => {
      const reduceKeepsPriority = !(event.id && venue.context.liveOrders.get(event.id)?.reserve);
      venue.settings = { ...venue.settings, reduceKeepsPriority };
      return play(event);
    }),
  ),
  onPriceTime(
    priceTime.replenish,
    "A new slice keeps the old one's place",
    method("context.rest", (right) => (slice, placement) => {
      if (slice.cause === priceTime.replenish) Object.assign(slice, placement, { time: slice.order.whole.time });
      right(slice, placement);
    }),
  ),
];
