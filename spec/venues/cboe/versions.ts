import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { parsePrice } from "../../model/price.js";
import type { Params } from "../../model/settings.js";
import { DRILL_BUFFER, doubled, FAT_FINGER_BUFFER } from "./buffers.js";
import { BZX_2022_09, BZX_2022_10, EDGX_2022_10, EDGX_2023_07 } from "./citations.prose.js";
import { cboe } from "./clauses.prose.js";
import { CBOE_DIALECT } from "./dialect.js";
import { CBOE_LIFECYCLE } from "./lifecycle.js";
import { CBOE_PARAMETERS } from "./parameters.prose.js";
import { CBOE_READINGS, sharingParameter } from "./readings.prose.js";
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
  fatFingerBufferOutsideRth: doubled(FAT_FINGER_BUFFER),
  bulkPercent: 5,
  bulkMin: parsePrice("0.05"),
  bulkMax: parsePrice("1.00"),
  widthPercent: 100,
  widthMin: parsePrice("5.00"),
  widthMax: parsePrice("10.00"),
  closeAt: FOUR_PM,
  stepsFromWidenedPrice: true,
  fatFingerPercentOf: "limit",
  bulkPercentOf: "quote",
  widthCountsNoBidAsZero: false,
  heldOrdersNeedQuote: false,
  stopSeesEarlierTrade: false,
  stopsShareAcrossSides: false,
  closeOrdersShareAcrossSides: false,
  openingTieGoesUp: false,
};

const BZX: Params = { allocation: "price-time", priceSliding: "display", stepKeepsBuffer: true };
const EDGX: Params = { allocation: "pro-rata", priceSliding: "price-adjust" };

const FROM_OCTOBER_2022: Version = { closeSkipsFatFinger: true };

const ON_EDGX: Version = { ...FROM_OCTOBER_2022, bulkTakesNoBulk: true };

const FROM_JULY_2023: Version = {
  ...ON_EDGX,
  marketOrdersDrill: true,
  staysAtEqualLimit: true,
  oneProcessPerSide: true,
  stopsShareByTrigger: true,
  heldOrdersSkipWidth: true,
};

const rulebook = (description: typeof BZX_2022_09, version: Version, defaults: Params): Rulebook => ({
  ...description,
  ...CBOE_LIFECYCLE,
  parameters: {
    ...CBOE_PARAMETERS,
    ...CBOE_READINGS,
    ...(version.stopsShareByTrigger && { stopsShareAcrossSides: sharingParameter("stops", cboe.shareByTriggerSide) }),
  },
  dialect: CBOE_DIALECT,
  features: [...BASIC_FEATURES, "away", "gtc", "gtd", "stop", "close", "bulk", "sessions", "cancelIfRepriced"],
  defaults: { ...DEFAULTS, ...defaults },
  open: (context, settings) => new Cboe(context, settings, version),
});

export const CBOE_RULEBOOKS: readonly Rulebook[] = [
  rulebook(BZX_2022_09, {}, { ...BZX, drillMaxPeriods: 5 }),
  rulebook(BZX_2022_10, FROM_OCTOBER_2022, BZX),
  rulebook(EDGX_2022_10, ON_EDGX, EDGX),
  rulebook(EDGX_2023_07, FROM_JULY_2023, { ...EDGX, immediateOrdersJoin: false, risingQuoteRestarts: true }),
];
