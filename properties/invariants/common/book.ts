import type { BookRow } from "../../../spec/model/reports.js";
import { rank, type Side } from "../../../spec/model/side.js";
import { BOOK, breach, type Claim, type Finding } from "../invariant.js";
import { isHidden, isLit, meets } from "../market.js";
import type { Tape } from "../tape/tape.js";
import { money } from "../wording.js";

function disorder(rows: readonly BookRow[], side: Side, { tickets }: Tape): Finding {
  for (let at = 1; at < rows.length; at++) {
    const ahead = rows[at - 1] as BookRow;
    const behind = rows[at] as BookRow;
    if ((rank(side, behind.price) - rank(side, ahead.price) || Number(isLit(behind)) - Number(isLit(ahead))) > 0)
      return breach(
        "common.priority",
        `${behind.id} outranks ${ahead.id}, and is listed after it`,
        tickets.get(behind.id),
      );
  }
  return undefined;
}

/** An ALO never takes at its limit, so it alone may rest where the other side is. */
function mayLock({ id, price }: BookRow, { tickets }: Tape): boolean {
  const ticket = tickets.get(id);
  return !ticket || ticket.doubtful || (ticket.terms.alo === true && (!ticket.exact || ticket.limit === price));
}

export const BOOK_CLAIMS: readonly Claim[] = [
  {
    name: "bookIsSortedByPriceAndDisplay",
    claim: "The book lists better prices first, and at one price the displayed before the rest.",
    clauses: ["common.priority", "common.hidden"],
    needs: BOOK,
    tape: { book: ({ bids, asks }, tape) => disorder(bids, "buy", tape) ?? disorder(asks, "sell", tape) },
  },
  {
    name: "nothingMarketableRests",
    claim: "The book is never crossed, and is locked only by an ALO at its limit.",
    clauses: ["common.trade", "nyse.alo-locks"],
    needs: BOOK,
    tape: {
      book({ bids, asks }, tape) {
        const [bid, ask] = [bids[0], asks[0]];
        if (!bid || !ask || bid.price < ask.price) return undefined;
        const blamed = (rows: readonly BookRow[], price: number) =>
          rows.find((row) => row.price === price && !mayLock(row, tape));
        const buy = bid.price > ask.price ? bid : blamed(bids, bid.price);
        const sell = bid.price > ask.price ? ask : blamed(asks, ask.price);
        if (!buy || !sell || (tape.restored && bid.price === ask.price && tape.rules.family === "nyse"))
          return undefined;
        const message = `${buy.id} bids ${money(buy.price)} and ${sell.id} offers ${money(sell.price)}, and they do not trade`;
        return breach("common.trade", message, tape.tickets.get(buy.id) ?? tape);
      },
    },
  },
  {
    name: "quantityIsConserved",
    claim: "An order's rows, children and reserve included, add up to what it has not traded or had reduced.",
    clauses: ["common.trade", "common.reduce", "price-time.reserve", "nyse.reserve"],
    needs: BOOK,
    tape: {
      listed(ticket, rows) {
        let listed = 0;
        for (const { qty } of rows) {
          if (!(qty > 0)) return breach("common.trade", `${ticket.id} has a row of quantity ${qty}`, ticket);
          listed += qty;
        }
        if (ticket.exact ? listed === ticket.open : listed <= ticket.open) return undefined;
        return breach(
          "common.trade",
          `the book lists ${listed} of ${ticket.id}, which has ${ticket.open} open`,
          ticket,
        );
      },
    },
    ledger: {
      shown({ id, open }, rows) {
        const listed = rows.reduce((sum, row) => sum + row.qty, 0);
        return rows.length === 0 || listed === open
          ? undefined
          : breach("common.trade", `the book lists ${listed} of ${id}, which has ${open} open`);
      },
      cancelled: ({ id, open }, { qty }) =>
        qty === open ? undefined : breach("common.trade", `${qty} of ${id} is cancelled, and ${open} was open`),
      stated: ({ id, open }, { qty }) =>
        qty === open ? undefined : breach("common.trade", `${qty} of ${id} is said to rest, and ${open} is open`),
    },
  },
  {
    name: "hiddenOrderIsNeverDisplayed",
    claim: "A non-displayed order has no display price.",
    clauses: ["common.hidden"],
    needs: BOOK,
    tape: {
      row: (ticket, { id, displayPrice }) =>
        isHidden(ticket.terms) && displayPrice !== null
          ? breach("common.hidden", `the non-displayed order ${id} is displayed at ${money(displayPrice)}`, ticket)
          : undefined,
    },
  },
  {
    name: "neverNewlyLocksProtectedQuote",
    claim: "A buy is displayed at or above the away offer only if it was there before that offer.",
    clauses: ["common.stand-ground", "iex.slide-displayed", "cboe.slide", "nyse.non-routable"],
    needs: BOOK,
    tape: {
      row(ticket, { id, displayPrice }, { market, rules }) {
        if (displayPrice === null || ticket.market?.away !== market.away) return undefined;
        if (!meets(ticket.side, displayPrice, market.away[ticket.side])) return undefined;
        const clause = { iex: "iex.slide-displayed", cboe: "cboe.slide" }[rules.family] ?? "nyse.non-routable";
        return breach(
          clause,
          `${id} is displayed at ${money(displayPrice)}, which locks or crosses the away quote`,
          ticket,
        );
      },
    },
  },
  {
    name: "orderMarkedToCancelIsNeverDisplayedAwayFromItsLimit",
    claim: "An order marked to cancel if re-priced is displayed at its limit or not at all.",
    clauses: ["common.cancel-if-repriced"],
    needs: BOOK,
    tape: {
      row: (ticket, { id, displayPrice }) =>
        ticket.terms.cancelIfRepriced &&
        ticket.exact &&
        ticket.limit !== null &&
        displayPrice !== null &&
        displayPrice !== ticket.limit
          ? breach(
              "common.cancel-if-repriced",
              `${id} is displayed at ${money(displayPrice)}, not at its limit`,
              ticket,
            )
          : undefined,
    },
  },
];
