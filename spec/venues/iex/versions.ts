import type { Rulebook } from "../../common/venue.js";
import { BASIC_FEATURES } from "../../model/features.js";
import { IEX_2022_10, IEX_2023_01 } from "./citations.prose.js";
import { IEX_DIALECT } from "./dialect.js";
import { IEX_LIFECYCLE } from "./lifecycle.js";
import { IEX_PARAMETERS } from "./parameters.prose.js";
import { TWO_MILLISECONDS } from "./signal.js";
import { Iex } from "./venue.js";

const before: Rulebook = {
  ...IEX_2022_10,
  ...IEX_LIFECYCLE,
  parameters: IEX_PARAMETERS,
  dialect: IEX_DIALECT,
  signalLasts: TWO_MILLISECONDS,
  features: [
    ...BASIC_FEATURES,
    "away",
    "hidden",
    "dLimit",
    "iso",
    "short",
    "bands",
    "peg",
    "minQty",
    "antiInternalization",
  ],
  pegs: ["primary", "discretionary", "midpoint", "offset"],
  defaults: {
    roundLot: 100,
    reduceKeepsPriority: true,
    oddLotsAddUp: true,
    signalIncludesEdge: false,
    signalEndsOnPriceChange: false,
    takesBeforeAdjusting: false,
    followsAwayQuote: true,
    followsBand: true,
    shortSaleFollowsNbb: true,
    displayedShortSaleStands: true,
    discretionOnArrival: true,
    recheckMeetsDiscretion: true,
  },
  open: (context, settings) => new Iex(context, settings, false),
};

const after: Rulebook = {
  ...before,
  ...IEX_2023_01,
  defaults: { ...before.defaults, repriceDuringSignal: true, actsWithoutNbb: false },
  open: (context, settings) => new Iex(context, settings, true),
};

export const IEX_RULEBOOKS: readonly Rulebook[] = [before, after];
