import type { VenueProperties } from "../../venue.js";
import { generator } from "./generator/index.js";
import { invariants } from "./invariants/index.js";

export const IEX_PROPERTIES: VenueProperties = { invariants, generator };
