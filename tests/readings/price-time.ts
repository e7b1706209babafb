import { tickBehind } from "../../spec/common/ticks.js";
import { opposite } from "../../spec/model/side.js";
import { priceTime } from "../../spec/venues/price-time/clauses.prose.js";
import { onPriceTime } from "../zoo/fault.js";
import { withInstructions } from "../zoo/faults/instructions.js";
import { fact, hearing, method } from "../zoo/slips.js";

// Each of these keeps every definition, and takes the other view of a reading that has no parameter.

const view = (rule, name, slip) => onPriceTime(rule, name, withInstructions(slip));

export const OTHER_VIEWS = [
  view(
    priceTime.minQtyTerms,
    "A FOK may have a minimum",
    method(
      "refusal",
      (right) => (terms) =>
        right(terms.tif === "fok" && terms.minQty <= terms.qty ? { ...terms, minQty: undefined } : terms),
    ),
  ),
  view(
    priceTime.aonTerms,
    "An all-or-none market order is a FOK",
    hearing(
      ({ aon, price }) => aon && price === undefined,
      () => ({ aon: false, tif: "fok" }),
    ),
  ),
  view(
    priceTime.postOnly,
    "A post-only order that would trade is priced one tick behind the other side",
    hearing(
      (event, order, book) =>
        event.type === "order" && !order && event.price && !event.stopPrice && book.breaksPostOnly(event),
      ({ side, price }, _, { context, ticks }) => ({
        price: tickBehind(ticks, side, context.first(opposite(side)).working) ?? price,
      }),
    ),
  ),
  view(
    priceTime.dayExpiry,
    "A held Day stop waits for the next day",
    fact("isDay", ({ order }, _, right) => right() && order.isOnBook),
  ),
  view(
    priceTime.auctionTerms,
    "A market order is rejected during an auction too",
    method("refusal", (right, { sessions }) => (terms) => {
      const isRefused = sessions.phase === "queuing" && terms.price === undefined && terms.stopPrice === undefined;
      return isRefused ? priceTime.auctionTerms : right(terms);
    }),
  ),
];
