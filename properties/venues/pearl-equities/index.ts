import { ODD_LOT_MOVES } from "../../arbitraries/moves/odd-lots.js";
import { SLIDING_MOVES } from "../../arbitraries/moves/sliding.js";
import { slidingClaims } from "../../claims/sliding.js";
import { SLIDING_THEMES } from "../../enumeration/sliding-themes.js";
import { roundLotInvariants } from "../../invariants/odd-lots.js";
import { slidingInvariant } from "../../invariants/sliding.js";
import type { VenueProperties } from "../../venue.js";
import { restatement } from "./restatement.js";

export const PEARL_PROPERTIES: VenueProperties = {
  invariants: [...roundLotInvariants("pearl-equities"), slidingInvariant("pearl-equities.slide")],
  restatement,
  claims: slidingClaims("pearl-equities", "Pearl"),
  generator: { moves: [...SLIDING_MOVES, ...ODD_LOT_MOVES], themes: SLIDING_THEMES },
};
