import type { VenueProperties } from "../../venue.js";
import { generator } from "./generator/index.js";
import { invariants } from "./invariants/index.js";

export const CBOE_PROPERTIES: VenueProperties = { invariants, generator };
