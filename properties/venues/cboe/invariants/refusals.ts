import type { OrderEvent } from "../../../../spec/model/events.js";
import { type Price, parsePrice } from "../../../../spec/model/price.js";
import { opposite, rank, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { isImmediate, outlivesTheDay } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";
import type { CboeModel } from "./model.js";
import { bufferAt, isNewEdgx, isOldBzx } from "./versions.js";

const CHEAP_OFFER = parsePrice("0.50");

export function badTerms(terms: OrderEvent): Refusals {
  const [isMarket, isStop] = [terms.price === undefined, terms.stopPrice !== undefined];
  return [
    isMarket && outlivesTheDay(terms) && "cboe.market-terms",
    terms.bulk && terms.tif === "close" && "cboe.bulk-close",
    terms.bulk && (isMarket || isStop) && "cboe.bulk-terms",
    isStop && (isImmediate(terms) || terms.tif === "close") && "cboe.stop-terms",
  ];
}

/** The clause that spares an order its price check: fat finger for a limit order, width for a market order. */
export function exemption(terms: OrderEvent, rules: Rules): string | null {
  const [isStop, isClose] = [terms.stopPrice !== undefined, terms.tif === "close"];
  if (terms.price === undefined) return (isStop || isClose) && isNewEdgx(rules) ? "cboe.width-exempt" : null;
  if (terms.bulk || isStop) return "cboe.fat-finger-exempt";
  return isClose && !isOldBzx(rules) ? "cboe.close-exempt" : null;
}

function isTooWide(bid: number, ask: Price, { widthPercent, widthMin, widthMax }: Rules): boolean {
  const width = ask - bid;
  return width > widthMax || (width > widthMin && BigInt(width) * 200n > BigInt(widthPercent) * BigInt(bid + ask));
}

/** The price check that an order fails, exemptions aside. */
export function failedCheck({ side, price }: OrderEvent, ledger: Ledger, replaced?: Order): string | null {
  const { rules } = ledger;
  const far = ledger.quote(opposite(side));
  if (price !== undefined) {
    if (far === null) return null;
    const tiers =
      (ledger.model as CboeModel).sessions.phase === "rth" ? rules.fatFingerBuffer : rules.fatFingerBufferOutsideRth;
    const buffer = bufferAt(tiers, price, "floor", rules.fatFingerPercentOf === "limit" ? price : far);
    return rank(side, price) - rank(side, far) > buffer ? "cboe.fat-finger" : null;
  }
  const near = ledger.quote(side, ledger.market, replaced);
  const [bid, ask] = side === "buy" ? [near, far] : [far, near];
  if (ask === null || (bid === null && !rules.widthCountsNoBidAsZero)) return null;
  return isTooWide(bid ?? 0, ask, rules) ? "cboe.width" : null;
}

export function isTooFarForBulk({ bulk, side, price }: OrderEvent, ledger: Ledger): boolean {
  const far = bulk ? ledger.quote(opposite(side)) : null;
  if (far === null || price === undefined) return false;
  const { bulkPercent, bulkPercentOf, bulkMin, bulkMax } = ledger.rules;
  const through = rank(side, price) - rank(side, far);
  const base = bulkPercentOf === "quote" ? far : price;
  return through > bulkMin && (through > bulkMax || BigInt(through) * 100n > BigInt(bulkPercent) * BigInt(base));
}

/** The clause that refuses a market order with no quote to drill from. A cheap sell is spared, as a limit order. */
export function withoutReference(side: Side, ledger: Ledger, replaced?: Order): string | null {
  const offer = side === "sell" ? ledger.quote("sell", ledger.market, replaced) : null;
  return offer === null ? "cboe.no-offer" : offer > CHEAP_OFFER ? "cboe.no-bid" : null;
}
