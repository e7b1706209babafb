import type { VenueProperties } from "../../venue.js";
import { BZX_CLAIMS } from "./claims/bzx.js";
import { EDGX_CLAIMS } from "./claims/edgx.js";
import { generator } from "./generator/index.js";
import { CBOE_INVARIANTS } from "./invariants/invariants.js";
import { restatement } from "./invariants/restatement.js";

export const CBOE_PROPERTIES: VenueProperties = {
  invariants: CBOE_INVARIANTS,
  claims: [...BZX_CLAIMS, ...EDGX_CLAIMS],
  restatement,
  generator,
};
