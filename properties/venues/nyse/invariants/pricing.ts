import type { Price } from "../../../../spec/model/price.js";
import { beyond } from "../../../../spec/model/side.js";
import { breach, EVERYTHING, type Invariant, type MaybeBreach, TRADES } from "../../../invariants/invariant.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order, Shown } from "../../../invariants/ledger/order.js";
import { isLit, meets } from "../../../invariants/market.js";
import { money, print } from "../../../invariants/wording.js";
import { type Prices, pricesOnArrival } from "./prices.js";

const isAt = (row: Prices, prices: Prices): boolean =>
  row.price === prices.price && row.displayPrice === prices.displayPrice;

const misplaced = (clause: string, row: Shown, due: Prices): MaybeBreach =>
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

function judgePlain(row: Shown, ledger: Ledger): MaybeBreach {
  const ground = groundOf(row, ledger);
  const due = ground ?? pricesOnArrival(row.order, row.displayPrice !== null, false, ledger);
  if (isAt(row, due)) return undefined;
  return misplaced(
    ground ? "nyse.work-at-display" : row.displayPrice === null ? "nyse.non-displayed" : "nyse.non-routable",
    row,
    due,
  );
}

function isLitAt(rows: readonly Shown[], price: Price | null): boolean {
  for (const row of rows) if (row.price === price && isLit(row)) return true;
  return false;
}

/** The orders on the other side that end the event as Priority 2 at this price. */
const displayedAt = (price: Price | null, { side }: Order, { orders }: Ledger): Order[] =>
  orders.filter((other) => other.side !== side && isLitAt(other.shown, price));

function judgeAlo(row: Shown, ledger: Ledger): MaybeBreach {
  const { order } = row;
  const ground = groundOf(row, ledger);
  if (ground) return isAt(row, ground) ? undefined : misplaced("nyse.work-at-display", row, ground);
  const plain = pricesOnArrival(order, row.displayPrice !== null, false, ledger);
  const stepped = pricesOnArrival(order, row.displayPrice !== null, true, ledger);
  const lockers = displayedAt(order.limit, order, ledger);
  if (lockers.length === 0) {
    const isLockedBehind = isAt(row, stepped) && displayedAt(row.price, order, ledger).length > 0;
    if (isAt(row, plain) || isLockedBehind) return undefined;
    return misplaced(plain.displayPrice === order.limit ? "nyse.alo-repriced" : "nyse.alo-at-pbo", row, plain);
  }

  const [old, pbo] = [ledger.before.away[order.side], ledger.market.away[order.side]];
  const pboRose = old !== null && (pbo === null || beyond(order.side, pbo, old));
  const keepsPlace = (was: Prices | null): boolean => was !== null && !pboRose && isAt(was, plain);
  // A sell that came to be displayed in this event may have done so after the ALO was priced.
  const mayLock = originsOf(row).some(keepsPlace) || lockers.every((other) => other.reported);
  const mayStep = !originsOf(row).every(keepsPlace);
  if ((mayLock && isAt(row, plain)) || (mayStep && isAt(row, stepped))) return undefined;
  return mayStep ? misplaced("nyse.alo-steps-back", row, stepped) : misplaced("nyse.alo-not-pushed-back", row, plain);
}

const eachRow =
  (alo: boolean) =>
  (_order: Order, rows: readonly Shown[], ledger: Ledger): MaybeBreach => {
    for (const row of rows) {
      const found = isPricedAsAlo(row, ledger) === alo ? (alo ? judgeAlo : judgePlain)(row, ledger) : undefined;
      if (found) return found;
    }
    return undefined;
  };

export const PRICING_INVARIANTS: readonly Invariant[] = [
  {
    name: "aloNeverTakesAtItsLimit",
    claim: "An ALO takes only at a price better than its limit.",
    clauses: ["nyse.alo-takes"],
    needs: TRADES,
    history: {
      // An arriving ALO may have come to rest and be the maker: after a first trade, or to another ALO.
      trade(trade, { event, trades, orders }) {
        if (trades > 0 || event.type !== "order" || !event.alo || trade.price !== event.price) return undefined;
        const [buy, sell] = [orders.get(trade.buy), orders.get(trade.sell)];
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
      "nyse.child-enters",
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
      "alo-locked-behind",
      "alo-reserve",
    ].map((name) => `nyse.${name}`),
    needs: EVERYTHING,
    ledger: {
      shown: eachRow(true),
      report(report, ledger) {
        const { event } = ledger;
        if (report.type !== "trade" || event?.type !== "order" || !event.alo || report.price !== event.price)
          return undefined;
        return ledger.get(event.id)?.open === event.qty
          ? breach("nyse.alo-locked-behind", `${print(report)}, when ${event.id} had only to lock it`)
          : undefined;
      },
    },
  },
];
