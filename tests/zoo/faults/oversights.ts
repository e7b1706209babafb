import { common } from "../../../spec/common/clauses.prose.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { iex } from "../../../spec/venues/iex/clauses.prose.js";
import { nyse } from "../../../spec/venues/nyse/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onEdgx, onIex, onNyse, onPriceTime } from "../fault.js";
import { plain } from "../plain-book.js";
import { adding, hearing, ignoring, method } from "../slips.js";

// A case that an author forgot. These were written, with their clauses, after blame's weights were set.

export const OVERSIGHTS = [
  onPriceTime(
    common.cancel,
    "An order that has been partly filled cannot be cancelled",
    ignoring(({ type }, order) => type === "cancel" && order && order.open < order.terms.qty),
  ),
  onPriceTime(
    [common.cancel, common.tradeQuantity],
    "A cancel of the first order at a price drops the whole level",
    plain({
      cancel(order) {
        const level = this.queue(order.side).filter(({ price }) => price === order.price);
        for (const each of level[0] === order ? level : [order]) this.remove(each);
      },
    }),
  ),
  onPriceTime(
    [common.fok, common.fokCount],
    "A FOK counts orders beyond its limit",
    plain({
      canFill(order) {
        return super.canFill({ ...order, price: undefined });
      },
    }),
  ),
  onPriceTime(
    [common.tradeMatch, common.market],
    "A market order takes only the best price",
    plain({
      makersFor(taker) {
        const makers = super.makersFor(taker);
        return taker.price === undefined ? makers.filter(({ price }) => price === makers[0].price) : makers;
      },
    }),
  ),
  onPriceTime(
    [common.replace, common.tradeQuantity],
    "A replace of both price and size keeps the old size",
    hearing(
      ({ type, qty, price }) => type === "replace" && qty && price,
      (_, order) => ({ qty: order?.open ?? 1 }),
    ),
  ),
  onPriceTime(
    [common.expire, priceTime.stopHeld],
    "A GTD stop never expires",
    hearing(
      ({ stopPrice, tif }) => stopPrice && tif === "gtd",
      () => ({ tif: "gtc", expireAt: undefined }),
    ),
  ),
  onPriceTime(
    priceTime.selfTrade,
    "Self-trade prevention overlooks a hidden order",
    method("isSelfTrade", (right) => (taker, maker) => maker.terms.displayQty !== 0 && right(taker, maker)),
  ),
  onPriceTime(
    [common.duplicateId, common.cancel],
    "An order with a live id takes the old one's place",
    adding(({ type, t, id }, reports) =>
      type === "order" && reports.some(({ rule }) => rule === common.duplicateId.id) ? [{ type: "cancel", t, id }] : [],
    ),
  ),
  onIex(
    iex.shortSale,
    "The price test is never lifted",
    ignoring(({ type, on }) => type === "ssr" && !on),
  ),
  onIex(
    [iex.bands, iex.takeWithinBands],
    "The lower band is ignored",
    hearing(
      ({ type, lower }) => type === "bands" && lower,
      (_, __, { ticks }) => ({ lower: ticks.fine }),
    ),
  ),
  onNyse(
    [common.replaceInstructions, nyse.aloTakes],
    "A replaced ALO is an ALO no more",
    method("refusal", (right, { context }) => (terms) => {
      const refusal = right(terms);
      if (!refusal && terms.alo && context.order(terms.id)) terms.alo = undefined;
      return refusal;
    }),
  ),
  onEdgx(
    [cboe.stopElected, cboe.stopHeld],
    "A sale at exactly its stop price elects no stop",
    method("stops.lastSale", (right, { context }) => (price) => {
      if (!context.orders().some(({ terms }) => terms.stopPrice === price)) right(price);
    }),
  ),
];
