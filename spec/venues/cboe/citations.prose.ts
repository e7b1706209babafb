import { defined, filed, firstOfEach, type Rule, reading, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import { sliding } from "../../common/sliding/sliding.prose.js";
import type { Clause } from "../../model/clause.js";
import type { RulebookInfo } from "../../model/rulebook.js";
import { cboe } from "./clauses.prose.js";

const BZX_FILING = "SR-CboeBZX-2022-049";
const EDGX_FILING = "SR-CboeEDGX-2023-048";
const BOE = "Cboe US Options Binary Order Entry specification, v3 1.0.10";
const BATS = "BATS's filing of 25 January 2013, FR Doc. 2013-02559, as Traders Magazine quotes it";
const OPENING_NOTICE = "Cboe's notice of BZX's opening process from 30 January 2020, as FinanceFeeds reports it";

// A clause is marked as filed only on the exchange whose filing states it. On the other it is our reading.
const bzx = (rule: Rule, paragraph: string): Clause => filed(rule, `BZX Rule ${paragraph}`, BZX_FILING);
const edgx = (rule: Rule, paragraph: string): Clause => filed(rule, `EDGX Rule ${paragraph}`, EDGX_FILING);

const boe = (rule: Rule, section: string): Clause => specified(rule, `Cboe order entry, §${section}`, BOE);

const everyVersion = (exchange: string): Clause[] => [
  specified(cboe.widen, `${exchange} Rule 21.17`, BOE),
  specified(cboe.boundary, `${exchange} Rule 21.17`, BOE),
  ...readings(`${exchange} Rule 21.17`, cboe.widenNext, cboe.boundaryMaximum, cboe.noReference, cboe.bulk),
  ...readings(`${exchange} Rule 21.17`, cboe.noBidLimit, cboe.noBidHeld, cboe.noOffer, cboe.referenceGone),
  ...readings(`${exchange} Rule 21.17`, cboe.widthOneSided, common.cancelIfRepriced),
  boe(cboe.slide, "1.6.6"),
  specified(sliding.standGroundRanked, "Display-Price Sliding", BATS),
  ...readings("Cboe order entry, §1.6.6", cboe.slideMode, cboe.slideStays, cboe.slideAgain, sliding.standGroundTime),
  boe(cboe.fatFingerOutside, "1.6.7.4"),
  ...readings("Cboe order entry, §1.6.7.4", cboe.fatFingerPercent, cboe.fatFingerOutsideQuote),
  boe(cboe.bulkPrice, "1.6.7.5"),
  reading(cboe.bulkPriceBase, "Cboe order entry, §1.6.7.5"),
  boe(cboe.bulkRefusedReplace, "4.1.9"),
  ...[common.reduce, common.replace, { ...common.replaceUnchanged, unsettled: undefined }].map((rule) =>
    boe(rule, "4.1.8"),
  ),
  boe(common.refusedReplace, "5"),
  boe(cboe.marketOnClose, "5"),
  ...[common.offTick, cboe.stopTerms, cboe.stopHeld, cboe.shareAtClose].map((rule) =>
    specified(rule, "Cboe order entry", BOE),
  ),
  ...readings("Cboe order entry", cboe.replaceMarket, cboe.bulkTerms, cboe.shareAtCloseSide, cboe.closeAtStep),
  ...readings(`${exchange} Rule 21.1(d)`, cboe.stopElectedSale, cboe.stopElectedStanding, cboe.stopElectedOrder),
  specified(cboe.openingCross, `${exchange} Rule 21.7`, OPENING_NOTICE),
  specified(cboe.openingTie, `${exchange} Rule 21.7`, OPENING_NOTICE),
  ...readings(`${exchange} Rule 21.7`, cboe.openingCrossAway, cboe.openingCrossFills, cboe.openingTieMixed),
  ...readings(
    `${exchange} Rule 21.7`,
    cboe.openingTieLower,
    cboe.openingEntry,
    cboe.narrowedCollar,
    cboe.openingProRata,
  ),
  ...readings("Cboe trading sessions", cboe.othersAtSessionEnd, cboe.queue, cboe.notOpen, cboe.unusualSession),
  ...PROTECTION_CLAUSES,
  // Nothing is hidden, and a slid order is never earlier than one displayed at its working price.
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
  boe(cboe.width, "1.6.7.1"),
  boe(cboe.drillStep, "1.6.7.2"),
  defined(common.ioc),
  ...readings(
    "BZX Rule 21.17, taken to match EDGX",
    cboe.drillStepSize,
    cboe.drillStepOrder,
    common.market,
    cboe.marketTerms,
    cboe.noBid,
    cboe.stopElected,
    cboe.shareByStopPrice,
    cboe.shareByStopPriceSide,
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
  ...readings("EDGX, taken to match BZX", cboe.fatFinger, cboe.fatFingerExempt, cboe.bulkClose),
  boe(cboe.closeExempt, "1.6.7.2"),
  boe(cboe.closeHeld, "5"),
  boe(cboe.closeCancels, "1.4"),
  boe(cboe.bulkNoTake, "1.6.12.4"),
  reading(cboe.bulkNoTakeRemainder, "Cboe order entry, §1.6.12.4"),
  ...everyVersion("EDGX"),
];

type Description = Omit<RulebookInfo, "features" | "defaults">;

export const BZX_2022_09: Description = {
  id: "bzx-options@2022-09",
  name: "bzx-options",
  family: "cboe",
  title: "Cboe BZX Options drill-through, with at most five periods",
  clauses: firstOfEach([
    bzx(cboe.lastPeriod, "21.17(d)(2)(A)"),
    reading(cboe.leaveAtLimit, "BZX Rule 21.17(d)(2)"),
    ...BZX,
  ]),
};

export const BZX_2022_10: Description = {
  ...BZX_2022_09,
  id: "bzx-options@2022-10",
  title: "Cboe BZX Options drill-through, with no limit on periods",
  change: { filing: BZX_FILING, from: BZX_2022_09.id },
  clauses: firstOfEach([bzx(cboe.closeExempt, "21.17(b)"), bzx(cboe.leaveAtLimit, "21.17(d)(2)(D)"), ...BZX]),
};

export const EDGX_2022_10: Description = {
  id: "edgx-options@2022-10",
  name: "edgx-options",
  family: "cboe",
  title: "Cboe EDGX Options drill-through, with one process for each order",
  clauses: firstOfEach([
    edgx(cboe.drillPrice, "21.17(a)(4)(A)"),
    edgx(cboe.drillPost, "21.17(a)(4)(B)"),
    edgx(cboe.drillStep, "21.17(a)(4)(B)(ii)"),
    edgx(cboe.drillStepSize, "21.17(a)(4)(B)(ii)"),
    edgx(cboe.leaveAtLimit, "21.17(a)(4)(B)(iv)"),
    edgx(common.market, "21.17(a)(4)"),
    edgx(common.ioc, "21.17(a)(4)"),
    edgx(cboe.shareByStopPrice, "21.17(a)(4)(C)"),
    reading(cboe.shareByStopPriceSide, "EDGX Rule 21.17(a)(4)(C)"),
    ...readings(
      "EDGX Rule 21.17(a)(4), as later clarified",
      cboe.drillStepOrder,
      cboe.drillingAtClose,
      cboe.sessionEnd,
    ),
    ...EDGX,
  ]),
};

export const EDGX_2023_07: Description = {
  ...EDGX_2022_10,
  id: "edgx-options@2023-07",
  title: "Cboe EDGX Options drill-through, with joining and restarts",
  change: { filing: EDGX_FILING, from: EDGX_2022_10.id },
  clauses: firstOfEach([
    edgx(cboe.drillPrice, "21.17(a)(4)(A)"),
    edgx(common.ioc, "21.17(a)(4)(B)"),
    edgx(cboe.drillPost, "21.17(a)(4)(C)"),
    edgx(cboe.marketDrills, "21.17(a)(4)(C)"),
    edgx(cboe.drillStep, "21.17(a)(4)(C)(ii)"),
    edgx(cboe.drillStepSize, "21.17(a)(4)(C)(ii)"),
    edgx(cboe.drillStepOrder, "21.17(a)(4)(C)(v)"),
    edgx(cboe.restart, "21.17(a)(4)(C)(ii)"),
    ...readings("EDGX Rule 21.17(a)(4)(C)(ii)", cboe.restartRising, cboe.restartOwnQuote, cboe.restartBuffer),
    edgx(cboe.join, "21.17(a)(4)(C)(iv)"),
    ...readings(
      "EDGX Rule 21.17(a)(4)(C)(iv)",
      cboe.joinImmediate,
      cboe.joinAtLimit,
      cboe.shortOfProcess,
      cboe.replaceAlone,
    ),
    edgx(cboe.leavePastLimit, "21.17(a)(4)(C)(vi)"),
    edgx(cboe.sessionEnd, "21.17(a)(4)(C)(vii)"),
    edgx(cboe.drillingAtClose, "21.17(a)(4)(C)(vii)"),
    edgx(cboe.shareByTrigger, "21.17(a)(4)(D)"),
    edgx(cboe.stopElectedOrder, "21.17(a)(4)(D)"),
    ...readings("EDGX Rule 21.17(a)(4)(D)", cboe.shareByTriggerSide, cboe.mixedTriggers),
    edgx(cboe.widthExempt, "21.17(a)(1)"),
    ...EDGX,
  ]),
};
