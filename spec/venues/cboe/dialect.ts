import type { Dialect } from "../../model/dialect.js";

export const CBOE_DIALECT: Dialect = {
  name: "cboe",
  source: "Cboe US Options BOE 2.10.11, and FIX dictionaries 2.8 (options) and 2.9 (equities)",
  instructions: {
    postOnly: "9303=P",
    cancelIfRepriced: "9479=R",
    "displayQty=0": "9479=I",
    discretion: "9622={}",
    "peg=midpointDiscretionary": "40=P|18=d",
  },
  parameters: {
    "priceSliding=price-adjust": "9479=P",
    "priceSliding=multiple-price-adjust": "9479=m",
    "priceSliding=display": "9479=S",
    "priceSliding=multiple-display": "9479=M",
  },
  matchId: 17,
  workingPrice: 9690,
  repriceReason: "6",
  notes: [
    "111=0 displays the whole order. 9479=I for a non-displayed order is not confirmed.",
    "That a trade's two fills share ExecID (17) is not confirmed. Fills that do not are paired in order.",
  ],
};
