import { rulesOf } from "../../common/citing.prose.js";

export const iex = rulesOf("iex", {
  signal: {
    title: "period of quote instability",
    statement: "A determination is in effect on its side for as long as two milliseconds.",
  },
  signalEdge: {
    title: "the last instant of a determination",
    statement: "A determination is over at exactly two milliseconds after it was made.",
  },
  signalReplaced: {
    title: "determination replaced or ended",
    statement: "A later determination on a side replaces the one in effect, and one with no price ends it.",
  },
  signalPriceChange: {
    title: "the price changes during a determination",
    statement:
      "A change of the NBB does not itself end a determination on the bid: the input says when one ends early.",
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
  repriceTakes: {
    title: "a re-priced order may take",
    statement: "A buy that is re-priced to the NBB trades with the sells that it then reaches.",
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
  slideHiddenMayLock: {
    title: "a non-displayed order may lock",
    statement: "A non-displayed buy may post at the away offer, and is not kept one tick below it.",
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
    statement: "A short sale follows the NBB down as far as its limit, and a non-displayed one follows it up too.",
  },
  shortSaleFollowsStands: {
    title: "displayed short sale keeps its price",
    statement:
      "A short sale that was displayed above the NBB keeps its price, and may trade there, when the NBB rises to it.",
  },
  oddLots: {
    title: "odd lots make no quote",
    statement:
      "Our own bids count towards the NBB only from the price at which their displayed sizes add up to a round lot.",
  },
  shortSweep: {
    title: "a short sale takes the odd lots in the NBB",
    statement:
      "When a short sale takes odd lots that help to make our own bid the NBB, it is tested against the NBB as that stands before each trade, but a FOK or a composite minimum is sized against the NBB on arrival, and counts no discretion.",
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
