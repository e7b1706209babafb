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
