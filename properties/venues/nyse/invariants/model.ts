import type { MarketUpdate, OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { RestingReport } from "../../../../spec/model/reports.js";
import { opposite } from "../../../../spec/model/side.js";
import { childrenOf } from "../../../invariants/ledger/ledger.js";
import { type Due, type Refusals, VenueModel } from "../../../invariants/ledger/model.js";
import type { Order, Row } from "../../../invariants/ledger/order.js";
import { isHidden, isLit, meets, passes } from "../../../invariants/market.js";
import { CITATIONS } from "./citations.js";
import { pricesOnArrival } from "./prices.js";

export class NyseModel extends VenueModel {
  override readonly citations = CITATIONS;
  // One report stands for a whole reserve order, whose children and reserve are lifted one by one.
  override readonly showsLifts = false;

  override refusals({ side, price, tif = "day", alo, displayQty = 0, qty }: OrderEvent): Refusals {
    const { roundLot, clauses, takesWholeDisplay } = this.ledger.rules;
    const isDayLimit = price !== undefined && tif === "day";
    const isReserve = displayQty > 0 && displayQty < qty;
    return [
      tif === "fok" && "nyse.no-fok",
      price === undefined && tif !== "day" && "nyse.market-terms",
      price === undefined && this.ledger.quote(opposite(side)) === null && "nyse.market-quote",
      displayQty >= qty && !takesWholeDisplay && "nyse.whole-display",
      alo && !isDayLimit && "nyse.alo-terms",
      isReserve && !isDayLimit && "nyse.reserve-terms",
      isReserve && displayQty % roundLot !== 0 && "nyse.reserve-lots",
      isReserve && alo && clauses.has("nyse.no-alo-reserve") && "nyse.no-alo-reserve",
    ];
  }

  override tradeClause({ isAlo }: Order): string | null {
    return isAlo ? "nyse.alo-takes" : null;
  }

  /** Its own invariants judge both prices of every row. */
  override mayDisplay(): boolean {
    return true;
  }

  override onUpdate(update: MarketUpdate): void {
    if (update.type !== "away") return;
    for (const order of this.ledger.orders)
      for (const row of order.rows) {
        if (row.displayPrice === null || isLit(row) || !this.standsAt(order, row.displayPrice)) continue;
        row.price = row.displayPrice;
        order.unreported = "nyse.work-at-display";
      }
  }

  /** A child that is cut in mid-sweep may have the order cancelled before the aggressor has finished. */
  override hit({ order }: Row): void {
    const { ledger } = this;
    if (!ledger.rules.replenishesInMidSweep || ledger.market !== ledger.before || !this.runsLow(order)) return;
    if (ledger.facing(order.side).every((row) => passes(order.side, row.price, order.limit)))
      order.cancelDue ??= this.misfit(order);
  }

  override restate(order: Order, { price, displayPrice }: RestingReport): void {
    const { reserve } = order;
    if (!reserve || order.ambiguous || !this.runsLow(order)) return;
    const [, later] = childrenOf(order);
    if (later) {
      reserve.qty += later.qty;
      order.takeFrom(later, later.qty);
    }
    order.cutChild(reserve, price, displayPrice, ++this.ledger.moment);
  }

  override reaches(order: Order, price: Price): boolean {
    return super.reaches(order, price) && !(order.isAlo && price === order.limit);
  }

  /** An ALO or a reserve order is judged when the book is known, since its price hangs on rows that reports leave out. */
  override due(order: Order): Due {
    if (order.isAlo || order.isReserveOrder) return { price: order.price, why: "", isOpen: true };
    const displayPrice = order.rows[0]?.displayPrice ?? null;
    if (displayPrice !== null && this.standsAt(order, displayPrice))
      return { price: displayPrice, why: "nyse.work-at-display" };
    const { price } = pricesOnArrival(order, !order.isHidden, false, this.ledger);
    return {
      price,
      why: order.isHidden ? "nyse.non-displayed" : order.anew ? "nyse.non-routable" : "nyse.follow",
    };
  }

  override misfit(order: Order): string | null {
    const { terms, limit, rows } = order;
    const isLocked = terms.alo === true && this.facesDisplayAtLimit(order);
    const { price, displayPrice } = pricesOnArrival(order, !isHidden(terms), isLocked, this.ledger);
    const stands = rows.some((row) => row.displayPrice !== null && this.standsAt(order, row.displayPrice));
    if (stands && !order.ambiguous && !this.runsLow(order)) return null;
    if (price === null) return "common.no-valid-price";
    return terms.cancelIfRepriced && displayPrice !== null && displayPrice !== limit
      ? "common.cancel-if-repriced"
      : null;
  }

  /** A reserve order's rows keep their old prices until the book is known, so its reports count as well. */
  private facesDisplayAtLimit({ side, limit, rows }: Order): boolean {
    const { ledger } = this;
    if (ledger.facing(side).some((row) => row.price === limit && isLit(row))) return true;
    const movedThere = ({ statements }: Order): boolean =>
      statements.some(({ price, displayPrice }) => price === limit && displayPrice === limit);
    return rows.length > 0 && ledger.orders.some((other) => other.side !== side && movedThere(other));
  }

  private runsLow(order: Order): boolean {
    return order.reserve !== undefined && order.displayed < this.ledger.rules.roundLot;
  }

  private standsAt({ side }: Order, displayPrice: Price): boolean {
    return meets(side, displayPrice, this.ledger.market.away[side]);
  }
}
