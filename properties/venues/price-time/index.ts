import type { VenueProperties } from "../../venue.js";
import { generator } from "./generator/index.js";
import { PRICE_TIME_INVARIANTS } from "./invariants/invariants.js";
import { restatement } from "./invariants/restatement.js";

export const PRICE_TIME_PROPERTIES: VenueProperties = {
  invariants: PRICE_TIME_INVARIANTS,
  restatement,
  generator,
};
