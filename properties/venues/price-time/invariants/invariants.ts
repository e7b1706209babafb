import type { OrderEvent } from "../../../../spec/model/events.js";
import { BOOK, breach, EVERYTHING, type Invariant, TRADES } from "../../../invariants/invariant.js";
import { cancelledAsDue } from "../../../invariants/ledger/as-due.js";
import type { Rules } from "../../../invariants/rules.js";
import { print } from "../../../invariants/wording.js";
import { INSTRUCTION_INVARIANTS } from "./instructions.js";
import { prevention } from "./matching.js";

/** Whether it may be the aggressor in an event that brought another order. */
const mayWake = (terms: OrderEvent | undefined, rules: Rules): boolean =>
  terms?.stopPrice !== undefined || (terms?.aon === true && rules.aonRetries);

export const PRICE_TIME_INVARIANTS: readonly Invariant[] = [
  {
    name: "postOnlyNeverTakes",
    claim: "A post-only order never trades as the aggressor, on arrival, replace or election.",
    clauses: ["price-time.post-only"],
    needs: TRADES,
    history: {
      fill({ id, terms }, trade, { event, orders, rules }) {
        if (!terms.postOnly || terms.stopPrice !== undefined || !("id" in event) || event.id !== id) return undefined;
        // A stop or a retry may take it at once. The other order may be filled, and forgotten, by now.
        const other = orders.get(trade.buy === id ? trade.sell : trade.buy);
        if (rules.stopTrigger === "quote" || rules.aonRetries) {
          if (!other || other.doubtful || mayWake(other.terms, rules)) return undefined;
        }
        return breach("price-time.post-only", `${print(trade)}, and the aggressor ${id} is post-only`);
      },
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
      trade(trade, { orders, event, rules }) {
        const [buy, sell] = [orders.get(trade.buy), orders.get(trade.sell)];
        if (buy?.terms.account === undefined || !sell || buy.doubtful || sell.doubtful || !("id" in event))
          return undefined;
        const [subject, other] = event.id === buy.id ? [buy, sell] : [sell, buy];
        const isTaker = subject.id === event.id && !mayWake(other.terms, rules);
        return prevention(subject.terms, other.terms, rules) &&
          (isTaker || prevention(other.terms, subject.terms, rules))
          ? breach("price-time.self-trade", `${print(trade)}, within one account`)
          : undefined;
      },
    },
    ledger: {
      ...cancelledAsDue((why) => why === "price-time.self-trade"),
      take: ({ trade, taker, maker }, { rules }) =>
        prevention(taker.terms, maker.terms, rules)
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
        order.limit !== null &&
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
  ...INSTRUCTION_INVARIANTS,
];
