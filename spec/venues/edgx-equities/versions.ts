import { DISCRETION_MARKET } from "../../common/discretion/market.prose.js";
import type { Rulebook } from "../../common/venue.js";
import { EDGX } from "./clauses.prose.js";
import { EDGX_LIFECYCLE } from "./lifecycle.js";
import { Edgx } from "./venue.js";

export const EDGX_EQUITIES_RULEBOOKS: readonly Rulebook[] = [
  {
    ...EDGX,
    ...EDGX_LIFECYCLE,
    features: [...DISCRETION_MARKET.features, "peg", "qdp"],
    pegs: ["midpointDiscretionary"],
    defaults: { ...DISCRETION_MARKET.defaults, qdpTrigger: "size-left", qdpIncludesEdge: false },
    open: (context, settings) => new Edgx(context, settings),
  },
];
