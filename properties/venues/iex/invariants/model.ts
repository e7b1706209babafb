import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { matchesFor } from "../../../invariants/discretion/matches.js";
import type { Turn } from "../../../invariants/ledger/checks.js";
import type { Match, Refusals } from "../../../invariants/ledger/model.js";
import type { Order, Row } from "../../../invariants/ledger/order.js";
import { PegModel } from "./peg-model.js";
import { refusalsAtIex } from "./refusals.js";

/** The least that an order with this much open will trade. */
export const minimumAt = (open: number, { terms }: Order): number => Math.min(open, terms.minQty ?? 0);

/** It trades only with orders that each meet its minimum. */
export const needsEach = ({ terms }: Order): boolean => (terms.minQtyMethod ?? "composite") !== "composite";

export const isOwn = ({ terms }: Order, maker: Order): boolean =>
  terms.selfTrade !== undefined && terms.account !== undefined && terms.account === maker.terms.account;

/** What anti-internalization takes off the aggressor, and off the resting order. */
function cutsOf({ terms: { selfTrade } }: Order, newest: number, oldest: number): [number, number] {
  const smaller = Math.min(newest, oldest);
  if (selfTrade === "decrement") return [smaller, smaller];
  if (selfTrade === "cancelSmallest") return [newest === smaller ? newest : 0, oldest === smaller ? oldest : 0];
  return [selfTrade === "cancelOldest" ? 0 : newest, selfTrade === "cancelNewest" ? 0 : oldest];
}

const isSpent = ({ terms }: Order, open: number): boolean =>
  terms.minQtyMethod === "cancelRemaining" && open < (terms.minQty ?? 0);

/** Adds minimum quantity, anti-internalization and the recheck. */
export class IexModel extends PegModel {
  override foresees = this.ledger.rules.signalEndsOnPriceChange;
  /** The aggressor, if all that it can take falls short of its composite minimum. */
  fallsShort: Order | null = null;
  private turn: Turn | null = null;

  override refusals(terms: OrderEvent): Refusals {
    return refusalsAtIex(terms, this.ledger.rules, terms.peg !== undefined && !this.nbbo.isWholeNow);
  }

  override enter(order: Order): void {
    const { peg, minQty, selfTrade } = order.terms;
    this.foresees ||= (peg ?? minQty ?? selfTrade) !== undefined;
    super.enter(order);
  }

  override beforeLift(): void {
    for (const order of this.ledger.orders) if (isSpent(order, order.open)) order.cancelDue ??= "iex.min-qty-reduced";
    super.beforeLift();
  }

  override passesOver(taker: Order, { order }: Row): boolean {
    return taker.open < minimumAt(order.open, order);
  }

  override nextMatch(taker: Order): Match | undefined {
    if (!this.foresees) return super.nextMatch(taker);
    if (taker === this.fallsShort) return undefined;
    for (const match of matchesFor(taker, this.ledger)) {
      if (this.passesOver(taker, match.row)) continue;
      return needsEach(taker) && match.row.qty < minimumAt(taker.open, taker) ? undefined : match;
    }
    return undefined;
  }

  override tradeClause(taker: Order): string | null {
    return (this.foresees && this.nextMatch(taker)?.why) || null;
  }

  /** One self-trade is prevented at a time, and the next waits for its reports. */
  override seek(turn: Turn): void {
    const taker = turn.order;
    if (turn !== this.turn) this.sizeUp(taker);
    this.turn = turn;
    if (!taker.terms.selfTrade || this.ledger.orders.some((order) => order.cancelDue || order.unreported)) return;
    const maker = this.nextMatch(taker)?.row.order;
    if (!maker || !isOwn(taker, maker)) return;
    const [offNewest, offOldest] = cutsOf(taker, taker.open, maker.open);
    this.cut(taker, offNewest, taker === this.rechecking);
    this.cut(maker, offOldest, true);
  }

  override hit({ order }: Row): void {
    if (order.open > 0 && isSpent(order, order.open)) order.cancelDue = "iex.min-qty-cancel-remaining";
  }

  override sold(_price: Price, taker?: Order | null): void {
    if (taker && taker.open > 0 && isSpent(taker, taker.open)) taker.cancelDue = "iex.min-qty-cancel-remaining";
  }

  override recheck(): Order | undefined {
    this.signals.watchQuotes(true);
    const pegs = this.ledger.orders.filter(
      (order) =>
        order.terms.peg === "discretionary" && !this.suspension(order) && !this.nbbo.seenBy(order.side)?.isLocked,
    );
    for (const peg of pegs.sort((a, b) => a.time - b.time)) {
      this.rechecking = peg;
      this.sizeUp(peg);
      if (this.nextMatch(peg)) return peg;
    }
    this.rechecking = null;
    return undefined;
  }

  /** Only a FOK or a composite minimum asks, and neither stops at a small order. */
  protected override fillable(taker: Order): number {
    let [open, traded] = [taker.open, 0];
    // Once a short sale has taken part of our own NBB, it counts on no discretion.
    const isNbbOurs = ![null, this.ledger.market.away.sell].includes(this.shortFloor(taker));
    let lowersNbb = false;
    for (const { row, why } of matchesFor(taker, this.ledger)) {
      if (why && lowersNbb) break;
      if (open < minimumAt(row.qty, row.order)) continue;
      const fill = isOwn(taker, row.order) ? 0 : Math.min(open, row.qty);
      lowersNbb ||= isNbbOurs && fill > 0 && row.displayPrice !== null;
      open -= fill || cutsOf(taker, open, row.qty)[0];
      traded += fill;
      if (open === 0) break;
    }
    return traded;
  }

  private sizeUp(taker: Order): void {
    const minimum = needsEach(taker) ? 0 : minimumAt(taker.open, taker);
    this.fallsShort = minimum > 0 && this.fillable(taker) < minimum ? taker : null;
  }

  private cut(order: Order, qty: number, isOnBook: boolean): void {
    if (qty === order.open) order.cancelDue = "iex.anti-internalization";
    if (qty === order.open || qty === 0) return;
    order.open -= qty;
    for (const row of order.rows) row.qty -= qty;
    if (isOnBook) order.unreported = "iex.anti-internalization-decrement";
    if (isSpent(order, order.open)) order.cancelDue = "iex.min-qty-reduced";
  }
}
