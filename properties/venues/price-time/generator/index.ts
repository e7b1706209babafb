import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { PRICE_TIME_THEMES } from "./themes.js";

export const generator: VenueGenerator = { themes: PRICE_TIME_THEMES };
