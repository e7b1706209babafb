import type { Price } from "../../../../spec/model/price.js";
import { lessAggressive } from "../../../../spec/model/side.js";
import { BOOK, breach, type Invariant, type MaybeBreach, TRADES } from "../../../invariants/invariant.js";
import { cancelledAsDue } from "../../../invariants/ledger/as-due.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order, Shown } from "../../../invariants/ledger/order.js";
import { meets, passes } from "../../../invariants/market.js";
import { money, print } from "../../../invariants/wording.js";
import type { MemxModel } from "./model.js";

interface Prices {
  readonly price: Price | null;
  readonly displayPrice: Price | null;
}

const isAt = (row: Prices, due: Prices): boolean => row.price === due.price && row.displayPrice === due.displayPrice;

/** The prices that a reserve order's display may have. There are two where the reports leave its sizes in doubt. */
function displayPrices(order: Order, ledger: Ledger): Prices[] {
  const model = ledger.model as MemxModel;
  const { side } = order;
  const offer = ledger.market.away[side];
  const fresh = model.onArrival(order);
  const was = order.opened.find((row) => row.displayPrice !== null);
  if (!was || (fresh.displayPrice !== null && passes(side, fresh.displayPrice, was.displayPrice))) return [fresh];
  const kept = { ...was, price: passes(side, was.price, offer) ? was.displayPrice : was.price };
  if (!meets(side, was.displayPrice as Price, offer)) return [kept];
  if (model.toppedUp.get(order) === ledger.began) return [fresh];
  return order.ambiguous || order.open < ledger.rules.roundLot ? [kept, fresh] : [kept];
}

function misplacedDisplay(order: Order, rows: readonly Shown[], ledger: Ledger): MaybeBreach {
  const display = order.isReserveOrder ? rows.find((row) => !row.isReserve) : undefined;
  const lawful = display ? displayPrices(order, ledger) : [];
  const [due] = lawful;
  if (!display || !due || lawful.some((prices) => isAt(display, prices))) return undefined;
  return breach(
    (ledger.model as MemxModel).toppedUp.get(order) === ledger.began ? "memx.replenish-price" : "memx.slide",
    `${order.id} works at ${money(display.price)} and is displayed at ${money(display.displayPrice)}, and is due ${money(due.price)} and ${money(due.displayPrice)}`,
  );
}

export const MEMX_INVARIANTS: readonly Invariant[] = [
  {
    name: "postOnlyOrderOnlyProvides",
    claim: "A post-only order never trades as the aggressor, on arrival or when it is priced again.",
    clauses: ["memx.post-only"],
    needs: TRADES,
    history: {
      fill: ({ id, terms }, trade, { event }) =>
        terms.postOnly && "id" in event && event.id === id
          ? breach("memx.post-only", `${print(trade)}, and the aggressor ${id} is post-only`)
          : undefined,
    },
    ledger: {
      ...cancelledAsDue((why) => why === "memx.post-only"),
      take: ({ trade, taker }) =>
        taker.terms.postOnly
          ? breach("memx.post-only", `${print(trade)}, and the aggressor ${taker.id} is post-only`)
          : undefined,
      // Between two resting reserve orders the reports do not tell the aggressor, but one of them is.
      report(report, ledger) {
        if (report.type !== "trade" || ledger.market === ledger.before) return undefined;
        const [buy, sell] = [ledger.get(report.buy), ledger.get(report.sell)];
        return buy?.terms.postOnly && sell?.terms.postOnly
          ? breach("memx.post-only", `${print(report)}, and both are post-only`)
          : undefined;
      },
    },
  },
  {
    name: "displayIsOneRowOfARoundLotOrMore",
    claim:
      "A reserve order displays one row, of at most its display size, and of a round lot or more while it has a reserve.",
    clauses: ["memx.replenish", "memx.reserve"],
    needs: BOOK,
    history: {
      listed(order, rows, { rules }) {
        const size = order.terms.displayQty;
        if (!size) return undefined;
        const shown = rows.filter((row) => row.displayPrice !== null).map(({ qty }) => qty);
        const least = rows.length > shown.length ? rules.roundLot : 1;
        if (shown.length === 1 && rows.length <= 2 && shown.every((qty) => qty >= least && qty <= size))
          return undefined;
        return breach(
          "memx.replenish",
          `${order.id} displays ${shown.join(" and ") || "nothing"}, and its display size is ${size}`,
          order,
        );
      },
    },
  },
  {
    name: "displayIsToppedUpExactlyWhenItRunsLow",
    claim:
      "A display shrinks only by trading or once a reduction has taken the reserve, and is topped up in full below a round lot.",
    clauses: ["memx.replenish", "memx.reduce-reserve-first"],
    ledger: {
      shown(order, rows, { event }) {
        if (!order.isReserveOrder || order.ambiguous) return undefined;
        if (rows.length === order.rows.length && rows.every(({ was }) => was)) return undefined;
        const isReduced = event?.type === "replace" && event.id === order.id;
        return breach(
          isReduced ? "memx.reduce-reserve-first" : "memx.replenish",
          `${order.id} is due a display of ${order.displayed}`,
        );
      },
    },
  },
  {
    name: "toppedUpDisplayKeepsItsPrices",
    claim:
      "A reserve order's display slides as any order does, and keeps its prices when topped up unless it would lock the away offer.",
    clauses: ["memx.replenish-price", "memx.slide"],
    ledger: { shown: misplacedDisplay },
  },
  {
    name: "reserveWorksWhereItsDisplayDoes",
    claim: "The reserve of a buy works at the lower of its display's working price and the away offer.",
    clauses: ["memx.reserve-price"],
    ledger: {
      shown({ id, side }, rows, { market, rules }) {
        const [reserve, display] = [rows.find((row) => row.isReserve), rows.find((row) => !row.isReserve)];
        if (!reserve || !display) return undefined;
        const due = rules.ticks.within(side, lessAggressive(side, market.away[side], display.price));
        return reserve.price === due
          ? undefined
          : breach(
              "memx.reserve-price",
              `the reserve of ${id} works at ${money(reserve.price)}, and is due ${money(due)}`,
            );
      },
    },
  },
];
