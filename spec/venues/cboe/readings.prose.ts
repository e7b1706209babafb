import type { Rule } from "../../common/citing.prose.js";
import { ALL_MODES, slidingParameter } from "../../common/sliding/sliding.prose.js";
import type { Parameter, Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";
import { cboe } from "./clauses.prose.js";

// The parameters that give the other view of a reading.

declare module "../../model/settings.js" {
  interface Settings {
    readonly stepKeepsBuffer: boolean;
    readonly stepsFromWidenedPrice: boolean;
    readonly immediateOrdersJoin: boolean;
    readonly risingQuoteRestarts: boolean;
    readonly fatFingerPercentOf: "limit" | "quote";
    readonly bulkPercentOf: "limit" | "quote";
    readonly widthCountsNoBidAsZero: boolean;
    readonly heldOrdersNeedQuote: boolean;
    readonly stopSeesEarlierTrade: boolean;
    readonly stopsShareAcrossSides: boolean;
    readonly closeOrdersShareAcrossSides: boolean;
    readonly openingTieGoesUp: boolean;
  }
}

export const sharingParameter = (orders: string, { id }: Rule): Parameter => ({
  about: `Whether ${orders} on both sides drill from the NBBO at which the first of them all enters.`,
  choices: SWITCH,
  clause: id,
  means: {
    true: `The ${orders} on both sides drill from the NBBO at which the first of them all enters.`,
    false: `The ${orders} on each side drill from the NBBO at which the first on that side enters.`,
  },
});

export const CBOE_READINGS: Parameters = {
  priceSliding: slidingParameter(ALL_MODES, cboe),
  stepKeepsBuffer: {
    about: "Whether each step is the buffer with which the process began.",
    choices: SWITCH,
    clause: cboe.drillStepSize.id,
    means: {
      true: "Each step is the buffer with which the process began.",
      false: "Each step is the buffer of the drill-through price that it leaves.",
    },
  },
  stepsFromWidenedPrice: {
    about: "Whether a step is counted from the last price as it was widened to the tick.",
    choices: SWITCH,
    clause: cboe.widenNext.id,
    means: {
      true: "A step is counted from the last price as it was widened to the tick.",
      false: "Steps add up exactly, and each total is widened to the tick.",
    },
  },
  immediateOrdersJoin: {
    about: "Whether an IOC or FOK order takes the price of a running process.",
    choices: SWITCH,
    clause: cboe.joinImmediate.id,
    means: {
      true: "An IOC or FOK order trades no further than the price of a running process.",
      false: "An IOC or FOK order has its own drill-through price.",
    },
  },
  risingQuoteRestarts: {
    about: "Whether an NBO that rises, and is still below the drill-through price, restarts the process.",
    choices: SWITCH,
    clause: cboe.restartRising.id,
    means: {
      true: "Any change to an NBO below the drill-through price restarts the process.",
      false: "Only an NBO that falls or appears restarts the process.",
    },
  },
  fatFingerPercentOf: {
    about: "What a fat finger buffer that is a percentage is a percentage of.",
    choices: ["limit", "quote"],
    clause: cboe.fatFingerPercent.id,
    means: {
      limit: "A fat finger buffer is a percentage of the order's limit.",
      quote: "A fat finger buffer is a percentage of the opposite quote.",
    },
  },
  bulkPercentOf: {
    about: "What a bulk message buffer that is a percentage is a percentage of.",
    choices: ["limit", "quote"],
    clause: cboe.bulkPriceBase.id,
    means: {
      limit: "A bulk message buffer is a percentage of the order's limit.",
      quote: "A bulk message buffer is a percentage of the opposite quote.",
    },
  },
  widthCountsNoBidAsZero: {
    about: "Whether the width check takes a missing bid as zero.",
    choices: SWITCH,
    clause: cboe.widthOneSided.id,
    means: {
      true: "With no bid, the width of the NBBO is counted from zero.",
      false: "With no bid, there is no width check.",
    },
  },
  heldOrdersNeedQuote: {
    about: "Whether a market stop or MOC order needs a quote to meet on receipt as well.",
    choices: SWITCH,
    clause: cboe.noBidHeld.id,
    means: {
      true: "While the market is open, a market stop or MOC order with no quote to meet is rejected on receipt.",
      false: "A held market order needs a quote only when it enters the book.",
    },
  },
  stopSeesEarlierTrade: {
    about: "Whether the session's last sale before a stop arrived can elect it.",
    choices: SWITCH,
    clause: cboe.stopElectedSale.id,
    means: {
      true: "A stop is elected by the session's last sale, even one from before it arrived.",
      false: "A stop is elected only by sales after it arrived.",
    },
  },
  stopsShareAcrossSides: sharingParameter("stops", cboe.shareByStopPriceSide),
  closeOrdersShareAcrossSides: sharingParameter("close orders", cboe.shareAtCloseSide),
  openingTieGoesUp: {
    about: "Whether the higher of two opening prices that are equally near the midpoint wins.",
    choices: SWITCH,
    clause: cboe.openingTieLower.id,
    means: {
      true: "Of two opening prices that are equally near the midpoint, the higher wins.",
      false: "Of two opening prices that are equally near the midpoint, the lower wins.",
    },
  },
};
