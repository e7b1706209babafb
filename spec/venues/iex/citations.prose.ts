import { defined, filed, reading, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import type { RulebookInfo } from "../../model/rulebook.js";
import { iex } from "./clauses.prose.js";
import { PEG_CLAUSES } from "./pegs.prose.js";
import { SIZE_CLAUSES } from "./sizes.prose.js";
import { FILING, FIX } from "./sources.prose.js";

const D_LIMIT = "IEX Rule 11.190(b)(7)";
const SLIDING = "IEX Rule 11.190(h)";

const EITHER_VERSION: readonly Clause[] = [
  filed(iex.signal, "IEX Rule 11.190(g)", FILING),
  ...readings("IEX Rule 11.190(g)", iex.signalEdge, iex.signalReplaced, iex.signalPriceChange),
  filed(iex.adjustOnArrival, `${D_LIMIT}(A), (B)`, FILING),
  reading(iex.takeWhenAdjusted, `${D_LIMIT}(A), (B)`),
  filed(iex.adjustAtRest, `${D_LIMIT}(C), (D)`, FILING),
  filed(iex.slideDisplayed, `${SLIDING}(1)`, FILING),
  filed(iex.slideHiddenMayLock, `${SLIDING}(2)`, FILING),
  reading(iex.slideHidden, `${SLIDING}(2)`),
  reading(iex.follow, SLIDING),
  reading(iex.oddLots, "IEX Rule 1.160(u)"),
  reading(iex.shortSweep, `${SLIDING}(4)`),
  filed(iex.bands, `${SLIDING}(5)`, FILING),
  ...readings(`${SLIDING}(5)`, iex.takeWithinBands, iex.followBand, iex.bandWhileStanding),
  filed(iex.shortSale, `${SLIDING}(4)`, FILING),
  ...readings(`${SLIDING}(4)`, iex.shortSaleFollows, iex.shortSaleFollowsStands, iex.shortBuy),
  specified(iex.dLimitTerms, "IEX order entry", FIX),
  specified(iex.maxQuantity, "IEX order entry", FIX),
  specified(common.offTick, "IEX Rule 11.210", FIX),
  specified(common.isoTerms, "IEX order entry", `${FIX}, Appendix B`),
  ...PEG_CLAUSES,
  ...SIZE_CLAUSES,
  ...PROTECTION_CLAUSES,
  ...BASIC_CLAUSES,
  defined(common.ioc),
  ...readings("Common order handling", common.market, common.hidden, common.iso),
];

type Description = Omit<RulebookInfo, "features" | "defaults">;

export const IEX_2022_10: Description = {
  id: "iex@2022-10",
  name: "iex",
  family: "iex",
  title: "IEX D-Limit, before the cancel and re-price instructions",
  clauses: [reading(iex.noInstruction, D_LIMIT), filed(iex.stayAdjusted, `${D_LIMIT}(E)`, FILING), ...EITHER_VERSION],
};

export const IEX_2023_01: Description = {
  id: "iex@2023-01",
  name: "iex",
  family: "iex",
  title: "IEX D-Limit, with the cancel and re-price instructions",
  change: { filing: FILING, from: IEX_2022_10.id },
  clauses: [
    filed(iex.timer, `${D_LIMIT}(E)`, FILING),
    filed(iex.reprice, `${D_LIMIT}(E)(i)`, FILING),
    filed(iex.cancel, `${D_LIMIT}(E)(ii)`, FILING),
    ...readings(`${D_LIMIT}(E)`, iex.noQuote, iex.repriceTakes, iex.repriceDuringSignal),
    filed(iex.stayAdjusted, `${D_LIMIT}(F)`, FILING),
    ...EITHER_VERSION,
  ],
};
