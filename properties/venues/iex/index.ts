import type { VenueProperties } from "../../venue.js";
import { IEX_CLAIMS } from "./claims/filing.js";
import { ORDER_TYPE_CLAIMS } from "./claims/order-types.js";
import { PRECEDENT_CLAIMS } from "./claims/precedents.js";
import { generator } from "./generator/index.js";
import { D_LIMIT_INVARIANTS } from "./invariants/d-limit.js";
import { PEG_INVARIANTS } from "./invariants/pegs.js";
import { restatement } from "./invariants/restatement.js";
import { SIZE_INVARIANTS } from "./invariants/sizes.js";
import { SLIDING_INVARIANTS } from "./invariants/sliding.js";

export const IEX_PROPERTIES: VenueProperties = {
  invariants: [...D_LIMIT_INVARIANTS, ...SLIDING_INVARIANTS, ...PEG_INVARIANTS, ...SIZE_INVARIANTS],
  claims: [...IEX_CLAIMS, ...PRECEDENT_CLAIMS, ...ORDER_TYPE_CLAIMS],
  restatement,
  generator,
};
