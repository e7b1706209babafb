import { type Effects, type Facts, setupChart } from "../../common/chart.js";
import { cancelled, TAKE, WHILE_LIVE } from "../../common/lifecycle.js";
import { totalOf } from "../../common/order.js";
import { arriving, CANCEL_FACTS, cancelOddLot, liftOddLot, restOrSlide } from "../../common/sliding/cancels.js";
import { followAwayQuote, SLIDING_EFFECTS } from "../../common/sliding/sliding.js";
import type { Price } from "../../model/price.js";
import { memx } from "./clauses.prose.js";
import type { Memx } from "./venue.js";

const facts = {
  ...CANCEL_FACTS,
  isPostOnly: ({ order }) => order.terms.postOnly === true,
  wouldTrade: ({ order }, venue) => venue.wouldTrade(order.side, venue.reach(order) as Price),
  displaysBelowRoundLot: ({ order }, venue) => totalOf(order.children) < venue.settings.roundLot,
  isDisplayed: ({ role }) => role === "displayed",
  hasValidPrice: (slice, venue) => venue.place(slice) !== null,
  displaysSome: ({ order }) => order.children.length > 0,
} satisfies Facts<Memx>;

const effects = {
  ...SLIDING_EFFECTS,
  rememberDisplay(slice, venue) {
    venue.displays.set(slice.order, slice);
  },
  awaitReplenishing({ order }, venue) {
    venue.runningLow.push(order);
  },
} satisfies Effects<Memx>;

const events = ["REPLENISH"] as const;
export type MemxEvent = (typeof events)[number];

const { when, act, lifecycle } = setupChart<Memx, keyof typeof facts, keyof typeof effects, MemxEvent>({
  facts,
  effects,
  events,
});

/** Prices each slice. */
const pricing = {
  initial: "received",
  states: {
    received: { on: { RECEIVE: { target: "arriving" } } },
    arriving: arriving(memx),
    resting: {
      on: {
        MARKET_MOVED: [
          { guard: when("isNonDisplayed", "pricesWouldChange"), actions: act("reprice", memx.reservePrice) },
          ...liftOddLot(memx),
          ...followAwayQuote(memx),
        ],
        ENTER: [cancelOddLot(memx), { guard: when("isPostOnly", "wouldTrade"), ...cancelled(memx.postOnly) }, TAKE],
        REMAINDER: [{ guard: when("isNonDisplayed", "hasValidPrice"), actions: act("post") }, ...restOrSlide(memx)],
        POSTED: { actions: act("watch") },
      },
    },
  },
} as const;

const topUp = [act("note", memx.replenishTime), act("cutChild", memx.replenish), act("enter")];

/** Cuts a reserve order into its display and its reserve. */
const size = {
  initial: "whole",
  states: {
    whole: {
      on: {
        POSTED: {
          guard: when("exceedsDisplaySize"),
          target: "withReserve",
          actions: [act("rememberDisplay"), act("setAsideReserve", memx.reserve), act("watch")],
        },
      },
    },
    withReserve: {
      on: {
        POSTED: { guard: when("isDisplayed"), actions: act("rememberDisplay") },
        TRADED: { guard: when("displaysBelowRoundLot"), target: "runningLow" },
        REDUCE: { actions: act("reduce", memx.reduceReserveFirst) },
      },
    },
    runningLow: {
      entry: act("awaitReplenishing"),
      on: {
        REPLENISH: [
          {
            guard: when("hasReserve", "displaysSome"),
            target: "withReserve",
            actions: [act("rejoinLaterChild", memx.replenishTime), ...topUp],
          },
          { guard: when("hasReserve"), target: "withReserve", actions: topUp },
          { target: "reserveUsedUp" },
        ],
      },
    },
    reserveUsedUp: {},
  },
} as const;

export const MEMX_LIFECYCLE = lifecycle({ type: "parallel", on: WHILE_LIVE, states: { pricing, size } });
