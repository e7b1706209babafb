import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { AMERICAN, describeNyse, type Exchange, NATIONAL } from "./citations.prose.js";
import { NYSE_DIALECT } from "./dialect.js";
import { NYSE_LIFECYCLE } from "./lifecycle.js";
import { NYSE_PARAMETERS } from "./parameters.prose.js";
import { Nyse } from "./venue.js";

const version = (exchange: Exchange, allowsAloReserve: boolean): Rulebook => ({
  ...describeNyse(exchange, allowsAloReserve),
  ...NYSE_LIFECYCLE,
  parameters: NYSE_PARAMETERS,
  dialect: NYSE_DIALECT,
  features: [...BASIC_FEATURES, "away", "hidden", "reserve", "alo", "iso", "cancelIfRepriced"],
  defaults: {
    roundLot: 100,
    reduceKeepsPriority: true,
    takesWholeDisplay: true,
    replenishesInMidSweep: false,
    ...(allowsAloReserve && { aloReserveStepsBack: false }),
  },
  open: (context, settings) => new Nyse(context, settings, allowsAloReserve),
});

export const NYSE_RULEBOOKS: readonly Rulebook[] = [AMERICAN, NATIONAL].flatMap((exchange) => [
  version(exchange, false),
  version(exchange, true),
]);
