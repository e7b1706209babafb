import type { VenueInvariants } from "../../../invariants/venue-invariants.js";
import { D_LIMIT_CLAIMS } from "./d-limit.js";
import { SLIDING_CLAIMS } from "./sliding.js";
import { Iex } from "./venue.js";

export const invariants: VenueInvariants = { venue: Iex, claims: [...D_LIMIT_CLAIMS, ...SLIDING_CLAIMS] };
