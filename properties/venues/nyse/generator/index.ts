import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { NYSE_MOVES } from "./moves.js";
import { NYSE_THEMES } from "./themes.js";

export const generator: VenueGenerator = { moves: NYSE_MOVES, themes: NYSE_THEMES };
