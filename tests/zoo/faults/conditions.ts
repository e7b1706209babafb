import { common } from "../../../spec/common/clauses.prose.js";
import { tickBehind } from "../../../spec/common/ticks.js";
import { opposite } from "../../../spec/model/side.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { electStops } from "../../../spec/venues/cboe/held.js";
import { iex } from "../../../spec/venues/iex/clauses.prose.js";
import { nyse } from "../../../spec/venues/nyse/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onEdgx, onIex, onNyse, onPriceTime, under } from "../fault.js";
import { plain } from "../plain-book.js";
import { effect, fact, hearing, method, passing, spoilt, waiving } from "../slips.js";
import { withInstructions } from "./instructions.js";

// Each keeps its rule but for one kind of order or one state of the market. Blame's weights were not set on these.

export const CONDITIONS = [
  onPriceTime(
    common.ioc,
    "An IOC that has traded more than half its size rests",
    fact("isIoc", ({ order }, _, right) => right() && (order.limit === null || 2 * order.open >= order.terms.qty)),
  ),
  onPriceTime(
    priceTime.selfTrade,
    "A market order may trade with its own account",
    method("isSelfTrade", (right) => (taker, maker) => taker.limit !== null && right(taker, maker)),
  ),
  onPriceTime(
    priceTime.stopElected,
    "A trade of one share elects no stop",
    method("context.reporter.trade", (right, { stops }) => (taker, maker, qty, ...rest) => {
      right(taker, maker, qty, ...rest);
      if (qty === 1) stops.traded = () => delete stops.traded;
    }),
  ),
  onPriceTime(
    priceTime.dayExpiry,
    "The close spares a Day order that has traded",
    withInstructions(fact("isDay", ({ order }, _, right) => right() && order.open === order.terms.qty)),
  ),
  onPriceTime(
    priceTime.minQty,
    "A minimum must be met by the first order",
    withInstructions(
      fact("missesMinimum", ({ order }, { context }, right) => {
        return right() || context.first(opposite(order.side)).qty < Math.min(order.terms.minQty, order.open);
      }),
    ),
  ),
  onPriceTime(
    common.priorityDisplay,
    "A non-displayed sell ranks among the displayed ones",
    method("place", (right, { context }) => (slice) => {
      context.book.sell.ranksHiddenByTime = true;
      return right(slice);
    }),
  ),
  onPriceTime(
    common.reduce,
    "A reduction by more than half loses its place",
    plain({ keepsPlace: (order, qty, price) => price === order.price && qty < order.qty && 2 * qty >= order.qty }),
  ),
  onIex(
    iex.adjustAtRest,
    "A determination passes over a non-displayed D-Limit order",
    effect("awaitDetermination", ({ role }, _, right) => role === "displayed" && right()),
  ),
  onIex(
    iex.adjustOnArrival,
    "An order that arrives during a determination is priced two ticks back",
    effect("adjust", ({ order, time }, { ticks }, right) => {
      right();
      if (time === 0) order.ceiling = tickBehind(ticks, order.side, order.ceiling) ?? order.ceiling;
    }),
  ),
  onIex(
    iex.bands,
    "An arriving order that is priced past the band is cancelled",
    fact("isIoc", ({ order, time }, { band }, right) => {
      return right() || (time === 0 && !!order.limit && band.isCrossedBy(order.side, order.limit));
    }),
  ),
  onIex(
    iex.shortSale,
    "The price test holds a sale that is not short",
    hearing(
      ({ type, side }, _, { priceTestIsOn }) => type === "order" && side === "sell" && priceTestIsOn,
      () => ({ short: true }),
    ),
  ),
  onEdgx(
    cboe.width,
    "The width check spares an IOC",
    waiving(cboe.width, ({ tif }) => tif === "ioc"),
  ),
  under("bzx-options@2022-09")(
    cboe.lastPeriod,
    "An order that has traded drills on after the last period",
    fact("isLastPeriod", ({ order }, _, right) => right() && order.open === order.terms.qty),
  ),
  onEdgx(
    cboe.stopHeld,
    "A quote elects a stop in the global session",
    spoilt((venue) => {
      const right = venue.elect.bind(venue);
      venue.elect = () => (venue.sessions.phase === "gth" ? electStops(venue) : right());
    }),
  ),
  onNyse(
    nyse.aloTakes,
    "An ALO of less than a round lot takes at its limit",
    passing(
      nyse.aloTakes,
      ({ terms }, price, { awayQuote }) => terms.qty < 100 && !awayQuote.isCrossedBy(terms.side, price),
    ),
  ),
];
