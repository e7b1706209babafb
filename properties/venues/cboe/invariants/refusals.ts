import type { OrderEvent } from "../../../../spec/model/events.js";
import { type Price, parsePrice } from "../../../../spec/model/price.js";
import { opposite, rank, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Refusals } from "../../../invariants/ledger/model.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { isImmediate, outlivesTheDay } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";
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

function isTooWide(bid: Price, ask: Price, { widthPercent, widthMin, widthMax }: Rules): boolean {
  const width = ask - bid;
  return width > widthMax || (width > widthMin && BigInt(width) * 200n > BigInt(widthPercent) * BigInt(bid + ask));
}

/** The price check that an order fails, exemptions aside. */
export function failedCheck({ side, price }: OrderEvent, ledger: Ledger, replaced?: Order): string | null {
  const far = ledger.quote(opposite(side));
  if (far === null) return null;
  if (price !== undefined)
    return rank(side, price) - rank(side, far) > bufferAt(ledger.rules.fatFingerBuffer, price, "floor")
      ? "cboe.fat-finger"
      : null;
  const near = ledger.quote(side, ledger.market, replaced);
  if (near === null) return null;
  return (side === "buy" ? isTooWide(near, far, ledger.rules) : isTooWide(far, near, ledger.rules))
    ? "cboe.width"
    : null;
}

/** The clause that refuses a market order with no quote to drill from. A cheap sell is spared, as a limit order. */
export function withoutReference(side: Side, ledger: Ledger, replaced?: Order): string | null {
  const offer = side === "sell" ? ledger.quote("sell", ledger.market, replaced) : null;
  return offer === null ? "cboe.no-offer" : offer > CHEAP_OFFER ? "cboe.no-bid" : null;
}
