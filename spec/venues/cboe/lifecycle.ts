import { setupChart } from "../../common/chart.js";
import { common } from "../../common/clauses.prose.js";
import {
  CANCEL_IF_REPRICED,
  CANCEL_IOC,
  CANCEL_UNPRICED,
  cancelled,
  EXPIRE,
  KILL_FOK,
  REPLACE_ELECTED,
  TAKE,
  WHILE_LIVE,
} from "../../common/lifecycle.js";
import { followAwayQuote, postSlid, SLIDING_EFFECTS, SLIDING_FACTS } from "../../common/sliding/sliding.js";
import { BULK_EFFECTS, BULK_FACTS } from "./bulk.js";
import { cboe } from "./clauses.prose.js";
import { DRILL_EFFECTS, DRILL_FACTS } from "./drill-through.js";
import { HELD_EFFECTS, HELD_FACTS } from "./held.js";

const facts = { ...SLIDING_FACTS, ...BULK_FACTS, ...DRILL_FACTS, ...HELD_FACTS };
const effects = { ...SLIDING_EFFECTS, ...BULK_EFFECTS, ...DRILL_EFFECTS, ...HELD_EFFECTS };
const events = ["RELEASE", "ADMIT", "PERIOD_END", "NBBO_IMPROVED", "SESSION_END", "DAY_END"] as const;
export type CboeEvent = (typeof events)[number];

const { when, act, lifecycle } = setupChart({ facts, effects, events });

const drillPrice = act("note", cboe.drillPrice);
const begin = [drillPrice, act("begin", cboe.drillPost)];

/** An order that reaches the book gets its ceiling here. The first line that applies decides. */
const ADMIT = [
  { guard: when("isBulk", "skipsDrilling"), target: "onBook.atLimit" },
  {
    guard: when("processIsRunning", "mayDrill", "isShortOfProcess"),
    target: "onBook.atLimit",
    actions: act("note", cboe.shortOfProcess),
  },
  { guard: when("processIsRunning", "mayDrill"), target: "onBook.drilling", actions: act("join", cboe.join) },
  {
    guard: when("processIsRunning", "isImmediate", "joinsThoughImmediate"),
    target: "onBook.capped",
    actions: act("capAtProcess", cboe.joinImmediate),
  },
  { guard: when("hasNoReference", "isMarket", "meetsNoOffer"), ...cancelled(cboe.noOffer) },
  { guard: when("hasNoReference", "isMarket", "meetsNoBid"), ...cancelled(cboe.noBid) },
  {
    guard: when("hasNoReference", "isMarket"),
    target: "onBook.atLimit",
    actions: act("becomeLimitAtMinimumTick", cboe.noBidLimit),
  },
  { guard: when("hasNoReference"), target: "onBook.atLimit", actions: act("note", cboe.noReference) },
  { guard: when("firstPriceReachesLimit"), target: "onBook.atLimit" },
  { guard: when("cannotDrill"), target: "onBook.capped", actions: [drillPrice, act("capAtFirstPrice")] },
  { guard: when("firstPriceIsBoundary"), target: "onBook.capped", actions: act("capAtBoundary", cboe.boundary) },
  { guard: when("isMarket"), target: "onBook.drilling", actions: [...begin, act("note", cboe.marketDrills)] },
  { target: "onBook.drilling", actions: begin },
] as const;

const stepped = act("lift", cboe.drillStep);
const cancelCloseOrder = { guard: when("isForClose"), ...cancelled(cboe.closeCancels) } as const;
const queueDrilling = { target: "#queued", actions: act("hold", cboe.sessionEnd) } as const;
const queueOther = { target: "#queued", actions: act("hold", cboe.othersAtSessionEnd) } as const;

const drilling = {
  exit: act("leaveProcess"),
  on: {
    PERIOD_END: [
      { guard: when("isLastPeriod"), ...cancelled(cboe.lastPeriod) },
      {
        guard: when("nextPriceReachesLimit", "staysAtEqualLimit"),
        target: "atLimit",
        actions: [stepped, act("returnToLimit", cboe.leavePastLimit)],
      },
      {
        guard: when("nextPriceReachesLimit"),
        target: "atLimit",
        actions: [stepped, act("returnToLimit", cboe.leaveAtLimit)],
      },
      {
        guard: when("nextPriceIsBoundary"),
        target: "capped",
        actions: [stepped, act("capAtBoundary", cboe.boundary)],
      },
      { actions: [stepped, act("step")] },
    ],
    NBBO_IMPROVED: { actions: [act("restart"), act("lift", cboe.restart)] },
    SESSION_END: queueDrilling,
    DAY_END: [cancelCloseOrder, { guard: when("endsWithTheDay"), ...cancelled(cboe.drillingAtClose) }, queueDrilling],
    REPLACE: {
      guard: when("processIsRunning", "drillsAlone"),
      target: "#replaced",
      actions: act("note", cboe.replaceAlone),
    },
  },
} as const;

const endOfDay = [cancelCloseOrder, { guard: when("endsWithTheDay"), ...cancelled(cboe.othersAtSessionEnd) }] as const;

const onBook = {
  initial: "atLimit",
  entry: act("enter"),
  on: {
    ENTER: [KILL_FOK, TAKE],
    REMAINDER: [
      CANCEL_IOC,
      { guard: when("cannotDrill"), ...cancelled(common.market) },
      CANCEL_UNPRICED,
      CANCEL_IF_REPRICED,
      postSlid(cboe),
      { actions: act("post") },
    ],
    POSTED: { actions: act("watch") },
    MARKET_MOVED: followAwayQuote(cboe),
    SESSION_END: queueOther,
    DAY_END: [...endOfDay, queueOther],
    REPLACE: REPLACE_ELECTED,
  },
  states: {
    atLimit: {},
    drilling,
    // It is held to a drill-through price that will not move.
    capped: {},
    shortOfBulk: { on: { REMAINDER: cancelled(cboe.bulkNoTake) } },
  },
} as const;

export const CBOE_LIFECYCLE = lifecycle({
  initial: "received",
  on: {
    ...WHILE_LIVE,
    EXPIRE,
    DAY_END: endOfDay,
    REPLACE_REFUSED: { guard: when("isBulk"), ...cancelled(cboe.bulkRefusedReplace) },
  },
  states: {
    received: {
      on: {
        RECEIVE: [
          { guard: when("isStop"), target: "heldAsStop", actions: act("hold", cboe.stopHeld) },
          {
            guard: when("isAdmitted", "isBulk", "mayNotTakeBulk"),
            target: "onBook.shortOfBulk",
            actions: act("stopShortOfBulk", cboe.bulkNoTakeRemainder),
          },
          { guard: when("isAdmitted"), target: "entering" },
          { guard: when("isForClose", "isMarket"), target: "heldForClose", actions: act("hold", cboe.marketOnClose) },
          { guard: when("isForClose"), target: "heldForClose", actions: act("hold", cboe.closeHeld) },
          { target: "queued", actions: act("hold", cboe.queue) },
        ],
      },
    },
    heldAsStop: {
      entry: act("awaitElection"),
      on: { RELEASE: { target: "entering", actions: act("note", cboe.stopElected) } },
    },
    heldForClose: { entry: act("awaitClose"), on: { RELEASE: { target: "entering" } } },
    queued: {
      id: "queued",
      entry: [act("returnToLimit"), act("awaitOpening")],
      on: { RELEASE: { target: "entering", actions: act("note", cboe.openingEntry) }, REPLACE: REPLACE_ELECTED },
    },
    entering: { entry: act("admit"), on: { ADMIT } },
    onBook,
  },
});
