import type { OrderEvent } from "../model/events.js";
import type { Price } from "../model/price.js";
import type { Rule } from "./citing.prose.js";
import { common } from "./clauses.prose.js";
import { isOnTick } from "./ticks.js";
import type { Venue } from "./venue.js";

/** The clause that rejects an order, if any does. */
export function refusalOf(terms: OrderEvent, venue: Venue): Rule | undefined {
  if (isOffTick(terms.price, venue) || isOffTick(terms.stopPrice, venue)) return common.offTick;
  if ((terms.expireAt ?? Infinity) <= terms.t) return common.alreadyExpired;
  if (terms.iso && (terms.tif !== "ioc" || terms.price === undefined)) return common.isoTerms;
  return venue.refusal(terms);
}

const isOffTick = (price: Price | undefined, venue: Venue): boolean =>
  price !== undefined && !isOnTick(venue.ticks, price);
