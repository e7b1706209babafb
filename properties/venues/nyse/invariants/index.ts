import type { VenueInvariants } from "../../../invariants/venue-invariants.js";
import { PRICING_CLAIMS } from "./pricing.js";
import { RESERVE_CLAIMS } from "./reserve.js";
import { Nyse } from "./venue.js";

export const invariants: VenueInvariants = { venue: Nyse, claims: [...PRICING_CLAIMS, ...RESERVE_CLAIMS] };
