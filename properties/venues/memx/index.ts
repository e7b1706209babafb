import { slidingClaims } from "../../claims/sliding.js";
import { roundLotInvariants } from "../../invariants/odd-lots.js";
import { slidingInvariant } from "../../invariants/sliding.js";
import type { VenueProperties } from "../../venue.js";
import { RESERVE_CLAIMS } from "./claims.js";
import { generator } from "./generator.js";
import { MEMX_INVARIANTS } from "./invariants/invariants.js";
import { restatement } from "./invariants/restatement.js";

export const MEMX_PROPERTIES: VenueProperties = {
  invariants: [...MEMX_INVARIANTS, ...roundLotInvariants("memx"), slidingInvariant("memx.slide")],
  restatement,
  claims: [...slidingClaims("memx", "Memx"), ...RESERVE_CLAIMS],
  generator,
};
