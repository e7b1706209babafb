import type { Price } from "../../../../spec/model/price.js";
import { lessAggressive } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { meets } from "../../../invariants/market.js";

export interface Prices {
  /** Null if no valid price is left. */
  readonly price: Price | null;
  readonly displayPrice: Price | null;
}

/** What an arriving row is given: by the PBO, and by an ALO's step behind a displayed order if `stepsBack`. */
export function pricesOnArrival(
  { side, limit }: Order,
  displayed: boolean,
  stepsBack: boolean,
  ledger: Ledger,
): Prices {
  const { ticks } = ledger.rules;
  const pbo = ledger.market.away[side];
  const most = stepsBack && limit !== null ? ticks.behind(side, limit) : limit;
  if (most === null) return { price: null, displayPrice: null };
  const price = ticks.within(side, lessAggressive(side, pbo, most));
  if (!displayed) return { price, displayPrice: null };
  const displayPrice = pbo !== null && meets(side, most, pbo) ? ticks.behind(side, pbo) : most;
  return { price: displayPrice === null ? null : price, displayPrice };
}
