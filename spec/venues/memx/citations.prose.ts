import { defined, filed, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import { sliding } from "../../common/sliding/sliding.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";
import { memx } from "./clauses.prose.js";

const IEX_FILING = "SR-IEX-2022-10";
const NYSE_FILING = "SR-NYSEAMER-2023-56";
const MEMO = "MEMX MEMO SBE specification 1.10";

export const MEMX: Omit<RulebookInfo, "features" | "defaults"> = {
  id: "memx",
  name: "memx",
  family: "memx",
  title: "MEMX display-price sliding, and post-only and reserve orders",
  clauses: [
    filed(memx.cancelIfCrossed, "MEMX Rule 11.6(j), as IEX's filing describes it", IEX_FILING),
    ...readings(
      "MEMX Rule 11.6(j)",
      memx.slide,
      memx.slideMode,
      memx.slideStays,
      sliding.standGroundRanked,
      sliding.standGroundTime,
    ),
    specified(memx.oddLot, "MEMX Rule 11.6(j)", "MEMX Trader Alert 21-14"),
    ...readings("MEMX Rule 11.6(j)", memx.oddLotLater),
    filed(memx.postOnlyReserve, "MEMX Rule 11.8(b)(4), (7), as NYSE American's filing describes it", NYSE_FILING),
    specified(memx.replenish, "MEMX order entry, §6.1.1", MEMO),
    ...readings(
      "MEMX Rule 11.8(b)",
      memx.postOnly,
      memx.postOnlyTerms,
      memx.reserve,
      memx.reserveTerms,
      memx.wholeDisplay,
    ),
    ...readings("MEMX Rule 11.8(b)", memx.reservePrice, memx.reduceReserveFirst),
    ...readings("MEMX order entry, §6.1.1", memx.replenishTime, memx.replenishPrice, memx.replenishOrder),
    ...PROTECTION_CLAUSES,
    ...BASIC_CLAUSES,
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
