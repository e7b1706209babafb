import { CBOE_DRILLS } from "./cboe-drills.js";
import { CBOE_ENTRY } from "./cboe-entry.js";
import { CBOE_SESSIONS } from "./cboe-sessions.js";
import { COMMON } from "./common.js";
import { EXCHANGES } from "./exchanges.js";
import { IEX } from "./iex.js";
import { NYSE } from "./nyse.js";
import { OPEN_SOURCE } from "./open-source.js";
import { PRICE_TIME } from "./price-time.js";
import { LONG, RARE } from "./rare.js";

export const CLAUSE_SLIPS = [
  ...COMMON,
  ...PRICE_TIME,
  ...IEX,
  ...CBOE_DRILLS,
  ...CBOE_ENTRY,
  ...CBOE_SESSIONS,
  ...NYSE,
];

export const GROUPS = {
  "Kinds of fault that open-source engines have had": OPEN_SOURCE,
  "Kinds of fault that exchanges have had": EXCHANGES,
  "Each clause's likeliest slip": CLAUSE_SLIPS,
  "Faults that need a rare input": RARE,
  "Faults that need a long sequence": LONG,
};

export const ZOO = Object.values(GROUPS).flat();
