import type { Clause } from "../model/clause.js";
import { type Rule, reading, rulesOf } from "./citing.prose.js";

export const common = rulesOf("common", {
  trade: {
    title: "trade at the resting price",
    statement: "A buy trades with every sell that its price reaches, at that sell's working price.",
  },
  priority: {
    title: "price, display, time",
    statement: "Orders rank by working price, then those displayed at that price before all others, then by time.",
  },
  proRata: {
    title: "pro-rata allocation",
    statement:
      "Under pro-rata, orders of one rank share in proportion to size: largest first, halves round up while anything is left, and leftovers go one each to those rounded down.",
  },
  rest: { title: "rest at the limit", statement: "What is left of a limit order rests at its limit." },
  hidden: {
    title: "non-displayed order",
    statement: "A non-displayed order rests with no display price, behind the displayed orders at its price.",
  },
  market: {
    title: "market order remainder",
    statement: "What is left of a market order after it has traded is cancelled.",
  },
  ioc: { title: "immediate or cancel", statement: "What is left of an IOC order after it has traded is cancelled." },
  fok: {
    title: "fill or kill",
    statement: "A FOK order trades in full, counting only what it could really trade, or changes nothing.",
  },
  expire: { title: "expired", statement: "A GTD order is cancelled at its expiry time." },
  alreadyExpired: {
    title: "already expired",
    statement: "A GTD order is rejected if its expiry time is not after its arrival.",
  },
  cancel: {
    title: "cancelled on request",
    statement: "A cancel removes all that is open of a live order, held or resting.",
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
    statement: "A replace that only lowers the quantity keeps the order's priority and state.",
  },
  replace: {
    title: "replace as a new arrival",
    statement: "A replace that does more than lower the quantity is a new arrival with the same instructions.",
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

/** The clauses that every rulebook has, but for the tick, which each cites for itself. */
export const BASIC_CLAUSES: readonly Clause[] = readings(
  "Common order handling",
  common.trade,
  common.priority,
  common.rest,
  common.fok,
  common.cancel,
  common.unknownOrder,
  common.duplicateId,
  common.reduce,
  common.replace,
  common.refusedReplace,
  common.replaceUnchanged,
);

/** Those of every rulebook with an away market. */
export const PROTECTION_CLAUSES: readonly Clause[] = readings(
  "Protected quotes",
  common.noTradeThrough,
  common.standGround,
  common.reenter,
  common.noValidPrice,
);
