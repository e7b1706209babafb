import type { Claim } from "./invariant.js";
import type { Venue } from "./ledger/venue.js";

/** A venue's second statement of its rules. */
export interface VenueInvariants {
  readonly venue?: typeof Venue;
  readonly claims: readonly Claim[];
}
