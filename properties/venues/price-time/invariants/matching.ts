import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { rank, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order, Row } from "../../../invariants/ledger/order.js";
import { passes } from "../../../invariants/market.js";
import type { Rules } from "../../../invariants/rules.js";

/** The price under which the ledger keeps a market order that rests: past every limit. */
export const pastEveryLimit = (side: Side): Price => rank(side, Number.MAX_SAFE_INTEGER as Price) as Price;

/** How an aggressor is kept from trading with `other`, if it is. */
export function prevention(taker: OrderEvent, other: OrderEvent, { selfTradeMode }: Rules): OrderEvent["selfTrade"] {
  if (taker.account === undefined || taker.account !== other.account) return undefined;
  return selfTradeMode === "instruction" ? taker.selfTrade : selfTradeMode;
}

export const isTooSmallFor = (open: number, { order }: Row): boolean => order.terms.aon === true && open < order.open;

/** Where a row comes among those of its price, as numbers that are compared in turn. */
function placeOf(row: Row, taker: Order, rules: Rules): [group: number, within: number] {
  const { order, isReserve, time } = row;
  const isProRata = rules.allocation === "pro-rata";
  const within = isProRata && !order.terms.aon ? Number(!prevention(taker.terms, order.terms, rules)) : time;
  if (order.isHidden && order.limit !== null && !rules.hiddenKeepsPriority) return [2, within];
  if (isProRata) return [Number(order.terms.aon === true), within];
  if (!isReserve) return [0, time];
  // A reserve trades where its new slices go.
  return rules.sliceKeepsPriority ? [0, (order.rows.find((other) => other !== row) as Row).time] : [1, time];
}

/** All that an order could trade at once, in the rows that it `reaches`. */
export function tradableBy(taker: Order, reaches: (row: Row) => boolean, ledger: Ledger): number {
  const { rules } = ledger;
  const rows = ledger
    .facing(taker.side)
    .filter(reaches)
    .map((row) => ({ row, place: placeOf(row, taker, rules) }))
    .sort(
      (a, b) =>
        rank(taker.side, a.row.price) - rank(taker.side, b.row.price) ||
        a.place[0] - b.place[0] ||
        a.place[1] - b.place[1],
    );
  let open = taker.open;
  for (const { row } of rows) {
    if (isTooSmallFor(open, row)) continue;
    const mode = prevention(taker.terms, row.order.terms, rules);
    if (!mode) open -= Math.min(open, row.qty);
    else if (mode !== "cancelOldest") break;
  }
  return taker.open - open;
}

/** Whether a post-only order meets anything that it may not rest beside. */
export function wouldTake({ side, price }: OrderEvent, open: number, ledger: Ledger): boolean {
  const { postOnlyMeetsHidden: convention } = ledger.rules;
  const isLetPass = ({ order }: Row): boolean =>
    order.isHidden &&
    order.limit !== null &&
    (convention === "cross" || (convention === "lock" && order.limit === price));
  return ledger
    .facing(side)
    .some((row) => !passes(side, row.price, price ?? null) && !isTooSmallFor(open, row) && !isLetPass(row));
}
