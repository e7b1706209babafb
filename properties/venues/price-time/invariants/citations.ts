import { atCeiling, atLimit, type Fits, inPlace } from "../../../invariants/ledger/fits.js";

export const CITATIONS: Readonly<Record<string, Fits>> = {
  "price-time.replenish": inPlace,
  "price-time.market-to-limit": atCeiling,
  "price-time.auction-queue": atCeiling,
  "price-time.aon-rests": (order, report, ledger) => order.terms.aon === true && atLimit(order, report, ledger),
};
