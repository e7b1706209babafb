import { breach, type Claim, TRADES } from "../invariant.js";
import { isHidden, passes } from "../market.js";
import type { Ending } from "../tape/tickets.js";
import { money, print } from "../wording.js";

const ENDINGS: Partial<Record<Ending, readonly [clause: string, words: string]>> = {
  filled: ["common.trade", "was filled"],
  cancelled: ["common.cancel", "was cancelled"],
  rejected: ["common.trade", "was rejected"],
};

const isFleeting = (ending: Ending | undefined): boolean => ending === "ioc" || ending === "fok" || ending === "market";

export const TRADE_CLAIMS: readonly Claim[] = [
  {
    name: "tradesHavePositiveQuantity",
    claim: "Every trade is for a whole quantity above zero.",
    clauses: ["common.trade"],
    needs: TRADES,
    tape: {
      trade: (trade) =>
        trade.qty > 0 && Number.isInteger(trade.qty)
          ? undefined
          : breach("common.trade", `${print(trade)}, which is not a whole quantity above zero`),
    },
  },
  {
    name: "finishedOrderStaysFinished",
    claim: "Only a live order trades or is on the book, and only on its own side.",
    clauses: ["common.trade", "common.cancel", "common.unknown-order"],
    needs: TRADES,
    tape: {
      stranger(id, side, { tickets, restored }) {
        const ticket = tickets.get(id);
        if (ticket) return breach("common.trade", `${id} appears as a ${side}, and is a ${ticket.side}`, ticket);
        const ending = tickets.endingOf(id);
        if (isFleeting(ending) || (!ending && restored)) return undefined;
        const [clause, words] = (ending && ENDINGS[ending]) ?? ["common.trade", "is no live order"];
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
          : breach("common.trade", `a ${report.type} report names ${id}, which is not live`);
      },
    },
  },
  {
    name: "immediateOrderNeverRests",
    claim: "An IOC or FOK order, or a market order that cannot drill, is gone when the event that brought it is over.",
    clauses: ["common.ioc", "common.fok", "common.market"],
    needs: TRADES,
    tape: {
      stranger(id, _side, { tickets }) {
        const ending = tickets.get(id) ? undefined : tickets.endingOf(id);
        if (!isFleeting(ending)) return undefined;
        return breach(
          `common.${ending}`,
          `${id} is still there, and as ${ending === "market" ? "a market order" : ending?.toUpperCase()} could not rest`,
        );
      },
    },
  },
  {
    name: "neverOverfills",
    claim: "No order trades more than it has open.",
    clauses: ["common.trade"],
    needs: TRADES,
    tape: {
      fill: ({ id, open }, trade) =>
        trade.qty > open ? breach("common.trade", `${print(trade)}, when ${id} has only ${open} open`) : undefined,
    },
  },
  {
    name: "fokIsAllOrNothing",
    claim: "A FOK order that trades at all trades in full.",
    clauses: ["common.fok"],
    needs: TRADES,
    tape: {
      traded: (ticket) =>
        ticket.terms.tif === "fok" && ticket.exact && ticket.open > 0
          ? breach("common.fok", `the FOK order ${ticket.id} traded, and left ${ticket.open} unfilled`, ticket)
          : undefined,
    },
  },
  {
    name: "respectsLimitPrices",
    claim: "No buy trades, works or is displayed above its limit.",
    clauses: ["common.trade", "common.rest", "nyse.alo-within-limit"],
    needs: TRADES,
    tape: {
      fill: ({ id, side, limit }, trade) =>
        passes(side, trade.price, limit)
          ? breach("common.trade", `${print(trade)}, past the limit of ${id}, ${money(limit)}`)
          : undefined,
      row(ticket, { price, displayPrice }) {
        const { id, side, limit, terms } = ticket;
        if (!passes(side, price, limit) && !passes(side, displayPrice ?? price, limit)) return undefined;
        const clause = terms.alo ? "nyse.alo-within-limit" : "common.rest";
        return breach(clause, `${id} is on the book past its limit, ${money(limit)}`, ticket);
      },
    },
  },
  {
    name: "pricesAreOnTheTick",
    claim: "Every trade, working and display price is a valid one.",
    clauses: ["common.off-tick"],
    needs: TRADES,
    tape: {
      trade: (trade, { rules, offTickNews }) =>
        offTickNews || rules.ticks.has(trade.price)
          ? undefined
          : breach("common.off-tick", `${print(trade)}, off the tick`),
      row(ticket, { id, price, displayPrice }, { rules: { ticks }, offTickNews }) {
        const off = ticks.has(price) ? displayPrice : price;
        if (offTickNews || off === null || ticks.has(off)) return undefined;
        return breach("common.off-tick", `${id} is on the book at ${money(off)}, off the tick`, ticket);
      },
    },
  },
  {
    name: "neverTradesThroughProtectedQuote",
    claim: "No buy but an ISO takes above the away offer, and no non-displayed buy works above it.",
    clauses: ["common.no-trade-through", "common.iso"],
    needs: TRADES,
    tape: {
      // A displayed order that was there before the quote may lawfully trade through it, as the maker.
      fill: ({ id, side, terms, market: arrival }, trade, tape) =>
        !terms.iso &&
        passes(side, trade.price, tape.market.away[side]) &&
        tape.surely(
          (market) =>
            (isHidden(terms) || market.away === arrival?.away) && passes(side, trade.price, market.away[side]),
        )
          ? breach("common.no-trade-through", `${print(trade)}, so ${id} trades through the away quote`)
          : undefined,
      row: (ticket, { id, price, displayPrice }, { market }) =>
        displayPrice !== price && passes(ticket.side, price, market.away[ticket.side])
          ? breach("common.no-trade-through", `${id} works at ${money(price)}, through the away quote`, ticket)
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
