import type { VenueProperties } from "../../venue.js";
import { generator } from "./generator/index.js";
import { invariants } from "./invariants/index.js";

export const PRICE_TIME_PROPERTIES: VenueProperties = { invariants, generator };
