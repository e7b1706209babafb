import type { Price } from "../../../spec/model/price.js";
import { beyond } from "../../../spec/model/side.js";
import { byRank, byTime, type Ledger } from "../ledger/ledger.js";
import type { Match, VenueModel } from "../ledger/model.js";
import type { Order, Row } from "../ledger/order.js";
import { meets } from "../market.js";

/** The model of a venue where some orders have discretion. All is written for a buy. */
export interface DiscretionModel extends VenueModel {
  hasDiscretion(order: Order): boolean;
  /** The highest price that an aggressor may take at, or null if nothing bounds it. */
  furthest(taker: Order): Price | null;
  /** The highest price that a resting order's discretion reaches for this aggressor, a suspension aside. */
  discretionOf(maker: Order, taker: Order): Price | null;
  /** The clause that suspends an order's discretion, now or once these rows are used up. */
  suspension(order: Order, taken: readonly Row[]): string | null;
}

export const usesDiscretion = ({ order, price: working }: Row, price: Price): boolean =>
  (order.terms.peg !== undefined || order.terms.discretion !== undefined) && beyond(order.side, price, working);

/** The price of a trade with a row that the aggressor reaches, or that must come to meet it. */
export function priceWith(taker: Order, row: Row, model: DiscretionModel): Price | null {
  return model.hasDiscretion(row.order) && !model.reaches(taker, row.price) ? model.furthest(taker) : row.price;
}

/** All that an aggressor of any size would meet, in turn. The caller keeps in `taken` the rows that it would use up. */
export function* matchesFor(taker: Order, ledger: Ledger, taken: readonly Row[] = []): Generator<Match, undefined> {
  const model = ledger.model as DiscretionModel;
  // A peg with no valid price is cancelled before it can take.
  if (taker.terms.peg && model.due(taker).price === null) return;
  const price = model.furthest(taker);
  const rows = ledger.facing(taker.side).sort((a, b) => byRank(a, b) || byTime(a, b));
  const atWorkingPrices = new Set<Row>();
  for (const row of rows) {
    if (!model.reaches(taker, row.price)) break;
    atWorkingPrices.add(row);
    yield { row, price: row.price };
  }
  if (price === null) return;
  for (const row of rows) {
    const { order } = row;
    if (atWorkingPrices.has(row) || !model.hasDiscretion(order) || model.suspension(order, taken)) continue;
    const bound = model.discretionOf(order, taker);
    if (bound !== null && meets(order.side, bound, price) && beyond(order.side, price, row.price))
      yield { row, price, why: "common.discretion" };
  }
}
