import { type Action, setupChart } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import { common } from "./clauses.prose.js";

// The transitions that the venues' charts share. `as const` keeps their targets for the compiler to check.

const { when, act } = setupChart({});

export const cancelled = (rule: Rule): { target: "#cancelled"; actions: Action<"cancel"> } => ({
  target: "#cancelled",
  actions: act("cancel", rule),
});

export const WHILE_LIVE = {
  FILLED: { target: "#filled" },
  CANCEL: cancelled(common.cancel),
  REDUCE: { actions: act("reduce", common.reduce) },
  REPLACE: { target: "#replaced" },
} as const;

export const EXPIRE = cancelled(common.expire);

export const REPLACE_ELECTED = {
  guard: when("isStop"),
  target: "#replaced",
  actions: act("note", common.replaceElected),
} as const;

// On ENTER.
export const KILL_FOK = { guard: when("isFok", "cannotFillInFull"), ...cancelled(common.fok) } as const;
export const SWEEP_AS_ISO = { guard: when("isIso"), actions: [act("note", common.iso), act("take")] };
export const TAKE = { actions: act("take") };

// On REMAINDER.
export const CANCEL_IOC = { guard: when("isIoc"), ...cancelled(common.ioc) } as const;
export const CANCEL_MARKET = { guard: when("isMarket"), ...cancelled(common.market) } as const;
export const CANCEL_UNPRICED = { guard: when("hasNoValidPrice"), ...cancelled(common.noValidPrice) } as const;
export const CANCEL_IF_REPRICED = {
  guard: when("cancelsIfRepriced", "displayedAwayFromLimit"),
  ...cancelled(common.cancelIfRepriced),
} as const;
export const POST = { actions: act("post") };

/** A state in which an order trades what it can, and rests if it may. */
export const ON_BOOK = {
  entry: act("enter"),
  on: { ENTER: [KILL_FOK, TAKE], REMAINDER: [CANCEL_IOC, CANCEL_MARKET, POST] },
} as const;
