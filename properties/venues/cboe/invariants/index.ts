import type { VenueInvariants } from "../../../invariants/venue-invariants.js";
import { CBOE_CLAIMS } from "./claims.js";
import { Cboe } from "./venue.js";

export const invariants: VenueInvariants = { venue: Cboe, claims: CBOE_CLAIMS };
