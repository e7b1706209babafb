import { parsePrice } from "../../../../spec/model/price.js";
import type { Restatement } from "../../../invariants/restatement.js";
import { Ticks } from "../../../invariants/ticks.js";
import { PriceTimeModel } from "./model.js";

export const restatement: Restatement = {
  defaults: () => ({
    tick: parsePrice("0.01"),
    roundLot: 1,
    allocation: "price-time",
    reduceKeepsPriority: true,
    stopSeesEarlierTrade: false,
  }),
  ticks: ({ tick }) => new Ticks(tick),
  model: PriceTimeModel,
  statedBy: {
    quantityIsConserved: ["price-time.reserve"],
    heldOrderWaitsItsTurn: ["price-time.stop-held"],
    triggeredStopIsElected: ["price-time.stop-elected"],
    isRejectedExactlyWhenARuleSaysSo: ["price-time.post-only"],
  },
  isSymmetric: true,
};
