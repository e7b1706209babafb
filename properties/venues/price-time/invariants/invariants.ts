import { BOOK, breach, EVERYTHING, type Invariant, TRADES } from "../../../invariants/invariant.js";
import { cancelledAsDue } from "../../../invariants/ledger/as-due.js";
import { print } from "../../../invariants/wording.js";
import { avoids } from "./model.js";

export const PRICE_TIME_INVARIANTS: readonly Invariant[] = [
  {
    name: "postOnlyNeverTakes",
    claim: "A post-only order never trades as the aggressor, on arrival, replace or election.",
    clauses: ["price-time.post-only"],
    needs: TRADES,
    history: {
      fill: ({ id, terms }, trade, { event }) =>
        terms.postOnly && terms.stopPrice === undefined && "id" in event && event.id === id
          ? breach("price-time.post-only", `${print(trade)}, and the aggressor ${id} is post-only`)
          : undefined,
    },
    ledger: {
      take: ({ trade, taker }) =>
        taker.terms.postOnly
          ? breach("price-time.post-only", `${print(trade)}, and the aggressor ${taker.id} is post-only`)
          : undefined,
    },
  },
  {
    name: "selfTradeIsPrevented",
    claim:
      "An aggressor with the instruction never trades with its own account, and cancels just the orders that it names.",
    clauses: ["price-time.self-trade", "price-time.self-trade-pro-rata"],
    needs: TRADES,
    history: {
      trade(trade, { orders, event }) {
        const [buy, sell] = [orders.get(trade.buy), orders.get(trade.sell)];
        if (buy?.terms.account === undefined || !sell || buy.doubtful || sell.doubtful || !("id" in event))
          return undefined;
        const [subject, other] = event.id === buy.id ? [buy, sell] : [sell, buy];
        // An elected stop may be the aggressor, whichever order the event brought.
        const isTaker = subject.id === event.id && other.terms.stopPrice === undefined;
        return avoids(subject.terms, other.terms) && (isTaker || avoids(other.terms, subject.terms))
          ? breach("price-time.self-trade", `${print(trade)}, within one account`)
          : undefined;
      },
    },
    ledger: {
      ...cancelledAsDue((why) => why === "price-time.self-trade"),
      take: ({ trade, taker, maker }) =>
        avoids(taker.terms, maker.terms)
          ? breach("price-time.self-trade", `${print(trade)}, within one account`)
          : undefined,
    },
  },
  {
    name: "reserveOrderShowsOneSlice",
    claim: "A resting reserve order displays one slice, of no more than its display size.",
    clauses: ["price-time.reserve"],
    needs: BOOK,
    history: {
      listed(order, rows) {
        const size = order.terms.displayQty;
        if (!size) return undefined;
        const slices = rows.filter((row) => row.displayPrice !== null).map((row) => row.qty);
        if (slices.length === 1 && slices.every((qty) => qty <= size)) return undefined;
        const message = `${order.id} displays ${slices.join(" and ") || "nothing"}, and its display size is ${size}`;
        return breach("price-time.reserve", message, order);
      },
    },
  },
  {
    name: "newSliceIsCutWhenTheLastIsUsedUp",
    claim:
      "A slice shrinks only by trading or once a reduction has taken the reserve, and a full one follows it at once.",
    clauses: ["price-time.replenish", "price-time.reserve"],
    needs: EVERYTHING,
    ledger: {
      shown: (order, rows) =>
        order.isReserveOrder &&
        !(
          rows.length === order.rows.length &&
          rows.every(({ was, qty, price }) => was?.qty === qty && was.price === price)
        )
          ? breach(
              "price-time.replenish",
              `${order.id} is due a slice of ${order.displayed} and a reserve of ${order.open - order.displayed}, at its limit`,
            )
          : undefined,
    },
  },
];
