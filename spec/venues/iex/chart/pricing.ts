import { common } from "../../../common/clauses.prose.js";
import { PEGGED, postLocked } from "../../../common/discretion/states.js";
import { CANCEL_IOC, CANCEL_MARKET, CANCEL_UNPRICED, KILL_FOK, SWEEP_AS_ISO, TAKE } from "../../../common/lifecycle.js";
import { iex } from "../clauses.prose.js";
import { iexPegs } from "../pegs.prose.js";
import { iexSizes } from "../sizes.prose.js";
import { act, when } from "./setup.js";

const pulledToBand = { guard: when("isPastBand"), actions: act("reprice", iex.bands) };

/** Rule 11.190(h) places every limit order under its ceiling. */
const sliding = {
  initial: "arriving",
  on: {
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
    POSTED: [
      { guard: when("staysWhereSlid"), actions: [act("keepSlidPrice"), act("watch")] },
      { actions: act("watch") },
    ],
    MARKET_MOVED: [
      pulledToBand,
      {
        guard: when("standsItsGround", "mayStand", "isUnderPriceTest"),
        actions: [act("note", common.standGround), act("note", iex.shortSaleFollowsStands)],
      },
      { guard: when("standsItsGround", "mayStand"), actions: act("note", common.standGround) },
      { guard: when("pricesWouldChange", "isShort"), actions: act("reprice", iex.shortSaleFollows) },
      { guard: when("pricesWouldChange"), actions: act("reprice", iex.follow) },
    ],
  },
  states: {
    arriving: { entry: act("enter") },
    resting: {},
    slid: {
      on: {
        MARKET_MOVED: [
          pulledToBand,
          { guard: when("standsItsGround", "mayStand", "heldByBand"), actions: act("note", iex.bandWhileStanding) },
        ],
      },
    },
    atBand: { on: { MARKET_MOVED: { guard: when("bandLeavesRoom"), actions: act("reprice", iex.followBand) } } },
  },
} as const;

/** Rule 11.190(b)(8) to (10). */
const pegged = {
  ...PEGGED,
  initial: "working",
  on: {
    ...PEGGED.on,
    REMAINDER: [
      CANCEL_IOC,
      { guard: when("isBounded"), actions: act("post", iexPegs.pegBounds) },
      { guard: when("nbboIsLocked", "hasDiscretion"), actions: act("post", iexPegs.pegLocked) },
      { guard: when("nbboIsLocked", "isMidpointPeg"), actions: postLocked(iexPegs.midpointPeg) },
      { guard: when("nbboIsLocked"), actions: postLocked(iexPegs.offsetPeg) },
      { guard: when("isPrimaryPeg"), actions: act("post", iexPegs.primaryPeg) },
      { guard: when("isDiscretionaryPeg"), actions: act("post", iexPegs.discretionaryPeg) },
      { guard: when("isMidpointPeg"), actions: act("post", iexPegs.midpointPeg) },
      { actions: act("post", iexPegs.offsetPeg) },
    ],
  },
  states: {
    working: { on: { RECHECK: { target: "rechecking" } } },
    // It stays on the book while it takes, and so keeps its time.
    rechecking: {
      entry: [act("note", iexPegs.recheck), act("note", iexPegs.recheckOrder), act("reachToDiscretion"), act("enter")],
      on: { REMAINDER: { target: "working" } },
    },
  },
} as const;

export const pricing = {
  initial: "received",
  on: {
    ENTER: [
      KILL_FOK,
      SWEEP_AS_ISO,
      {
        guard: when("isComposite", "cannotTakeMinimum"),
        actions: [act("note", iexSizes.minQtyComposite), act("takeNothing")],
      },
      TAKE,
    ],
  },
  states: {
    received: { on: { RECEIVE: [{ guard: when("isPeg"), target: "pegged" }, { target: "sliding" }] } },
    sliding,
    pegged,
  },
} as const;
