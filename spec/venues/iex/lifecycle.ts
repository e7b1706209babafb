import { lifecycle, vocabulary } from "../../common/chart.js";
import { common } from "../../common/clauses.prose.js";
import { COMMON_FACTS } from "../../common/facts.js";
import {
  CANCEL_IOC,
  CANCEL_MARKET,
  CANCEL_UNPRICED,
  cancelled,
  KILL_FOK,
  SWEEP_AS_ISO,
  TAKE,
  WHILE_LIVE,
} from "../../common/lifecycle.js";
import { PROTECTION_FACTS } from "../../common/protection.js";
import { iex } from "./clauses.prose.js";
import { D_LIMIT_EFFECTS, D_LIMIT_FACTS } from "./d-limit.js";
import { SLIDING_FACTS } from "./sliding.js";
import type { Iex } from "./venue.js";

const facts = { ...COMMON_FACTS, ...PROTECTION_FACTS, ...D_LIMIT_FACTS, ...SLIDING_FACTS };

const { when, act } = vocabulary<keyof typeof facts, keyof typeof D_LIMIT_EFFECTS>();

const adjustOnArrival = [act("adjust", iex.adjustOnArrival), act("note", iex.takeWhenAdjusted)];
const adjustAtRest = [act("adjust"), act("reprice", iex.adjustAtRest)];
const repriceToNbb = [act("rejoinNbb"), act("reprice", iex.reprice)];
const duringSignal = act("note", iex.repriceDuringSignal);

/** Rule 11.190(b)(7) sets the order's ceiling. */
const dLimit = {
  initial: "unprotected",
  states: {
    unprotected: {
      on: {
        RECEIVE: [
          { guard: when("isDLimit", "meetsSignal", "noPriceBelowSignal"), ...cancelled(common.noValidPrice) },
          {
            guard: when("isDLimit", "meetsSignal", "hasInstruction"),
            target: "protected.timerPending",
            actions: adjustOnArrival,
          },
          { guard: when("isDLimit", "meetsSignal"), target: "protected.cqiAdjusted", actions: adjustOnArrival },
          { guard: when("isDLimit"), target: "protected" },
        ],
      },
    },
    protected: {
      initial: "unadjusted",
      on: {
        POSTED: { actions: act("awaitDetermination") },
        DETERMINATION: [
          { guard: when("noPriceBelowSignal"), ...cancelled(common.noValidPrice) },
          { guard: when("hasInstruction"), target: ".timerPending", actions: adjustAtRest },
          { target: ".cqiAdjusted", actions: adjustAtRest },
        ],
      },
      states: {
        unadjusted: {},
        cqiAdjusted: { entry: act("note", iex.stayAdjusted) }, // (F)
        timerPending: {
          entry: [act("startTenMilliseconds"), act("note", iex.timer)],
          on: {
            TIMER: [
              { guard: when("hasNoNbb"), target: "cqiAdjusted", actions: act("note", iex.noQuote) },
              { guard: when("isBehindNbb", "wantsCancel"), ...cancelled(iex.cancel) }, // (E)(ii)
              {
                guard: when("isBehindNbb", "isUnstable", "holdsBackReprice"),
                target: "cqiAdjusted",
                actions: duringSignal,
              },
              {
                guard: when("isBehindNbb", "isUnstable"),
                target: "repriced",
                actions: [...repriceToNbb, duringSignal],
              },
              { guard: when("isBehindNbb"), target: "repriced", actions: repriceToNbb }, // (E)(i)
              { target: "cqiAdjusted" },
            ],
          },
        },
        repriced: {},
      },
    },
  },
};

const pulledToBand = { guard: when("isPastBand"), actions: act("reprice", iex.bands) };

/** Rule 11.190(h) places every limit order under its ceiling. */
const sliding = {
  initial: "received",
  on: {
    ENTER: [KILL_FOK, SWEEP_AS_ISO, TAKE],
    REMAINDER: [
      CANCEL_IOC,
      CANCEL_MARKET,
      CANCEL_UNPRICED,
      { guard: when("heldByPriceTest"), target: ".slid", actions: act("post", iex.shortSale) },
      { guard: when("heldByAwayQuote", "isNonDisplayed"), target: ".slid", actions: act("post", iex.slideHidden) },
      { guard: when("heldByAwayQuote"), target: ".slid", actions: act("post", iex.slideDisplayed) },
      { guard: when("heldByBand"), target: ".atBand", actions: act("post", iex.bands) },
      { target: ".resting", actions: act("post") },
    ],
    POSTED: { actions: act("watch") },
    MARKET_MOVED: [
      pulledToBand,
      { guard: when("standsItsGround"), actions: act("note", common.standGround) },
      { guard: when("pricesWouldChange", "isShort"), actions: act("reprice", iex.shortSaleFollows) },
      { guard: when("pricesWouldChange"), actions: act("reprice", iex.follow) },
    ],
  },
  states: {
    received: { on: { RECEIVE: { target: "arriving" } } },
    arriving: { entry: act("enter") },
    resting: {},
    slid: {
      on: {
        MARKET_MOVED: [
          pulledToBand,
          { guard: when("standsItsGround", "heldByBand"), actions: act("note", iex.bandWhileStanding) },
        ],
      },
    },
    atBand: { on: { MARKET_MOVED: { guard: when("bandLeavesRoom"), actions: act("reprice", iex.followBand) } } },
  },
};

export const IEX_LIFECYCLE = lifecycle<Iex>(
  { type: "parallel", on: WHILE_LIVE, states: { dLimit, sliding } },
  facts,
  D_LIMIT_EFFECTS,
);
