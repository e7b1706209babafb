import { setupChart } from "../../common/chart.js";
import { common } from "../../common/clauses.prose.js";
import {
  CANCEL_IF_REPRICED,
  CANCEL_IOC,
  CANCEL_MARKET,
  CANCEL_UNPRICED,
  SWEEP_AS_ISO,
  TAKE,
  WHILE_LIVE,
} from "../../common/lifecycle.js";
import { SLIDING_FACTS } from "../../common/sliding/sliding.js";
import { ALO_FACTS } from "./alo.js";
import { nyse } from "./clauses.prose.js";
import { RESERVE_EFFECTS, RESERVE_FACTS } from "./reserve.js";

// An order is in one state of `pricing` and one of `size`. Neither asks about the other, and an ALO Reserve order is
// simply in `alo` and `withReserve` at once: that is the filing's claim that it adds nothing new.

const facts = { ...SLIDING_FACTS, ...ALO_FACTS, ...RESERVE_FACTS };

const events = ["REPLENISH"] as const;
export type NyseEvent = (typeof events)[number];

const { when, act, lifecycle } = setupChart({ facts, effects: RESERVE_EFFECTS, events });

const workAtDisplay = {
  guard: when("standsItsGround", "worksAwayFromDisplay"),
  actions: act("workAtDisplay", nyse.workAtDisplay),
};
const standGround = { guard: when("standsItsGround"), actions: act("note", common.standGround) };
const lockedAtRest = ["isLockedByPriorityTwo", "pricesWouldChange", "pboGivesNoCause"] as const;

/** (e)(1) and (e)(2) price each slice. */
const pricing = {
  initial: "received",
  on: { POSTED: { actions: act("watch") } },
  states: {
    received: { on: { RECEIVE: [{ guard: when("isAlo"), target: "alo" }, { target: "nonRoutable" }] } },
    nonRoutable: {
      entry: act("enter"),
      on: {
        ENTER: [SWEEP_AS_ISO, TAKE],
        REMAINDER: [
          CANCEL_IOC,
          CANCEL_MARKET,
          CANCEL_UNPRICED,
          CANCEL_IF_REPRICED,
          { guard: when("meetsAwayQuote", "isNonDisplayed"), actions: act("post", nyse.nonDisplayed) },
          { guard: when("meetsAwayQuote"), actions: act("post", nyse.nonRoutable) },
          { actions: act("post") },
        ],
        MARKET_MOVED: [
          workAtDisplay,
          standGround,
          { guard: when("pricesWouldChange", "isNonDisplayed"), actions: act("reprice", nyse.nonDisplayed) },
          { guard: when("pricesWouldChange"), actions: act("reprice", nyse.follow) },
        ],
      },
    },
    alo: {
      entry: act("enter"),
      on: {
        ENTER: { actions: act("take", nyse.aloTakes) }, // (A)
        REMAINDER: [
          CANCEL_UNPRICED,
          CANCEL_IF_REPRICED,
          { guard: when("stepsBack", "meetsAwayQuote"), actions: act("post", nyse.aloLowerWins) },
          { guard: when("stepsBack"), actions: act("post", nyse.aloStepsBack) }, // (B)(i)
          { guard: when("meetsAwayQuote"), actions: act("post", nyse.aloAtPbo) }, // (B)(ii)
          { guard: when("locksBestSell"), actions: act("post", nyse.aloLocks) }, // (C)
          { actions: [act("note", nyse.aloWithinLimit), act("post")] }, // (D)
        ],
        MARKET_MOVED: [
          workAtDisplay,
          standGround,
          { guard: when(...lockedAtRest, "worksAtLimit"), actions: act("note", nyse.aloNotPushedBack) },
          { guard: when(...lockedAtRest), actions: act("note", nyse.aloLockedBehind) },
          { guard: when("pricesWouldChange"), actions: act("reprice", nyse.aloRepriced) }, // (E)
          { guard: when("isLockedByPriorityTwo", "worksAtLimit"), actions: act("note", nyse.aloReserveLocks) },
        ],
      },
    },
  },
} as const;

const newChild = [act("note", nyse.childEnters), act("cutChild", nyse.replenish), act("enter")];

/** (d)(1) cuts the order into slices. */
const size = {
  initial: "whole",
  states: {
    whole: {
      on: {
        POSTED: {
          guard: when("exceedsDisplaySize"),
          target: "withReserve",
          actions: [act("setAsideReserve", nyse.reserve), act("watch")],
        },
      },
    },
    withReserve: {
      on: {
        TRADED: { guard: when("displaysBelowRoundLot"), target: "runningLow" }, // (A)
        REDUCE: { actions: act("reduce", nyse.reduceReserveFirst) }, // (E)
      },
    },
    runningLow: {
      entry: act("awaitReplenishing"),
      on: {
        REPLENISH: [
          {
            guard: when("hasReserve", "hasTwoChildren"), // (B)
            target: "withReserve",
            actions: [act("rejoinLaterChild", nyse.rejoin), ...newChild],
          },
          { guard: when("hasReserve"), target: "withReserve", actions: newChild },
          { target: "reserveUsedUp" },
        ],
      },
    },
    reserveUsedUp: {},
  },
} as const;

export const NYSE_LIFECYCLE = lifecycle({ type: "parallel", on: WHILE_LIVE, states: { pricing, size } });
