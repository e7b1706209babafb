import { ticksAhead } from "../discretion/prices.js";
import type { KnownOrder } from "../history/known-order.js";
import type { Ending } from "../history/known-orders.js";
import { breach, type Invariant, TRADES } from "../invariant.js";
import { isHidden, isImmediate, passes } from "../market.js";
import { money, print } from "../wording.js";

const ENDINGS: Partial<Record<Ending, readonly [clause: string, words: string]>> = {
  filled: ["common.trade-quantity", "was filled"],
  cancelled: ["common.cancel", "was cancelled"],
  rejected: ["common.trade-quantity", "was rejected"],
};

const couldNotRest = (ending: Ending | undefined): boolean =>
  ending === "ioc" || ending === "fok" || ending === "market";

const mayBePeg = (order: KnownOrder | undefined): boolean => !!order && (order.doubtful || !!order.terms.peg);

export const TRADE_INVARIANTS: readonly Invariant[] = [
  {
    name: "tradesHavePositiveQuantity",
    claim: "Every trade is for a whole quantity above zero.",
    clauses: ["common.trade-quantity"],
    needs: TRADES,
    history: {
      trade: (trade) =>
        trade.qty > 0 && Number.isInteger(trade.qty)
          ? undefined
          : breach("common.trade-quantity", `${print(trade)}, which is not a whole quantity above zero`),
    },
  },
  {
    name: "finishedOrderStaysFinished",
    claim: "Only a live order trades or is on the book, and only on its own side.",
    clauses: ["common.trade-quantity", "common.cancel", "common.unknown-order"],
    needs: TRADES,
    history: {
      notLive(id, side, { orders, restored }) {
        const order = orders.get(id);
        if (order) return breach("common.trade-quantity", `${id} appears as a ${side}, and is a ${order.side}`, order);
        const ending = orders.endingOf(id);
        if (couldNotRest(ending) || (!ending && restored)) return undefined;
        const [clause, words] = (ending && ENDINGS[ending]) ?? ["common.trade-quantity", "is no live order"];
        return breach(clause, `${id} appears as a ${side}, and ${words}`);
      },
    },
    ledger: {
      report(report, ledger) {
        if (report.type === "rejected") return undefined;
        const ids = report.type === "trade" ? [report.buy, report.sell] : [report.id];
        const id = ids.find((named) => !ledger.get(named));
        return id === undefined
          ? undefined
          : breach("common.trade-quantity", `a ${report.type} report names ${id}, which is not live`);
      },
    },
  },
  {
    name: "immediateOrderNeverRests",
    claim:
      "An IOC or FOK order, or a market order that no clause lets rest, is gone when the event that brought it is over.",
    clauses: ["common.ioc", "common.fok", "common.market"],
    needs: TRADES,
    history: {
      notLive(id, _side, { orders }) {
        const ending = orders.get(id) ? undefined : orders.endingOf(id);
        if (!couldNotRest(ending)) return undefined;
        return breach(
          `common.${ending}`,
          `${id} is still there, and as ${ending === "market" ? "a market order" : ending?.toUpperCase()} could not rest`,
        );
      },
      // Where the venue may delay it, it outlives its event, but never on the book.
      row: (order) =>
        isImmediate(order.terms)
          ? breach(
              `common.${order.terms.tif}`,
              `${order.id} is on the book, and as ${order.terms.tif?.toUpperCase()} could not rest`,
              order,
            )
          : undefined,
    },
  },
  {
    name: "neverOverfills",
    claim: "No order trades more than it has open.",
    clauses: ["common.trade-quantity"],
    needs: TRADES,
    history: {
      fill: ({ id, open }, trade) =>
        trade.qty > open
          ? breach("common.trade-quantity", `${print(trade)}, when ${id} has only ${open} open`)
          : undefined,
    },
  },
  {
    name: "fokIsAllOrNothing",
    claim: "A FOK order that trades at all trades in full.",
    clauses: ["common.fok"],
    needs: TRADES,
    history: {
      traded: (order) =>
        order.terms.tif === "fok" && order.exact && order.open > 0
          ? breach("common.fok", `the FOK order ${order.id} traded, and left ${order.open} unfilled`, order)
          : undefined,
    },
  },
  {
    name: "respectsLimitPrices",
    claim: "No buy trades, works or is displayed above its limit.",
    clauses: ["common.trade-limit"],
    needs: TRADES,
    history: {
      fill({ id, side, limit, terms }, trade) {
        const furthest = limit && terms.discretion ? ticksAhead(side, limit, terms.discretion) : limit;
        return passes(side, trade.price, furthest)
          ? breach("common.trade-limit", `${print(trade)}, past the limit of ${id}, ${money(furthest)}`)
          : undefined;
      },
      row(order, { price, displayPrice }, { rules }) {
        const { id, side, limit, terms } = order;
        if (!passes(side, price, limit) && !passes(side, displayPrice ?? price, limit)) return undefined;
        const clause = rules.traits.limitClause(terms) ?? "common.trade-limit";
        return breach(clause, `${id} is on the book past its limit, ${money(limit)}`, order);
      },
    },
  },
  {
    name: "pricesAreOnTheTick",
    claim: "Every trade, working and display price is a valid one, but for a peg's, which may be a midpoint.",
    clauses: ["common.off-tick"],
    needsRestatement: true,
    needs: TRADES,
    history: {
      trade: (trade, { rules, orders, sawOffTickUpdate }) =>
        sawOffTickUpdate ||
        rules.ticks.has(trade.price) ||
        [trade.buy, trade.sell].some((id) => mayBePeg(orders.get(id)))
          ? undefined
          : breach("common.off-tick", `${print(trade)}, off the tick`),
      row(order, { id, price, displayPrice }, { rules: { ticks }, sawOffTickUpdate }) {
        const off = ticks.has(price) ? displayPrice : price;
        if (sawOffTickUpdate || mayBePeg(order) || off === null || ticks.has(off)) return undefined;
        return breach("common.off-tick", `${id} is on the book at ${money(off)}, off the tick`, order);
      },
    },
  },
  {
    name: "neverTradesThroughProtectedQuote",
    claim: "No buy but an ISO takes above the away offer, and no non-displayed buy works above it.",
    clauses: ["common.no-trade-through", "common.iso"],
    needs: TRADES,
    history: {
      // A displayed order that was there before the quote may lawfully trade through it, as the maker.
      fill: ({ id, side, terms, market: arrival }, trade, history) =>
        !terms.iso &&
        passes(side, trade.price, history.market.away[side]) &&
        history.surely(
          (market) =>
            (isHidden(terms) || market.away === arrival?.away) && passes(side, trade.price, market.away[side]),
        )
          ? breach("common.no-trade-through", `${print(trade)}, so ${id} trades through the away quote`)
          : undefined,
      row: (order, { id, price, displayPrice }, { market }) =>
        displayPrice !== price && passes(order.side, price, market.away[order.side])
          ? breach("common.no-trade-through", `${id} works at ${money(price)}, through the away quote`, order)
          : undefined,
    },
    ledger: {
      take: ({ trade, taker: { id, side, terms } }, { market }) =>
        !terms.iso && passes(side, trade.price, market.away[side])
          ? breach("common.no-trade-through", `${print(trade)}, so ${id} trades through the away quote`)
          : undefined,
    },
  },
];
