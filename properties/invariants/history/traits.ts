import type { OrderEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { BookRow } from "../../../spec/model/reports.js";
import type { Rules } from "../rules.js";
import type { History } from "./history.js";

/** What a venue may do unseen in a history of trades alone, so that no invariant takes it for a fault. */
export interface Traits {
  /** An order may be kept waiting, or a cancel refused or put off, whatever its terms. */
  readonly mayDelay: boolean;
  /** An order may rest short of its limit. */
  readonly slides: boolean;
  /** Once this order has arrived, a timer may make a trade. */
  timerMayTrade(terms: OrderEvent, rules: Rules): boolean;
  marketOrderMayRest(history: History): boolean;
  mayRefuseReduction(terms: OrderEvent, rules: Rules): boolean;
  /** For any reason but a price off the tick. */
  mayRefuseReplace(terms: OrderEvent, replace: ReplaceEvent, history: History): boolean;
  /** At one price, displayed rows go first. */
  ranksByDisplay(rules: Rules): boolean;
  /** A row may lock or cross `other` and not trade with it. */
  mayRestAgainst(row: BookRow, other: BookRow, history: History): boolean;
  /** The clause that keeps a new order from locking the away quote. */
  readonly slideClause: string;
  /** The venue's own clause, if it has one, that keeps this order's prices within its limit. */
  limitClause(terms: OrderEvent): string | undefined;
}

export const PLAIN_BOOK: Traits = {
  mayDelay: false,
  slides: false,
  timerMayTrade: () => false,
  marketOrderMayRest: () => false,
  mayRefuseReplace: ({ postOnly }) => postOnly === true,
  mayRefuseReduction: () => false,
  ranksByDisplay: () => true,
  mayRestAgainst: () => false,
  slideClause: "common.stand-ground",
  limitClause: () => undefined,
};

const PLAIN_FIELDS = ["type", "t", "id", "side", "qty", "price", "tif", "expireAt", "account"];

/** Of a venue that does not restate its rules, nothing is assumed. */
export const ANY_BOOK: Traits = {
  ...PLAIN_BOOK,
  mayDelay: true,
  slides: true,
  timerMayTrade: () => true,
  marketOrderMayRest: () => true,
  mayRefuseReplace: () => true,
  mayRestAgainst: ({ id }, _other, { orders, phase }) =>
    phase !== "rth" ||
    Object.entries(orders.get(id)?.terms ?? {}).some(([field, value]) => value && !PLAIN_FIELDS.includes(field)),
};
