import type { Rule } from "../common/citing.prose.js";
import { isImmediate } from "../common/order.js";
import type { OrderEvent } from "../market/events.js";
import { Exact, type Price, parsePrice } from "../market/price.js";
import type { Settings } from "../market/settings.js";
import { type BySide, opposite, rank, type Side } from "../market/side.js";
import { bufferAt } from "./buffers.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

const CHEAP_OFFER = parsePrice("0.50");

/** The checks on receipt. */
export function cboeRefusal(terms: OrderEvent, venue: Cboe): Rule | undefined {
  const isStop = terms.stopPrice !== undefined;
  if (terms.bulk && terms.tif === "close") return cboe.bulkClose;
  if (terms.bulk && (terms.price === undefined || isStop)) return cboe.bulkTerms;
  if (isStop && (isImmediate(terms) || terms.tif === "close")) return cboe.stopTerms;
  if (isImmediate(terms) && !venue.sessions.isOpen) return cboe.notOpen;
  return terms.price === undefined ? marketRefusal(terms, venue) : limitRefusal(terms, terms.price, venue);
}

function limitRefusal(terms: OrderEvent, limit: Price, venue: Cboe): Rule | undefined {
  if (!isFatFinger(terms.side, limit, venue)) return undefined;
  if (terms.bulk || terms.stopPrice !== undefined) venue.desk.note(cboe.fatFingerExempt);
  else if (terms.tif === "close" && venue.version.closeSkipsFatFinger) venue.desk.note(cboe.closeExempt);
  else return cboe.fatFinger;
}

/** A replace is checked as if the old order had gone, so the quotes and the process leave out its id. */
function marketRefusal(terms: OrderEvent, venue: Cboe): Rule | undefined {
  const { id, side, tif } = terms;
  if (tif === "gtc" || tif === "gtd") return cboe.marketTerms;
  const quotes = { buy: venue.nationalBest("buy", id), sell: venue.nationalBest("sell", id) };
  const process = venue.drills.running(side, id);
  if (quotes[side] !== venue.nationalBest(side) || !process !== !venue.drills.running(side))
    venue.desk.note(cboe.replaceMarket);
  const isStop = terms.stopPrice !== undefined;
  if (isTooWide(quotes, venue.settings)) {
    if (!venue.version.heldOrdersSkipWidth || !(isStop || tif === "close")) return cboe.width;
    venue.desk.note(cboe.widthExempt);
  }
  // A held order is asked for a bid or an offer when it enters the book instead.
  const isHeld = isStop || !venue.sessions.admits(terms);
  const joins = process && !isImmediate(terms);
  return isHeld || joins || quotes[opposite(side)] !== null ? undefined : noMarket(side, quotes.sell);
}

/** The limit is more than the buffer above the NBO. */
function isFatFinger(side: Side, limit: Price, venue: Cboe): boolean {
  const offer = venue.nationalBest(opposite(side));
  return offer !== null && bufferAt(venue.settings.fatFingerBuffer, limit).lt(rank(side, limit) - rank(side, offer));
}

/** EDGX 21.17(a)(1). Wider than a percentage of the midpoint, held between a minimum and a maximum. */
function isTooWide({ buy: bid, sell: offer }: BySide<Price | null>, settings: Settings): boolean {
  if (bid === null || offer === null) return false;
  const { widthPercent, widthMin, widthMax } = settings;
  const ofMidpoint = new Exact(bid + offer).div(2).times(widthPercent).div(100);
  return Exact.min(Exact.max(ofMidpoint, widthMin), widthMax).lt(offer - bid);
}

/** EDGX 21.17(a)(5)(A). The clause that refuses a market order with no quote to meet. None for a sell under a cheap offer. */
export function noMarket(side: Side, offer: Price | null): Rule | undefined {
  if (side === "buy" || offer === null) return cboe.noOffer;
  return offer > CHEAP_OFFER ? cboe.noBid : undefined;
}
