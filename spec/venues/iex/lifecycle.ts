import { common } from "../../common/clauses.prose.js";
import {
  ARRIVE_SUSPENDED,
  ARRIVE_WITH_DISCRETION,
  DISCRETION_SUSPENDED,
  STOP_REACHING,
  USING_UNTIL_SUSPENDED,
} from "../../common/discretion/states.js";
import { cancelled, WHILE_LIVE } from "../../common/lifecycle.js";
import { dLimit } from "./chart/d-limit.js";
import { pricing } from "./chart/pricing.js";
import { act, lifecycle, when } from "./chart/setup.js";
import { iexPegs } from "./pegs.prose.js";
import { iexSizes } from "./sizes.prose.js";

const enterAtMidpoint = [act("note", iexPegs.entersAtMidpoint), act("reachToDiscretion")];

/** Rule 11.190(b)(8), (10). The signal suspends discretion. */
const discretion = {
  initial: "noDiscretion",
  states: {
    noDiscretion: {
      on: {
        RECEIVE: [
          { guard: when("isDiscretionaryPeg", "isSuspended"), target: "discretionSuspended", actions: enterAtMidpoint },
          { guard: when("isDiscretionaryPeg"), target: "usingDiscretion", actions: enterAtMidpoint },
          ARRIVE_SUSPENDED,
          ...ARRIVE_WITH_DISCRETION,
        ],
      },
    },
    usingDiscretion: USING_UNTIL_SUSPENDED,
    discretionSuspended: {
      ...DISCRETION_SUSPENDED,
      on: { ...DISCRETION_SUSPENDED.on, ...STOP_REACHING },
    },
  },
} as const;

const antiInternalization = act("note", iexSizes.antiInternalizationOrder);
const decrement = [antiInternalization, act("decrement", iexSizes.antiInternalizationDecrement)];
const leftBelowMinimum = { guard: when("cancelsRemaining", "isBelowMinimum"), target: "#cancelled" } as const;
const cancelReduced = act("cancel", iexSizes.minQtyReduced);

/** Rule 11.190(b)(11). */
const minimum = {
  initial: "noMinimum",
  states: {
    noMinimum: { on: { RECEIVE: { guard: when("hasMinimum"), target: "withMinimum" } } },
    withMinimum: {
      on: {
        TRADED: [
          { ...leftBelowMinimum, ...cancelled(iexSizes.minQtyCancelRemaining) },
          { guard: when("isBelowMinimum"), actions: act("note", iexSizes.minQtyShrinks) },
        ],
      },
    },
  },
} as const;

export const IEX_LIFECYCLE = lifecycle({
  type: "parallel",
  on: {
    ...WHILE_LIVE,
    REDUCE: [{ ...leftBelowMinimum, actions: [act("reduce", common.reduce), cancelReduced] }, WHILE_LIVE.REDUCE],
    SELF_TRADE: { target: "#cancelled", actions: [antiInternalization, act("cancel", iexSizes.antiInternalization)] },
    DECREMENT: [{ ...leftBelowMinimum, actions: [...decrement, cancelReduced] }, { actions: decrement }],
  },
  states: { dLimit, discretion, minimum, pricing },
});
