import { type Effects, type Facts, setupChart } from "../../common/chart.js";
import {
  CANCEL_IOC,
  CANCEL_MARKET,
  cancelled,
  EXPIRE,
  KILL_FOK,
  REPLACE_ELECTED,
  TAKE,
  WHILE_LIVE,
} from "../../common/lifecycle.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

const facts = {
  breaksPostOnly: ({ order }, book) => book.breaksPostOnly(order.terms),
  sliceIsUsedUp: ({ order }) => order.children.length === 0,
} satisfies Facts<PriceTimeBook>;

const effects = {
  awaitElection: ({ order }, book) => book.holdStop(order),
} satisfies Effects<PriceTimeBook>;

const events = ["ELECT"] as const;
export type PriceTimeEvent = (typeof events)[number];

const { when, act, lifecycle } = setupChart({ facts, effects, events });

export const PRICE_TIME_LIFECYCLE = lifecycle({
  initial: "received",
  on: { ...WHILE_LIVE, EXPIRE },
  states: {
    received: {
      on: { RECEIVE: [{ guard: when("isStop"), target: "held" }, { target: "onBook" }] },
    },
    held: {
      entry: [act("hold", priceTime.stopHeld), act("awaitElection")],
      on: {
        ELECT: [
          { guard: when("breaksPostOnly"), ...cancelled(priceTime.postOnly) },
          { target: "onBook", actions: act("note", priceTime.stopElected) },
        ],
      },
    },
    onBook: {
      initial: "resting",
      entry: act("enter"),
      on: {
        ENTER: [KILL_FOK, TAKE],
        REMAINDER: [CANCEL_IOC, CANCEL_MARKET, { actions: act("post") }],
        SELF_TRADE: cancelled(priceTime.selfTrade),
        REPLACE: REPLACE_ELECTED,
      },
      states: {
        resting: {
          on: {
            POSTED: {
              guard: when("exceedsDisplaySize"),
              target: "withReserve",
              actions: act("setAsideReserve", priceTime.reserve),
            },
          },
        },
        withReserve: {
          on: {
            TRADED: { guard: when("sliceIsUsedUp"), actions: [act("cutChild", priceTime.replenish), act("post")] },
          },
        },
      },
    },
  },
});
