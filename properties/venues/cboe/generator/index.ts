import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { DRILL_MOVES } from "./drills.js";
import { RECEIPT_MOVES } from "./receipt-checks.js";
import { CBOE_THEMES } from "./themes.js";

export const generator: VenueGenerator = { moves: [...DRILL_MOVES, ...RECEIPT_MOVES], themes: CBOE_THEMES };
