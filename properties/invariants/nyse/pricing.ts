import { beyond } from "../../../spec/market/side.js";
import { breach, type Claim, EVERYTHING, type Finding, TRADES } from "../invariant.js";
import type { Ledger } from "../ledger/ledger.js";
import type { Order, Shown } from "../ledger/order.js";
import { isLit, meets } from "../market.js";
import { money, print } from "../wording.js";
import { type Prices, pricesOnArrival } from "./prices.js";

const isAt = (row: Prices, prices: Prices): boolean =>
  row.price === prices.price && row.displayPrice === prices.displayPrice;

const misplaced = (clause: string, row: Shown, due: Prices): Finding =>
  breach(
    clause,
    `${row.order.id} works at ${money(row.price)} and is displayed at ${money(row.displayPrice)}, and is due ${money(due.price)} and ${money(due.displayPrice)}`,
  );

/** The prices that a row may have had when the event began. Null means that it is new. */
function originsOf({ order, was, displayPrice }: Shown): (Prices | null)[] {
  if (!order.isReserveOrder) return [order.opened[0] ?? null];
  if (was) return [was.origin];
  return [null, ...order.opened.filter((row) => (row.displayPrice === null) === (displayPrice === null))];
}

/** The prices of a displayed row that the PBO has come down to, or undefined for any other row. */
function groundOf(row: Shown, { market }: Ledger): Prices | undefined {
  const { side } = row.order;
  if (row.displayPrice === null || market.away[side] === null) return undefined;
  const origins = originsOf(row);
  const shownAt = origins.find(
    (origin) => origins.length === 1 || origin?.displayPrice === row.displayPrice,
  )?.displayPrice;
  return shownAt && meets(side, shownAt, market.away[side]) ? { price: shownAt, displayPrice: shownAt } : undefined;
}

const isPricedAsAlo = (row: Shown, { rules }: Ledger): boolean =>
  row.order.isAlo && (!row.isReserve || rules.aloReserveStepsBack);

function judgePlain(row: Shown, ledger: Ledger): Finding {
  const ground = groundOf(row, ledger);
  const due = ground ?? pricesOnArrival(row.order, row.displayPrice !== null, false, ledger);
  if (isAt(row, due)) return undefined;
  return misplaced(
    ground ? "nyse.work-at-display" : row.displayPrice === null ? "nyse.non-displayed" : "nyse.non-routable",
    row,
    due,
  );
}

function judgeAlo(row: Shown, ledger: Ledger): Finding {
  const { order } = row;
  const ground = groundOf(row, ledger);
  if (ground) return isAt(row, ground) ? undefined : misplaced("nyse.work-at-display", row, ground);
  const plain = pricesOnArrival(order, row.displayPrice !== null, false, ledger);
  const lockers = ledger.orders.filter(
    ({ side, shown }) => side !== order.side && shown.some((other) => other.price === order.limit && isLit(other)),
  );
  if (lockers.length === 0)
    return isAt(row, plain)
      ? undefined
      : misplaced(plain.displayPrice === order.limit ? "nyse.alo-repriced" : "nyse.alo-at-pbo", row, plain);

  const [old, pbo] = [ledger.before.away[order.side], ledger.market.away[order.side]];
  const pboRose = old !== null && (pbo === null || beyond(order.side, pbo, old));
  const keepsPlace = (was: Prices | null): boolean => was !== null && !pboRose && isAt(was, plain);
  // A sell that came to be displayed in this event may have done so after the ALO was priced.
  const mayLock = originsOf(row).some(keepsPlace) || lockers.every((other) => other.reported);
  const mayStep = !originsOf(row).every(keepsPlace);
  const stepped = pricesOnArrival(order, row.displayPrice !== null, true, ledger);
  if ((mayLock && isAt(row, plain)) || (mayStep && isAt(row, stepped))) return undefined;
  return mayStep ? misplaced("nyse.alo-steps-back", row, stepped) : misplaced("nyse.alo-not-pushed-back", row, plain);
}

const eachRow =
  (alo: boolean) =>
  (_order: Order, rows: readonly Shown[], ledger: Ledger): Finding => {
    for (const row of rows) {
      const finding = isPricedAsAlo(row, ledger) === alo ? (alo ? judgeAlo : judgePlain)(row, ledger) : undefined;
      if (finding) return finding;
    }
    return undefined;
  };

export const PRICING_CLAIMS: readonly Claim[] = [
  {
    name: "aloNeverTakesAtItsLimit",
    claim: "An ALO takes only at a price better than its limit.",
    clauses: ["nyse.alo-takes"],
    needs: TRADES,
    tape: {
      // An arriving ALO may have come to rest and be the maker: after a first trade, or to another ALO.
      trade(trade, { event, trades, tickets }) {
        if (trades > 0 || event.type !== "order" || !event.alo || trade.price !== event.price) return undefined;
        const [buy, sell] = [tickets.get(trade.buy), tickets.get(trade.sell)];
        const [taker, maker] = event.side === "buy" ? [buy, sell] : [sell, buy];
        return taker?.id === event.id && !taker.doubtful && maker && !maker.doubtful && !maker.terms.alo
          ? breach("nyse.alo-takes", `${print(trade)}, so the ALO ${event.id} takes at its limit`)
          : undefined;
      },
    },
    ledger: {
      take: ({ trade, taker: { id, terms, limit } }) =>
        terms.alo && trade.price === limit
          ? breach("nyse.alo-takes", `${print(trade)}, so the ALO ${id} takes at its limit`)
          : undefined,
    },
  },
  {
    name: "isPricedByThePbo",
    claim:
      "A buy or a child works at the lower of its limit and the PBO and is displayed below the PBO, until the PBO comes down to its display price.",
    clauses: [
      "nyse.non-routable",
      "nyse.follow",
      "nyse.work-at-display",
      "nyse.non-displayed",
      "nyse.crossed-replenish",
      "nyse.alo-reserve-locks",
    ],
    needs: EVERYTHING,
    ledger: { shown: eachRow(false) },
  },
  {
    name: "aloStepsBehindDisplayedOrders",
    claim:
      "An ALO buy is priced by the PBO, and one tick behind a Priority 2 sell that its limit locks unless it was there first.",
    clauses: [
      "alo-steps-back",
      "alo-at-pbo",
      "alo-lower-wins",
      "alo-locks",
      "alo-repriced",
      "alo-not-pushed-back",
      "alo-reserve",
    ].map((name) => `nyse.${name}`),
    needs: EVERYTHING,
    ledger: { shown: eachRow(true) },
  },
];
