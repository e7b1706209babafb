import { common } from "../../../spec/common/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onPriceTime, under } from "../fault.js";
import { effect, fact, method } from "../slips.js";

// Each is a slip beside a convention: no value of any parameter describes it.

const limitsMarketOrders = under("price-time", { marketRemainder: "limit" });
const restsMarketOrders = under("price-time", { marketRemainder: "rest" });

/** Refuses the stops that `picks` picks, given the last trade. */
const refusingStops = (rule, picks) =>
  method(
    "stops.refusal",
    (right, venue) => (terms) => right(terms) ?? (picks(terms, venue.lastPrice) ? rule : undefined),
  );

export const CONVENTIONS = [
  under("price-time", { stopWithoutPrice: "zero" })(
    [priceTime.stopHeldZero, priceTime.stopHeldNoPrice, priceTime.stopElected],
    "The last price starts at $10.00, and not at zero",
    method("stops.priceFor", (right) => (side) => right(side) || 1_000_000_000),
  ),
  onPriceTime(
    [priceTime.stopHeldLimit, priceTime.stopHeld],
    "A stop-limit order is refused if its limit is lower, even for a sell",
    refusingStops(priceTime.stopHeldLimit, ({ price, stopPrice }) => price < stopPrice),
  ),
  restsMarketOrders(
    [priceTime.marketRests, common.trade],
    "A resting market order trades at the last price",
    method("tradePrice", (right, venue) => (taker, maker) => {
      const isWithinLimit = taker.side === "buy" ? venue.lastPrice <= taker.limit : venue.lastPrice >= taker.limit;
      return maker.order.limit === null && venue.lastPrice && isWithinLimit ? venue.lastPrice : right(taker, maker);
    }),
  ),
  limitsMarketOrders(
    [priceTime.marketToLimit, common.market],
    "A market sell that becomes a limit order is priced one tick higher",
    effect("becomeLimit", ({ order }, { ticks }, right) => {
      right();
      if (order.side === "sell") order.limit = order.ceiling += ticks.fine;
    }),
  ),
  onPriceTime(
    [priceTime.postOnlyHidden, priceTime.postOnly],
    "A post-only sell takes a non-displayed order",
    method(
      "breaksPostOnly",
      (right, { context }) =>
        (terms) =>
          right(terms) && !(terms.side === "sell" && context.first("buy").display === null),
    ),
  ),
  onPriceTime(
    [priceTime.stopHeldNoPrice, priceTime.stopHeld],
    "Before the first trade, only a sell stop is refused",
    refusingStops(priceTime.stopHeldNoPrice, ({ side }, last) => side === "sell" && last === null),
  ),
  onPriceTime(
    [priceTime.stopHeldTriggered, priceTime.stopHeld],
    "A stop is refused at exactly the last price, and not beyond it",
    refusingStops(priceTime.stopHeldTriggered, ({ stopPrice }, last) => stopPrice === last),
  ),
  onPriceTime(
    [priceTime.stopHeldReplace, common.replace, common.reduce],
    "A held stop can be replaced only if it has a limit",
    method(
      "replaceRefusal",
      (right) => (order) => (!order.isOnBook && order.limit === null ? priceTime.stopHeldReplace : right(order)),
    ),
  ),
  onPriceTime(
    [priceTime.stopElectedOrder, priceTime.stopElected],
    "Stops that are elected together enter latest first",
    method("stops.inOrder", (right) => (stops) => right(stops).reverse()),
  ),
  onPriceTime(
    [priceTime.stopElectedEntry, priceTime.stopElected],
    "Only a sell waits for the stops that it elects",
    fact("stopsGoFirst", ({ order }, { stops }, right) => {
      return right() || (order.side === "sell" && order.terms.stopPrice === undefined && stops.hasTriggered);
    }),
  ),
  onPriceTime(
    [common.fokCount, common.fok],
    "A FOK does not count non-displayed orders",
    fact("cannotFillInFull", ({ order }, { context }, right) => {
      const slices = [...context.search.slices(order.side === "buy" ? "sell" : "buy")];
      return right() || slices.reduce((sum, { role, qty }) => sum + (role === "hidden" ? 0 : qty), 0) < order.open;
    }),
  ),
];
