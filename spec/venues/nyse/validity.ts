import type { Rule } from "../../common/citing.prose.js";
import { isImmediate } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import { nyse } from "./clauses.prose.js";
import type { Nyse } from "./venue.js";

export function nyseRefusal(terms: OrderEvent, venue: Nyse): Rule | undefined {
  const isDayLimit = terms.price !== undefined && !isImmediate(terms);
  if (terms.alo && !isDayLimit) return nyse.aloTerms;
  if (!terms.displayQty) return undefined;
  if (terms.displayQty >= terms.qty) return accepted(nyse.wholeDisplay, venue);
  if (terms.displayQty % venue.settings.roundLot !== 0) return nyse.reserveLots;
  if (!isDayLimit) return nyse.reserveTerms;
  if (!terms.alo) return undefined;
  // (d)(1)(C). This is all that the filing changes.
  return venue.allowsAloReserve ? accepted(nyse.aloReserve, venue) : nyse.noAloReserve;
}

function accepted(rule: Rule, venue: Nyse): undefined {
  venue.context.note(rule);
}
