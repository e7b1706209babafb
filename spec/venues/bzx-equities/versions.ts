import { DISCRETION_MARKET } from "../../common/discretion/market.prose.js";
import type { Rulebook } from "../../common/venue.js";
import { BZX } from "./clauses.prose.js";
import { BZX_LIFECYCLE } from "./lifecycle.js";
import { Bzx } from "./venue.js";

export const BZX_EQUITIES_RULEBOOKS: readonly Rulebook[] = [
  {
    ...BZX,
    ...BZX_LIFECYCLE,
    features: [...DISCRETION_MARKET.features, "discretion"],
    defaults: DISCRETION_MARKET.defaults,
    open: (context, settings) => new Bzx(context, settings),
  },
];
