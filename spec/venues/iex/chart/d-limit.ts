import { common } from "../../../common/clauses.prose.js";
import { cancelled } from "../../../common/lifecycle.js";
import { iex } from "../clauses.prose.js";
import { act, when } from "./setup.js";

const adjustOnArrival = [act("adjust", iex.adjustOnArrival), act("note", iex.takeWhenAdjusted)];
const adjustAtRest = [act("adjust"), act("reprice", iex.adjustAtRest)];
const repriceToNbb = [act("rejoinNbb"), act("reprice", iex.reprice)];
const duringSignal = act("note", iex.repriceDuringSignal);

/** Rule 11.190(b)(7) sets the order's ceiling. */
export const dLimit = {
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
              { guard: when("hasNoNbb", "waitsForNbb"), target: "cqiAdjusted", actions: act("note", iex.noQuote) },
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
} as const;
