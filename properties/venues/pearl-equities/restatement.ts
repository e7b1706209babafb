import { RoundLotModel, roundLotCitations } from "../../invariants/odd-lots.js";
import type { Restatement } from "../../invariants/restatement.js";
import { EQUITY_TICKS } from "../../invariants/ticks.js";

class PearlModel extends RoundLotModel {
  protected readonly prefix = "pearl-equities";
  override readonly slideClause = "pearl-equities.slide";
  override readonly citations = roundLotCitations(this.prefix);
}

export const restatement: Restatement = {
  defaults: () => ({
    roundLot: 100,
    reduceKeepsPriority: true,
    priceSliding: "display",
    cancelIfCrossed: false,
    oddLotsStandGround: false,
  }),
  ticks: () => EQUITY_TICKS,
  traits: { slides: true, slideClause: "pearl-equities.slide" },
  model: PearlModel,
  statedBy: { neverNewlyLocksProtectedQuote: ["pearl-equities.slide"] },
  isSymmetric: true,
};
