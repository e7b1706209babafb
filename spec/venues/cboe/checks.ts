import type { Rule } from "../../common/citing.prose.js";
import { isImmediate } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import { type Price, parsePrice } from "../../model/price.js";
import { opposite, rank, type Side } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import { bulkExcess, fatFingerExcess, widthExcess } from "./thresholds.js";
import type { Cboe } from "./venue.js";

const CHEAP_OFFER = parsePrice("0.50");

/** The checks on receipt. */
export function cboeRefusal(terms: OrderEvent, venue: Cboe): Rule | undefined {
  const replaced = venue.context.order(terms.id);
  if (replaced?.limit && replaced.terms.price === undefined) venue.context.note(cboe.replaceMarket);
  const isStop = terms.stopPrice !== undefined;
  if (terms.bulk && terms.tif === "close") return cboe.bulkClose;
  if (terms.bulk && (terms.price === undefined || isStop)) return cboe.bulkTerms;
  if (isStop && (isImmediate(terms) || terms.tif === "close")) return cboe.stopTerms;
  if (isImmediate(terms) && !venue.sessions.isOpen) return cboe.notOpen;
  if (isImmediate(terms) && !terms.bulk && venue.drills.running(terms.side)) venue.context.note(cboe.joinImmediate);
  return terms.price === undefined ? marketRefusal(terms, venue) : limitRefusal(terms, terms.price, venue);
}

/**
 * A check refuses an order that goes past its threshold and is not exempt. It is noted for one that passes only by its
 * exemption or by standing exactly on the threshold. `excess` is the sign of how far past it the order is.
 */
function checked(excess: number, check: Rule, exemption: Rule | undefined, venue: Cboe): Rule | undefined {
  if (excess === 0) venue.context.note(check);
  if (excess <= 0) return undefined;
  return exemption && venue.context.follows(exemption) ? undefined : check;
}

function limitRefusal(terms: OrderEvent, limit: Price, venue: Cboe): Rule | undefined {
  const offer = venue.nationalBest(opposite(terms.side));
  if (offer === null) return undefined;
  const prices = { limit, quote: offer, through: rank(terms.side, limit) - rank(terms.side, offer) };
  if (prices.through <= 0) return undefined;
  const closeExemption = terms.tif === "close" && venue.version.closeSkipsFatFinger ? cboe.closeExempt : undefined;
  const exemption = terms.bulk || terms.stopPrice !== undefined ? cboe.fatFingerExempt : closeExemption;
  const refusal = checked(fatFingerExcess(prices, !exemption, venue), cboe.fatFinger, exemption, venue);
  return terms.bulk ? checked(bulkExcess(prices, venue), cboe.bulkPrice, undefined, venue) : refusal;
}

/** A replace is checked as if the old order had gone, so the quotes and the process leave out its id. */
function marketRefusal(terms: OrderEvent, venue: Cboe): Rule | undefined {
  const { id, side, tif } = terms;
  if (tif === "gtc" || tif === "gtd") return cboe.marketTerms;
  const quotes = { buy: venue.nationalBest("buy", id), sell: venue.nationalBest("sell", id) };
  const process = venue.drills.running(side, id);
  if (quotes[side] !== venue.nationalBest(side) || !process !== !venue.drills.running(side))
    venue.context.note(cboe.replaceMarket);
  const isStop = terms.stopPrice !== undefined;
  const exemption = venue.version.heldOrdersSkipWidth && (isStop || tif === "close") ? cboe.widthExempt : undefined;
  if (checked(widthExcess(quotes, !exemption, venue), cboe.width, exemption, venue)) return cboe.width;
  if ((process && (!isImmediate(terms) || venue.settings.immediateOrdersJoin)) || quotes[opposite(side)] !== null)
    return undefined;
  const refusal = noMarket(side, quotes.sell);
  if (!refusal || (!isStop && venue.sessions.admits(terms))) return refusal;
  // A held order is asked for a bid or an offer when it enters the book instead.
  venue.context.note(cboe.noBidHeld);
  return venue.settings.heldOrdersNeedQuote && venue.sessions.isOpen ? refusal : undefined;
}

/** EDGX 21.17(a)(5)(A). The clause that refuses a market order with no quote to meet. None for a sell under a cheap offer. */
export function noMarket(side: Side, offer: Price | null): Rule | undefined {
  if (side === "buy" || offer === null) return cboe.noOffer;
  return offer > CHEAP_OFFER ? cboe.noBid : undefined;
}
