import { defined, filed } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import { cancelRules, crossingParameter } from "../../common/sliding/cancels.prose.js";
import { DISPLAY_MODES, sliding, slidingParameter } from "../../common/sliding/sliding.prose.js";
import { SWITCH } from "../../model/parameters.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";

export const pearl = cancelRules("pearl-equities");

const RULE = "MIAX Pearl Rule 2614(g)(1)";
const FILING = "SR-IEX-2022-10";

export const PEARL: Omit<RulebookInfo, "features" | "defaults"> = {
  id: "pearl-equities",
  name: "pearl-equities",
  family: "pearl-equities",
  title: "MIAX Pearl Equities display-price sliding",
  parameters: {
    priceSliding: slidingParameter(DISPLAY_MODES, pearl),
    cancelIfCrossed: crossingParameter(pearl),
    oddLotsStandGround: {
      about: "Whether an odd lot may stay at a price that the away quote comes to lock or cross.",
      choices: SWITCH,
      clause: pearl.oddLot.id,
      means: {
        true: "An odd lot stays where it is when the away quote comes to lock or cross it.",
        false: "An odd lot is cancelled or priced again when the away quote comes to lock or cross it.",
      },
    },
  },
  clauses: [
    filed(pearl.cancelIfCrossed, `${RULE}(C), as IEX's filing describes it`, FILING),
    ...readings(
      RULE,
      pearl.slide,
      pearl.slideMode,
      pearl.slideStays,
      sliding.standGroundRanked,
      sliding.standGroundTime,
    ),
    ...readings(`${RULE}, taken to match MEMX`, pearl.oddLot, pearl.oddLotLater),
    ...PROTECTION_CLAUSES,
    // Nothing is hidden, and a slid order is never earlier than one displayed at its working price.
    ...BASIC_CLAUSES.filter(({ id }) => id !== common.priorityDisplay.id),
    defined(common.ioc),
    ...readings(
      "Common order handling",
      common.offTick,
      common.market,
      common.iso,
      common.isoTerms,
      common.cancelIfRepriced,
    ),
  ],
};
