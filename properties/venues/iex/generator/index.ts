import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { D_LIMIT_MOVES } from "./d-limit.js";
import { PRICE_TEST_MOVES } from "./price-tests.js";
import { IEX_THEMES } from "./themes.js";

export const generator: VenueGenerator = { moves: [...D_LIMIT_MOVES, ...PRICE_TEST_MOVES], themes: IEX_THEMES };
