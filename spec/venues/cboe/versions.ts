import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { parsePrice } from "../../model/price.js";
import type { Params } from "../../model/settings.js";
import { DRILL_BUFFER, FAT_FINGER_BUFFER } from "./buffers.js";
import { BZX_2022_09, BZX_2022_10, EDGX_2022_10, EDGX_2023_07 } from "./citations.prose.js";
import { CBOE_DIALECT } from "./dialect.js";
import { CBOE_LIFECYCLE } from "./lifecycle.js";
import { CBOE_PARAMETERS } from "./parameters.prose.js";
import { Cboe } from "./venue.js";
import type { Version } from "./version.js";

const FOUR_PM = 57_600_000_000_000;

const DEFAULTS: Params = {
  roundLot: 1,
  reduceKeepsPriority: true,
  tickClass: "penny",
  drillBuffer: DRILL_BUFFER,
  drillPeriodMs: 1000,
  drillMaxPrice: parsePrice("10000.00"),
  fatFingerBuffer: FAT_FINGER_BUFFER,
  widthPercent: 100,
  widthMin: parsePrice("5.00"),
  widthMax: parsePrice("10.00"),
  closeAt: FOUR_PM,
};

const FROM_OCTOBER_2022: Version = { closeSkipsFatFinger: true };

const FROM_JULY_2023: Version = {
  ...FROM_OCTOBER_2022,
  marketOrdersDrill: true,
  staysAtEqualLimit: true,
  oneProcessPerSide: true,
  stopsShareByTrigger: true,
  heldOrdersSkipWidth: true,
};

const rulebook = (description: typeof BZX_2022_09, version: Version, defaults: Params): Rulebook => ({
  ...description,
  ...CBOE_LIFECYCLE,
  parameters: CBOE_PARAMETERS,
  dialect: CBOE_DIALECT,
  features: [...BASIC_FEATURES, "away", "gtc", "gtd", "stop", "close", "bulk", "sessions", "cancelIfRepriced"],
  defaults: { ...DEFAULTS, ...defaults },
  open: (context, settings) => new Cboe(context, settings, version),
});

export const CBOE_RULEBOOKS: readonly Rulebook[] = [
  rulebook(BZX_2022_09, {}, { allocation: "price-time", drillMaxPeriods: 5 }),
  rulebook(BZX_2022_10, FROM_OCTOBER_2022, { allocation: "price-time" }),
  rulebook(EDGX_2022_10, FROM_OCTOBER_2022, { allocation: "pro-rata" }),
  rulebook(EDGX_2023_07, FROM_JULY_2023, { allocation: "pro-rata" }),
];
