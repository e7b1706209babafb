import { filed, reading, rulesOf, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import type { RulebookInfo } from "../../model/rulebook.js";

export const iex = rulesOf("iex", {
  signal: {
    title: "period of quote instability",
    statement:
      "A determination is in effect on its side up to, but not at, two milliseconds later, unless another replaces or ends it first.",
  },
  adjustOnArrival: {
    title: "adjusted on arrival",
    statement:
      "A D-Limit buy that arrives while the bid is unstable, with a limit at or above the CQI price, is priced one tick below the CQI price.",
  },
  takeWhenAdjusted: {
    title: "takes only at its adjusted price",
    statement: "A D-Limit buy that is adjusted on arrival trades only up to its adjusted price.",
  },
  adjustAtRest: {
    title: "adjusted at rest",
    statement:
      "At a determination, each resting D-Limit buy ranked at or above the CQI price moves one tick below it with a new time, and those that move together keep their time order.",
  },
  timer: {
    title: "ten milliseconds",
    statement:
      "An order with a cancel or re-price instruction is looked at ten milliseconds after the most recent determination that adjusted it.",
  },
  reprice: {
    title: "re-priced to the NBB",
    statement:
      "A buy marked to re-price that rests below the NBB ten milliseconds after the last determination that adjusted it moves to the lower of its limit and the NBB.",
  },
  cancel: {
    title: "behind the NBBO after ten milliseconds",
    statement:
      "A buy marked to cancel that rests below the NBB ten milliseconds after the last determination that adjusted it is cancelled.",
  },
  stayAdjusted: {
    title: "stays at its adjusted price",
    statement:
      "An adjusted order never reverts, and moves only by another adjustment, the re-price instruction or price sliding.",
  },
  noQuote: {
    title: "no NBB to compare with",
    statement: "If there is no NBB after the ten milliseconds, nothing happens.",
  },
  repriceDuringSignal: {
    title: "re-price during a later determination",
    statement: "The re-price goes ahead while a later determination is in effect, unless repriceDuringSignal is false.",
  },
  slideDisplayed: {
    title: "displayed price sliding",
    statement: "A displayed buy that would lock or cross the away offer is ranked and displayed one tick below it.",
  },
  slideHidden: {
    title: "non-displayed price sliding",
    statement: "A non-displayed buy priced above the away offer posts at that offer.",
  },
  follow: {
    title: "follows the away quote",
    statement:
      "A slid buy follows the away offer up as far as its limit or adjusted price, and a non-displayed one follows it down too.",
  },
  bands: {
    title: "LULD band",
    statement: "A buy priced above the upper band is re-priced to the band.",
  },
  takeWithinBands: {
    title: "takes only inside the bands",
    statement: "No buy, market orders and ISOs included, takes above the upper band.",
  },
  followBand: {
    title: "follows the band back",
    statement: "A buy that rests at the upper band follows it back up, and is then slid as on arrival.",
  },
  bandWhileStanding: {
    title: "band behind a locked market",
    statement:
      "A slid buy that stands its ground below the upper band is not moved by a band that stays at or above it.",
    unsettled: true,
  },
  shortSale: {
    title: "short sale price test",
    statement:
      "While the price test is on, a short sale that would execute or be displayed at or below the NBB is priced one tick above it.",
  },
  shortSaleFollows: {
    title: "short sale follows the NBB",
    statement:
      "A short sale follows the NBB down as far as its limit, and up too unless it was displayed first, in which case it may still trade at its price.",
  },
  oddLots: {
    title: "odd lots make no quote",
    statement:
      "Our own bids count towards the NBB only from the price at which their displayed sizes add up to a round lot.",
  },
  shortSweep: {
    title: "a short sale takes the odd lots in the NBB",
    statement:
      "When a short sale takes odd lots that help to make our own bid the NBB, it is tested against the NBB as that stands before each trade, but a FOK is sized against the NBB on arrival.",
    unsettled: true,
  },
  shortBuy: { title: "a buy cannot be short", statement: "A buy marked as a short sale is rejected.", unsettled: true },
  dLimitTerms: {
    title: "D-Limit must be a resting limit order",
    statement: "A D-Limit order is rejected if it has no limit price, or is IOC, FOK or an ISO.",
  },
  noInstruction: {
    title: "no cancel or re-price instruction yet",
    statement: "Before the filing, a D-Limit order with a cancel or re-price instruction is rejected.",
  },
  maxQuantity: {
    title: "more than 10,000,000 shares",
    statement: "An order for more than 10,000,000 shares is rejected.",
  },
});

const FILING = "SR-IEX-2022-10";
const FIX = "IEX FIX Specification 2.91";
const D_LIMIT = "IEX Rule 11.190(b)(7)";
const SLIDING = "IEX Rule 11.190(h)";

const EITHER_VERSION: readonly Clause[] = [
  reading(iex.signal, "IEX Rule 11.190(g)"),
  filed(iex.adjustOnArrival, `${D_LIMIT}(A), (B)`, FILING),
  reading(iex.takeWhenAdjusted, `${D_LIMIT}(A), (B)`),
  filed(iex.adjustAtRest, `${D_LIMIT}(C), (D)`, FILING),
  filed(iex.slideDisplayed, `${SLIDING}(1)`, FILING),
  filed(iex.slideHidden, `${SLIDING}(2)`, FILING),
  reading(iex.follow, SLIDING),
  reading(iex.oddLots, "IEX Rule 1.160(u)"),
  reading(iex.shortSweep, `${SLIDING}(4)`),
  filed(iex.bands, `${SLIDING}(5)`, FILING),
  ...readings(`${SLIDING}(5)`, iex.takeWithinBands, iex.followBand, iex.bandWhileStanding),
  filed(iex.shortSale, `${SLIDING}(4)`, FILING),
  ...readings(`${SLIDING}(4)`, iex.shortSaleFollows, iex.shortBuy),
  specified(iex.dLimitTerms, "IEX order entry", FIX),
  specified(iex.maxQuantity, "IEX order entry", FIX),
  specified(common.offTick, "IEX Rule 11.210", FIX),
  ...PROTECTION_CLAUSES,
  ...BASIC_CLAUSES,
  ...readings("Common order handling", common.market, common.ioc, common.hidden, common.iso, common.isoTerms),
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
    ...readings(`${D_LIMIT}(E)`, iex.noQuote, iex.repriceDuringSignal),
    filed(iex.stayAdjusted, `${D_LIMIT}(F)`, FILING),
    ...EITHER_VERSION,
  ],
};
