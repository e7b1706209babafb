import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { PEARL } from "./clauses.prose.js";
import { PEARL_LIFECYCLE } from "./lifecycle.js";
import { Pearl } from "./venue.js";

export const PEARL_RULEBOOKS: readonly Rulebook[] = [
  {
    ...PEARL,
    ...PEARL_LIFECYCLE,
    features: [...BASIC_FEATURES, "away", "iso", "cancelIfRepriced"],
    defaults: {
      roundLot: 100,
      reduceKeepsPriority: true,
      priceSliding: "display",
      cancelIfCrossed: false,
      oddLotsStandGround: false,
    },
    open: (context, settings) => new Pearl(context, settings),
  },
];
