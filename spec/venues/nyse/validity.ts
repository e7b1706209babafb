import type { Rule } from "../../common/citing.prose.js";
import { isImmediate } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import { opposite } from "../../model/side.js";
import { nyse } from "./clauses.prose.js";
import type { Nyse } from "./venue.js";

export function nyseRefusal(terms: OrderEvent, venue: Nyse): Rule | undefined {
  const isDayLimit = terms.price !== undefined && !isImmediate(terms);
  if (terms.alo && !isDayLimit) return nyse.aloTerms;
  const refusal = reserveRefusal(terms, isDayLimit, venue);
  if (refusal) return refusal;
  if (terms.tif === "fok") return nyse.noFok;
  return terms.price === undefined ? marketRefusal(terms, venue) : undefined;
}

/** NYSE National Rule 7.31(a)(1). */
function marketRefusal(terms: OrderEvent, venue: Nyse): Rule | undefined {
  if (isImmediate(terms)) return nyse.marketTerms;
  const far = opposite(terms.side);
  if (venue.nationalBest(far) !== null) return undefined;
  return !venue.context.first(far) || venue.context.follows(nyse.marketQuoteLots) ? nyse.marketQuote : undefined;
}

function reserveRefusal(terms: OrderEvent, isDayLimit: boolean, venue: Nyse): Rule | undefined {
  if (!terms.displayQty) return undefined;
  if (terms.displayQty >= terms.qty)
    return venue.settings.takesWholeDisplay ? accepted(nyse.wholeDisplay, venue) : nyse.wholeDisplay;
  if (terms.displayQty % venue.settings.roundLot !== 0) return nyse.reserveLots;
  if (!isDayLimit) return nyse.reserveTerms;
  if (!terms.alo) return undefined;
  // (d)(1)(C). This is all that the filing changes.
  return venue.allowsAloReserve ? accepted(nyse.aloReserve, venue) : nyse.noAloReserve;
}

function accepted(rule: Rule, venue: Nyse): undefined {
  venue.context.note(rule);
}
