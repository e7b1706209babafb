import { type Fits, inPlace } from "../../../invariants/ledger/fits.js";

export const CITATIONS: Readonly<Record<string, Fits>> = {
  "price-time.replenish": inPlace,
};
