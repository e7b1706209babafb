import { type Effects, type Facts, setupChart } from "../../common/chart.js";
import {
  CANCEL_IOC,
  CANCEL_MARKET,
  cancelled,
  EXPIRE,
  KILL_FOK,
  POST,
  REPLACE_ELECTED,
  TAKE,
  WHILE_LIVE,
} from "../../common/lifecycle.js";
import { canTake } from "../../common/matching/fill-or-kill.js";
import { isAtMarket } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { opposite } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

const facts = {
  isDay: ({ order }) => (order.terms.tif ?? "day") === "day",
  isAon: ({ order }) => order.terms.aon === true,
  hasMinimum: ({ order }) => order.terms.minQty !== undefined,
  /** A held stop may have been reduced to less than its minimum. */
  missesMinimum: ({ order }, book) => !canTake(order, Math.min(order.terms.minQty as number, order.open), book),
  isQueuing: (_, book) => !book.isOpen,
  breaksPostOnly: ({ order }, book) => book.breaksPostOnly(order.terms),
  stopsGoFirst: ({ order }, book) => book.stops.goFirst(order),
  becomesLimit: ({ order }, { settings }) => settings.marketRemainder === "limit" && order.open < order.terms.qty,
  cannotRestAtMarket({ order }, { settings, context }) {
    const best = context.first(opposite(order.side));
    return settings.marketRemainder !== "rest" || (best !== undefined && isAtMarket(best));
  },
  sliceIsUsedUp: ({ order }) => order.children.length === 0,
  sliceTopsUp: ({ role, qty, order }, { settings }) =>
    settings.sliceTopsUp && role === "displayed" && qty < (order.terms.displayQty as number),
  sliceKeepsPriority: (_, { settings }) => settings.sliceKeepsPriority,
} satisfies Facts<PriceTimeBook>;

const effects = {
  awaitElection: ({ order }, book) => book.stops.hold(order),
  awaitStops: ({ order }, book) => book.stops.yieldTo(order),
  becomeLimit({ order }, { lastPrice }) {
    order.terms = { ...order.terms, price: lastPrice as Price };
    order.limit = lastPrice;
    order.ceiling = lastPrice;
  },
  awaitFullSize(_, book) {
    book.hasHadAon = true;
  },
} satisfies Effects<PriceTimeBook>;

const events = ["ELECT", "RESUME", "RETRY", "DAY_END", "UNCROSSED"] as const;
export type PriceTimeEvent = (typeof events)[number];

const { when, act, lifecycle } = setupChart({ facts, effects, events });

const onBook = {
  initial: "resting",
  entry: act("enter"),
  on: {
    ENTER: [
      { guard: when("isQueuing"), actions: act("post", priceTime.auctionQueue) },
      KILL_FOK,
      { guard: when("isAon", "isIoc", "cannotFillInFull"), ...cancelled(priceTime.aon) },
      { guard: when("isAon", "cannotFillInFull"), actions: act("post", priceTime.aonRests) },
      { guard: when("isAon"), actions: [act("note", priceTime.aon), act("take")] },
      { guard: when("hasMinimum", "missesMinimum"), ...cancelled(priceTime.minQty) },
      { guard: when("hasMinimum"), actions: [act("note", priceTime.minQty), act("take")] },
      TAKE,
    ],
    REMAINDER: [
      CANCEL_IOC,
      { guard: when("isMarket", "becomesLimit"), actions: [act("becomeLimit", priceTime.marketToLimit), act("enter")] },
      { ...CANCEL_MARKET, guard: when("isMarket", "cannotRestAtMarket") },
      { guard: when("stopsGoFirst"), target: "yielding" },
      { guard: when("isMarket"), actions: act("post", priceTime.marketRests) },
      POST,
    ],
    SELF_TRADE: cancelled(priceTime.selfTrade),
    REPLACE: REPLACE_ELECTED,
  },
  states: {
    resting: {
      on: {
        POSTED: [
          { guard: when("isMarket"), target: "atMarket" },
          { guard: when("isAon"), target: "allOrNone" },
          {
            guard: when("exceedsDisplaySize"),
            target: "withReserve",
            actions: act("setAsideReserve", priceTime.reserve),
          },
        ],
      },
    },
    atMarket: { on: { UNCROSSED: cancelled(priceTime.auctionMarket) } },
    allOrNone: { entry: act("awaitFullSize"), on: { RETRY: TAKE } },
    withReserve: {
      on: {
        TRADED: [
          {
            guard: when("sliceIsUsedUp", "sliceKeepsPriority"),
            actions: [act("cutChildInPlace", priceTime.replenish), act("post")],
          },
          { guard: when("sliceIsUsedUp"), actions: [act("cutChild", priceTime.replenish), act("post")] },
          { guard: when("sliceTopsUp", "hasReserve"), actions: act("topUp", priceTime.replenish) },
        ],
      },
    },
  },
} as const;

export const PRICE_TIME_LIFECYCLE = lifecycle({
  initial: "received",
  on: { ...WHILE_LIVE, EXPIRE, DAY_END: { guard: when("isDay"), ...cancelled(priceTime.dayExpiry) } },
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
    onBook,
    yielding: { entry: act("awaitStops"), on: { RESUME: { target: "onBook" } } },
  },
});
