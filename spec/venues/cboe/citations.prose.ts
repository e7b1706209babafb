import { defined, filed, type Rule, reading, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import type { RulebookInfo } from "../../model/rulebook.js";
import { cboe } from "./clauses.prose.js";

const BZX_FILING = "SR-CboeBZX-2022-049";
const EDGX_FILING = "SR-CboeEDGX-2023-048";
const BOE = "Cboe US Options Binary Order Entry specification, v3 1.0.10";

// A clause is marked as filed only on the exchange whose filing states it. On the other it is our reading.
const bzx = (rule: Rule, paragraph: string): Clause => filed(rule, `BZX Rule ${paragraph}`, BZX_FILING);
const edgx = (rule: Rule, paragraph: string): Clause => filed(rule, `EDGX Rule ${paragraph}`, EDGX_FILING);

const everyVersion = (exchange: string): Clause[] => [
  specified(cboe.widen, `${exchange} Rule 21.17`, BOE),
  specified(cboe.boundary, `${exchange} Rule 21.17`, BOE),
  ...readings(`${exchange} Rule 21.17`, cboe.noReference, cboe.bulk, cboe.noBidLimit, cboe.noOffer, cboe.referenceGone),
  reading(common.cancelIfRepriced, `${exchange} Rule 21.17`),
  reading(cboe.slide, "Protected quotes"),
  specified(common.offTick, "Cboe order entry", BOE),
  specified(cboe.stopTerms, "Cboe order entry", BOE),
  specified(cboe.stopHeld, "Cboe order entry", BOE),
  specified(cboe.shareAtClose, "Cboe order entry", BOE),
  ...readings("Cboe order entry", cboe.replaceMarket, cboe.bulkTerms, cboe.marketOnClose, cboe.closeAtStep),
  specified(cboe.openingCross, `${exchange} Rule 21.7`, BOE),
  ...readings(`${exchange} Rule 21.7`, cboe.openingTie, cboe.openingEntry, cboe.narrowedCollar, cboe.openingProRata),
  ...readings("Cboe trading sessions", cboe.othersAtSessionEnd, cboe.queue, cboe.notOpen, cboe.unusualSession),
  ...PROTECTION_CLAUSES,
  ...BASIC_CLAUSES.filter(({ id }) => id !== common.priorityDisplay.id),
  ...readings("Common order handling", common.proRata, common.expire, common.alreadyExpired, common.replaceElected),
];

const BZX: readonly Clause[] = [
  bzx(cboe.drillPrice, "21.17(d)(1)"),
  bzx(cboe.drillPost, "21.17(d)(2)"),
  bzx(cboe.closeCancels, "21.1(f)(7)"),
  bzx(cboe.fatFinger, "21.17(b)"),
  bzx(cboe.fatFingerExempt, "21.17(b)"),
  bzx(cboe.closeHeld, "21.1(f)(7)"),
  bzx(cboe.bulkClose, "21.1(f)(7)"),
  defined(common.ioc),
  ...readings(
    "BZX Rule 21.17, taken to match EDGX",
    cboe.drillStep,
    common.market,
    cboe.marketTerms,
    cboe.width,
    cboe.noBid,
    cboe.stopElected,
    cboe.shareByStopPrice,
    cboe.drillingAtClose,
    cboe.sessionEnd,
  ),
  ...everyVersion("BZX"),
];

const EDGX: readonly Clause[] = [
  filed(cboe.marketTerms, "EDGX order entry, as note 15 of the filing describes it", EDGX_FILING),
  edgx(cboe.width, "21.17(a)(1)"),
  edgx(cboe.noBid, "21.17(a)(5)(A)(ii)"),
  edgx(cboe.stopElected, "21.1(d)(11), (12), as the filing's examples apply them"),
  ...readings(
    "EDGX, taken to match BZX",
    cboe.fatFinger,
    cboe.fatFingerExempt,
    cboe.closeExempt,
    cboe.closeHeld,
    cboe.closeCancels,
    cboe.bulkClose,
  ),
  ...everyVersion("EDGX"),
];

type Description = Omit<RulebookInfo, "features" | "defaults">;

export const BZX_2022_09: Description = {
  id: "bzx-options@2022-09",
  name: "bzx-options",
  family: "cboe",
  title: "Cboe BZX Options drill-through, with at most five periods",
  clauses: [bzx(cboe.lastPeriod, "21.17(d)(2)(A)"), reading(cboe.leaveAtLimit, "BZX Rule 21.17(d)(2)"), ...BZX],
};

export const BZX_2022_10: Description = {
  ...BZX_2022_09,
  id: "bzx-options@2022-10",
  title: "Cboe BZX Options drill-through, with no limit on periods",
  change: { filing: BZX_FILING, from: BZX_2022_09.id },
  clauses: [bzx(cboe.closeExempt, "21.17(b)"), bzx(cboe.leaveAtLimit, "21.17(d)(2)(D)"), ...BZX],
};

export const EDGX_2022_10: Description = {
  id: "edgx-options@2022-10",
  name: "edgx-options",
  family: "cboe",
  title: "Cboe EDGX Options drill-through, with one process for each order",
  clauses: [
    edgx(cboe.drillPrice, "21.17(a)(4)(A)"),
    edgx(cboe.drillPost, "21.17(a)(4)(B)"),
    edgx(cboe.drillStep, "21.17(a)(4)(B)(ii)"),
    edgx(cboe.leaveAtLimit, "21.17(a)(4)(B)(iv)"),
    edgx(common.market, "21.17(a)(4)"),
    edgx(common.ioc, "21.17(a)(4)"),
    edgx(cboe.shareByStopPrice, "21.17(a)(4)(C)"),
    ...readings("EDGX Rule 21.17(a)(4), as later clarified", cboe.drillingAtClose, cboe.sessionEnd),
    ...EDGX,
  ],
};

export const EDGX_2023_07: Description = {
  ...EDGX_2022_10,
  id: "edgx-options@2023-07",
  title: "Cboe EDGX Options drill-through, with joining and restarts",
  change: { filing: EDGX_FILING, from: EDGX_2022_10.id },
  clauses: [
    edgx(cboe.drillPrice, "21.17(a)(4)(A)"),
    edgx(common.ioc, "21.17(a)(4)(B)"),
    edgx(cboe.drillPost, "21.17(a)(4)(C)"),
    edgx(cboe.marketDrills, "21.17(a)(4)(C)"),
    edgx(cboe.drillStep, "21.17(a)(4)(C)(ii), (v)"),
    edgx(cboe.restart, "21.17(a)(4)(C)(ii)"),
    reading(cboe.restartBuffer, "EDGX Rule 21.17(a)(4)(C)(ii)"),
    edgx(cboe.join, "21.17(a)(4)(C)(iv)"),
    ...readings("EDGX Rule 21.17(a)(4)(C)(iv)", cboe.joinAtLimit, cboe.shortOfProcess, cboe.replaceAlone),
    edgx(cboe.leavePastLimit, "21.17(a)(4)(C)(vi)"),
    edgx(cboe.sessionEnd, "21.17(a)(4)(C)(vii)"),
    edgx(cboe.drillingAtClose, "21.17(a)(4)(C)(vii)"),
    edgx(cboe.shareByTrigger, "21.17(a)(4)(D)"),
    reading(cboe.mixedTriggers, "EDGX Rule 21.17(a)(4)(D)"),
    edgx(cboe.widthExempt, "21.17(a)(1)"),
    ...EDGX,
  ],
};
