import { type Action, vocabulary } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import { common } from "./clauses.prose.js";
import type { COMMON_FACTS } from "./facts.js";

// The transitions that the venues' charts share. The engine sends:
//   RECEIVE       the order was accepted          REMAINDER     a slice took what it could, and some is left
//   ENTER         a slice is to aggress           POSTED        a slice is on the book
//   TRADED        part of the order traded        MARKET_MOVED  a trigger that a watched slice asked about moved
//   FILLED        all of it did                   SELF_TRADE, CANCEL, REDUCE, REPLACE, EXPIRE

const { when, act } = vocabulary<keyof typeof COMMON_FACTS>();

export const cancelled = (rule: Rule): { target: string; actions: Action } => ({
  target: "#cancelled",
  actions: act("cancel", rule),
});

export const WHILE_LIVE = {
  FILLED: { target: "#filled" },
  CANCEL: cancelled(common.cancel),
  REDUCE: { actions: act("reduce", common.reduce) },
  REPLACE: { target: "#replaced" },
};

export const EXPIRE = cancelled(common.expire);

export const REPLACE_ELECTED = {
  guard: when("isStop"),
  target: "#replaced",
  actions: act("note", common.replaceElected),
};

// On ENTER.
export const KILL_FOK = { guard: when("isFok", "cannotFillInFull"), ...cancelled(common.fok) };
export const SWEEP_AS_ISO = { guard: when("isIso"), actions: [act("note", common.iso), act("take")] };
export const TAKE = { actions: act("take") };

// On REMAINDER.
export const CANCEL_IOC = { guard: when("isIoc"), ...cancelled(common.ioc) };
export const CANCEL_MARKET = { guard: when("isMarket"), ...cancelled(common.market) };
export const CANCEL_UNPRICED = { guard: when("hasNoValidPrice"), ...cancelled(common.noValidPrice) };
export const CANCEL_IF_REPRICED = {
  guard: when("cancelsIfRepriced", "displayedAwayFromLimit"),
  ...cancelled(common.cancelIfRepriced),
};
