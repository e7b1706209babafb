import type { Clause } from "../model/clause.js";
import { defined, type Rule, reading, rulesOf } from "./citing.prose.js";

export const common = rulesOf("common", {
  trade: {
    title: "trade at the resting price",
    statement: "A trade is at the working price of the order that was resting.",
  },
  tradeLimit: {
    title: "a limit is respected",
    statement: "A buy never trades, works or is displayed above its limit.",
  },
  tradeQuantity: {
    title: "quantity is conserved",
    statement:
      "What an order has traded, what is open and what was taken off it add up to what was entered, and the depth at a price is the sum of what is displayed there.",
  },
  tradeMatch: {
    title: "orders that meet trade",
    statement:
      "A buy trades with every sell that its price reaches, unless an instruction or another clause keeps them apart.",
  },
  priority: {
    title: "time priority",
    statement: "Among orders of one price and display, the earliest goes first.",
  },
  priorityPrice: {
    title: "price priority",
    statement: "Among the orders that may trade with an aggressor, a better working price goes first.",
  },
  priorityDisplay: {
    title: "display priority",
    statement: "At one working price, the orders that are displayed at it go before all others.",
  },
  accept: { title: "order is accepted", statement: "An order that no clause refuses is accepted." },
  proRata: {
    title: "pro-rata allocation",
    pooled: true,
    statement:
      "Under pro-rata, orders of one rank share in proportion to size: largest first, halves round up while anything is left, and leftovers go one each to those rounded down.",
  },
  rest: { title: "rest at the limit", statement: "What is left of a limit order rests at its limit." },
  hidden: {
    title: "non-displayed order",
    statement: "A non-displayed order rests with no display price.",
  },
  market: {
    title: "market order remainder",
    statement: "What is left of a market order after it has traded is cancelled.",
  },
  ioc: {
    title: "immediate or cancel",
    statement: "An IOC order never rests: what is left after it has traded is cancelled.",
  },
  fok: {
    title: "fill or kill",
    statement: "A FOK order trades in full if it can, and otherwise changes nothing.",
  },
  fokCount: {
    title: "what a FOK counts",
    statement:
      "A FOK order counts all that it could really trade, non-displayed and reserve size included, and nothing that an instruction keeps from it.",
  },
  expire: { title: "expired", statement: "A GTD order is cancelled at its expiry time." },
  alreadyExpired: {
    title: "already expired",
    statement: "A GTD order is rejected if its expiry time is not after its arrival.",
  },
  cancel: {
    title: "cancelled on request",
    statement: "A cancel removes all that is open of a live order, which then never trades.",
  },
  unknownOrder: { title: "no such live order", statement: "A cancel or replace is refused unless its order is live." },
  duplicateId: {
    title: "id is in use",
    statement: "An order is rejected while another with its id is live, and the id may be used again afterwards.",
  },
  offTick: {
    title: "price is off the tick",
    statement: "An order priced off the tick is rejected.",
  },
  reduce: {
    title: "reduce in place",
    statement: "A replace that only lowers the quantity keeps the order's priority.",
  },
  reduceState: {
    title: "reduced order keeps its state",
    statement: "An order that is reduced in place keeps its prices, timers and instructions.",
  },
  replace: {
    title: "replace as a new arrival",
    statement: "A replace that raises the quantity or changes the price loses the order's priority.",
  },
  replaceInstructions: {
    title: "replaced order keeps its instructions",
    statement: "An order that a replace sends to the back is handled as a new one with the same instructions.",
  },
  refusedReplace: {
    title: "refused replace",
    statement: "If the new arrival of a replace would be rejected, the old order stays as it was.",
  },
  replaceUnchanged: {
    title: "replace that changes nothing",
    statement: "A replace that changes neither quantity nor price is a new arrival.",
    unsettled: true,
  },
  replaceElected: {
    title: "replace of an elected stop",
    statement: "A stop order that is replaced as a new arrival after its election is held again.",
    unsettled: true,
  },
  noTradeThrough: {
    title: "no trade-through",
    statement: "Nothing is routed, so a buy takes nothing priced above the away offer.",
  },
  standGround: {
    title: "stand its ground",
    statement:
      "A displayed buy keeps its display price, and may trade there, when the away offer comes to lock or cross it.",
  },
  reenter: {
    title: "lifted together, entered in time order",
    statement:
      "All orders whose prices must change are lifted before any trades, and enter again in their former time order, each with a new time unless its working price is unchanged.",
  },
  noValidPrice: {
    title: "no valid price",
    statement: "A buy that must be priced below the lowest valid price is cancelled.",
  },
  iso: { title: "intermarket sweep", statement: "An ISO ignores the away offer." },
  isoTerms: {
    title: "ISO must be an IOC limit order",
    statement: "An ISO is rejected unless it is an IOC limit order.",
  },
  cancelIfRepriced: {
    title: "would be displayed away from its limit",
    statement:
      "An order marked to cancel first trades what it can, and is then cancelled whole if any of it would be displayed at a price other than its limit.",
  },
});

/** Cites rules that no source of ours states, as our reading of that rulebook. */
export const readings = (citation: string, ...rules: Rule[]): Clause[] => rules.map((rule) => reading(rule, citation));

/** Every trade bears these out. */
export const TRADE_DEFINITIONS: readonly Rule[] = [
  common.tradeLimit,
  common.tradeQuantity,
  common.tradeMatch,
  common.priorityPrice,
];

/** The clauses that every rulebook has, but for the tick, which each cites for itself. */
export const BASIC_CLAUSES: readonly Clause[] = [
  ...[...TRADE_DEFINITIONS, common.fok, common.cancel].map(defined),
  ...readings(
    "Common order handling",
    common.accept,
    common.trade,
    common.priority,
    common.priorityDisplay,
    common.rest,
    common.unknownOrder,
    common.duplicateId,
    common.reduce,
    common.reduceState,
    common.replace,
    common.replaceInstructions,
    common.refusedReplace,
    common.replaceUnchanged,
  ),
];

/** Those of every rulebook with an away market. */
export const PROTECTION_CLAUSES: readonly Clause[] = readings(
  "Protected quotes",
  common.noTradeThrough,
  common.standGround,
  common.reenter,
  common.noValidPrice,
);
