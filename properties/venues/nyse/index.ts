import type { VenueProperties } from "../../venue.js";
import { NYSE_CLAIMS } from "./claims/filing.js";
import { generator } from "./generator/index.js";
import { PRICING_INVARIANTS } from "./invariants/pricing.js";
import { RESERVE_INVARIANTS } from "./invariants/reserve.js";
import { restatement } from "./invariants/restatement.js";
import { bothNyseExchangesAgree } from "./relations.js";

export const NYSE_PROPERTIES: VenueProperties = {
  invariants: [...PRICING_INVARIANTS, ...RESERVE_INVARIANTS],
  relations: [bothNyseExchangesAgree],
  claims: NYSE_CLAIMS,
  restatement,
  generator,
};
