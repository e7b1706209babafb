import type { Clause } from "../../model/clause.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { defined, specified } from "../citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../clauses.prose.js";
import { DISPLAY_MODES, sliding, slidingParameter } from "../sliding/sliding.prose.js";
import { DISCRETION_PARAMETERS, discretionRules } from "./clauses.prose.js";

/** What every rulebook on a DiscretionMarket has. */
export const DISCRETION_MARKET = {
  features: [...BASIC_FEATURES, "away", "iso", "hidden"],
  parameters: { ...DISCRETION_PARAMETERS, priceSliding: slidingParameter(DISPLAY_MODES, sliding) },
  defaults: { roundLot: 100, reduceKeepsPriority: true, priceSliding: "display", discretionOnArrival: true },
} as const;

/** Their clauses, where `source` describes sliding and discretion, and `ranking` the price of an order that stands its ground. */
export const discretionMarketClauses = (source: string, ranking: string): Clause[] => [
  specified(sliding.slide, "Display-Price Sliding", source),
  specified(sliding.standGroundRanked, "Display-Price Sliding", ranking),
  ...readings(
    "Display-Price Sliding",
    sliding.slideMode,
    sliding.slideStays,
    sliding.standGroundTime,
    sliding.slideHidden,
  ),
  specified(discretionRules.discretion, "Discretion", source),
  ...readings(
    "Discretion",
    discretionRules.discretionLast,
    discretionRules.discretionPrice,
    discretionRules.discretionOnArrival,
  ),
  ...PROTECTION_CLAUSES,
  ...BASIC_CLAUSES,
  defined(common.ioc),
  ...readings("Common order handling", common.offTick, common.market, common.hidden, common.iso, common.isoTerms),
];
