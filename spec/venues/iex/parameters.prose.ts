import type { Rule } from "../../common/citing.prose.js";
import { DISCRETION_PARAMETERS } from "../../common/discretion/clauses.prose.js";
import type { Parameter, Parameters } from "../../model/parameters.js";
import { SHARED_PARAMETERS, SWITCH } from "../../model/parameters.prose.js";
import { iex } from "./clauses.prose.js";
import { iexPegs } from "./pegs.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly oddLotsAddUp: boolean;
    readonly signalIncludesEdge: boolean;
    readonly signalEndsOnPriceChange: boolean;
    readonly takesBeforeAdjusting: boolean;
    readonly repriceDuringSignal: boolean;
    readonly actsWithoutNbb: boolean;
    readonly followsAwayQuote: boolean;
    readonly followsBand: boolean;
    readonly shortSaleFollowsNbb: boolean;
    readonly displayedShortSaleStands: boolean;
    readonly recheckMeetsDiscretion: boolean;
  }
}

const whether = ({ id }: Rule, about: string, ifSo: string, ifNot: string): Parameter => ({
  about: `Whether ${about}.`,
  choices: SWITCH,
  clause: id,
  means: { true: ifSo, false: ifNot },
});

export const IEX_PARAMETERS: Parameters = {
  ...DISCRETION_PARAMETERS,
  roundLot: { ...(SHARED_PARAMETERS.roundLot as Parameter), clause: iex.oddLots.id },
  oddLotsAddUp: whether(
    iex.oddLots,
    "our own odd lots count towards the NBB once they add up to a round lot",
    "Odd lots make a quote once they add up to a round lot.",
    "Only an order of a round lot or more makes a quote.",
  ),
  signalIncludesEdge: whether(
    iex.signalEdge,
    "a determination is still in effect exactly two milliseconds after it was made",
    "A determination is still in effect at exactly two milliseconds.",
    "A determination is over at exactly two milliseconds.",
  ),
  signalEndsOnPriceChange: whether(
    iex.signalPriceChange,
    "a determination on the bid ends once the NBB is no longer what it was after the adjustments",
    "A determination ends when the quote on its side changes.",
    "A determination ends early only when the input says so.",
  ),
  takesBeforeAdjusting: whether(
    iex.takeWhenAdjusted,
    "a D-Limit order that arrives during a determination first takes as far as its limit",
    "A D-Limit order takes as far as its limit, and what is left is adjusted.",
    "A D-Limit order is adjusted before it takes.",
  ),
  repriceDuringSignal: whether(
    iex.repriceDuringSignal,
    "a D-Limit re-price goes ahead during a later determination",
    "A D-Limit re-price goes ahead during a later determination.",
    "A D-Limit order stays where it is if its re-price falls due during a later determination.",
  ),
  actsWithoutNbb: whether(
    iex.noQuote,
    "the cancel or re-price instruction acts when there is no NBB",
    "With no NBB, a D-Limit buy is cancelled or goes back to its limit, as it is marked.",
    "With no NBB, a D-Limit buy stays where it is.",
  ),
  followsAwayQuote: whether(
    iex.follow,
    "a slid buy follows the away offer back up",
    "A slid order follows the away quote back towards its limit.",
    "A slid order stays at the price that it slid to.",
  ),
  followsBand: whether(
    iex.followBand,
    "a buy at the upper band follows it back up",
    "An order at a band follows it back towards its limit.",
    "An order that a band has re-priced stays at that price.",
  ),
  shortSaleFollowsNbb: whether(
    iex.shortSaleFollows,
    "a short sale that the price test has re-priced follows the NBB back down",
    "A re-priced short sale follows the NBB down towards its limit.",
    "A re-priced short sale stays at that price when the NBB falls.",
  ),
  displayedShortSaleStands: whether(
    iex.shortSaleFollowsStands,
    "a displayed short sale keeps its price when the NBB rises to it",
    "A displayed short sale keeps its price when the NBB rises to it.",
    "A displayed short sale is re-priced above the NBB whenever that rises to it.",
  ),
  recheckMeetsDiscretion: whether(
    iexPegs.recheckMeetsDiscretion,
    "a Discretionary Peg that rechecks also meets the other side's discretion",
    "Two resting Discretionary Pegs meet at the midpoint.",
    "A recheck takes only at the other side's working prices.",
  ),
};
