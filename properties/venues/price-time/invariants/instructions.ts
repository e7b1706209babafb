import { breach, EVERYTHING, type Invariant, type MaybeBreach, TRADES } from "../../../invariants/invariant.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { money, print } from "../../../invariants/wording.js";
import { modelOf } from "./model.js";

const ENTRY = "price-time.stop-elected-entry";

/** Under the convention, an aggressor that has traded may not rest while a stop is triggered. */
function restsTooSoon(order: Order, ledger: Ledger): MaybeBreach {
  const model = modelOf(ledger);
  if (!ledger.rules.stopsEnterFirst || order.stopPrice !== null || order !== model.lastTaker) return undefined;
  const stop = ledger.orders.find((other) => other.held && model.isTriggered(other));
  return stop && breach(ENTRY, `${order.id} rests before the stop ${stop.id}, which it elected, has entered`);
}

export const INSTRUCTION_INVARIANTS: readonly Invariant[] = [
  {
    name: "stopsEnterOnTheRightSideOfTheAggressor",
    claim: "An elected stop enters after the aggressor has rested, or under `stopsEnterFirst` before.",
    clauses: [ENTRY, "price-time.stop-elected-together"],
    needs: EVERYTHING,
    ledger: {
      posting: restsTooSoon,
      released(stop, { orders, rules }) {
        const mayWait = (order: Order): boolean => rules.stopsEnterFirst && order.stopPrice === null;
        const early = orders.find((order) => !order.held && order.rows.length === 0 && !mayWait(order));
        return early && breach(ENTRY, `the stop ${stop.id} enters before ${early.id} has rested or ended`);
      },
    },
  },
  {
    name: "minimumQuantityIsMet",
    claim: "An order with a minimum that trades at all trades at least that much.",
    clauses: ["price-time.min-qty"],
    needs: TRADES,
    history: {
      traded(order) {
        const { id, qty, minQty = 0, stopPrice } = order.terms;
        return minQty > 0 && order.exact && stopPrice === undefined && qty - order.open < minQty
          ? breach("price-time.min-qty", `${id} traded ${qty - order.open}, and its minimum is ${minQty}`, order)
          : undefined;
      },
    },
  },
  {
    name: "allOrNoneOrderTradesWhole",
    claim: "An all-or-none order that trades in an event has nothing left when the event is over.",
    clauses: ["price-time.aon"],
    needs: TRADES,
    history: {
      traded: (order) =>
        order.terms.aon && order.exact && order.open > 0
          ? breach("price-time.aon", `the all-or-none order ${order.id} traded, and left ${order.open} unfilled`, order)
          : undefined,
    },
  },
  {
    name: "restingOrdersTradeOnlyOnARetry",
    claim: "Two resting orders trade only under `aonRetries`, and then no all-or-none order that could fill is left.",
    clauses: ["price-time.aon-retry", "price-time.aon-retry-order"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, taker }, { model }) =>
        taker.rows.length > 0 && taker !== model.nextAggressor()
          ? breach("price-time.aon-retry", `${print(trade)}, and both were resting`)
          : undefined,
      settled({ model }) {
        const next = model.nextAggressor();
        return next?.terms.aon ? breach("price-time.aon-retry", `${next.id} could now fill, and rests`) : undefined;
      },
    },
  },
  {
    name: "nothingTradesUnlessTheBookIsOpen",
    claim: "Nothing trades while the book is closed, or while orders queue for an auction.",
    clauses: ["price-time.auction-queue", "price-time.closed"],
    needs: TRADES,
    history: {
      trade: (trade, { phase, earlierPhase }) =>
        phase === "rth" || earlierPhase === "rth"
          ? undefined
          : breach(
              phase === "closed" ? "price-time.closed" : "price-time.auction-queue",
              `${print(trade)}, and the book is not open`,
            ),
    },
  },
  {
    name: "auctionTradesTheMostAtOnePrice",
    claim:
      "An auction trades at one price, at which no other limit would trade more, and trades all that it can there.",
    clauses: ["price-time.auction"],
    needs: EVERYTHING,
    ledger: {
      cross(trade, ledger) {
        const { best = [], tradedAt = trade.price } = modelOf(ledger).uncross ?? {};
        if (tradedAt !== trade.price)
          return breach("price-time.auction", `${print(trade)}, after a trade at ${money(tradedAt)}`);
        // A price between two limits of most volume trades as much as they do.
        const isBest = best.some((price) => price <= trade.price) && best.some((price) => price >= trade.price);
        return isBest
          ? undefined
          : breach("price-time.auction", `${print(trade)}, which is not a price of most volume`);
      },
      settled(ledger) {
        const [owed] = modelOf(ledger).uncross?.pairings ?? [];
        return (
          owed && breach("price-time.auction", `the auction ends, and ${owed.buy} and ${owed.sell} could still trade`)
        );
      },
    },
  },
  {
    name: "auctionBreaksTiesAndFillsByTheRule",
    claim: "An auction takes the price that `auctionTie` gives, and pairs the best buy with the best sell in turn.",
    clauses: ["price-time.auction-tie", "price-time.auction-fill", "price-time.auction-instructions"],
    needs: EVERYTHING,
    ledger: {
      cross(trade, ledger) {
        const { price, pairings: [due] = [] } = modelOf(ledger).uncross ?? {};
        if (!price || !due) return undefined;
        if (trade.price !== price)
          return breach("price-time.auction-tie", `${print(trade)}, and ${money(price)} is due`);
        return trade.buy === due.buy && trade.sell === due.sell && trade.qty === due.qty
          ? undefined
          : breach("price-time.auction-fill", `${print(trade)}, and ${due.buy} is due ${due.qty} from ${due.sell}`);
      },
    },
  },
];
