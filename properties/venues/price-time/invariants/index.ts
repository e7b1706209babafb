import type { VenueInvariants } from "../../../invariants/venue-invariants.js";
import { PRICE_TIME_CLAIMS } from "./claims.js";
import { PriceTime } from "./venue.js";

export const invariants: VenueInvariants = { venue: PriceTime, claims: PRICE_TIME_CLAIMS };
