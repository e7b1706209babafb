import { crossingParameter } from "../../common/sliding/cancels.prose.js";
import { DISPLAY_MODES, slidingParameter } from "../../common/sliding/sliding.prose.js";
import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { MEMX } from "./citations.prose.js";
import { memx } from "./clauses.prose.js";
import { MEMX_LIFECYCLE } from "./lifecycle.js";
import { Memx } from "./venue.js";

export const MEMX_RULEBOOKS: readonly Rulebook[] = [
  {
    ...MEMX,
    ...MEMX_LIFECYCLE,
    features: [...BASIC_FEATURES, "away", "iso", "cancelIfRepriced", "postOnly", "reserve"],
    parameters: { priceSliding: slidingParameter(DISPLAY_MODES, memx), cancelIfCrossed: crossingParameter(memx) },
    defaults: { roundLot: 100, reduceKeepsPriority: true, priceSliding: "display", cancelIfCrossed: false },
    open: (context, settings) => new Memx(context, settings),
  },
];
