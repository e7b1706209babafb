import type { Price } from "../../../spec/model/price.js";
import type { Params } from "../../../spec/model/settings.js";
import { lessAggressive } from "../../../spec/model/side.js";
import type { Match } from "../ledger/model.js";
import type { Order, Row } from "../ledger/order.js";
import { passes } from "../market.js";
import type { Restatement } from "../restatement.js";
import { SlidingModel } from "../sliding.js";
import { EQUITY_TICKS } from "../ticks.js";
import { type DiscretionModel, matchesFor, priceWith } from "./matches.js";
import { heldTo } from "./prices.js";

/** A venue that slides its limit orders, and on which some orders have discretion. */
export abstract class SlidingDiscretionModel extends SlidingModel implements DiscretionModel {
  abstract hasDiscretion(order: Order): boolean;

  /** How far the discretion of an order that has some goes now, the away quote and a suspension aside. */
  protected abstract boundOf(order: Order): Price | null;

  suspension(_order: Order, _taken: readonly Row[]): string | null {
    return null;
  }

  override enter(order: Order): void {
    this.foresees ||= this.hasDiscretion(order);
    super.enter(order);
  }

  furthest(taker: Order): Price | null {
    return heldTo(taker.side, this.reachOf(taker), taker.terms.iso ? null : this.offer(taker));
  }

  discretionOf(maker: Order): Price | null {
    const bound = this.boundOf(maker);
    return bound && lessAggressive(maker.side, this.offer(maker), bound);
  }

  override reaches(order: Order, price: Price): boolean {
    return !passes(order.side, price, this.furthest(order));
  }

  override tradePrice(taker: Order, row: Row): Price | null {
    return priceWith(taker, row, this);
  }

  override nextMatch(taker: Order): Match | undefined {
    return this.foresees ? matchesFor(taker, this.ledger).next().value : super.nextMatch(taker);
  }

  override tradeClause(taker: Order): string | null {
    return this.nextMatch(taker)?.why ?? null;
  }

  protected override fillable(taker: Order): number {
    const taken: Row[] = [];
    for (const { row } of matchesFor(taker, this.ledger, taken)) taken.push(row);
    return taken.reduce((sum, { qty }) => sum + qty, 0);
  }

  /** How far it takes when it uses no discretion. */
  protected ceilingOf({ ceiling }: Order): Price | null {
    return ceiling;
  }

  private reachOf(order: Order): Price | null {
    const arrives = order.price === null && this.ledger.rules.discretionOnArrival;
    const extended = arrives && this.hasDiscretion(order) && !this.suspension(order, []) ? this.boundOf(order) : null;
    return extended ?? this.ceilingOf(order);
  }
}

/** The restatement of such a venue. `refusals` is its own clauses that reject an order. */
export const restatementOf = (
  model: Restatement["model"],
  refusals: readonly string[],
  { defaults, traits }: { defaults?: Params; traits?: Restatement["traits"] } = {},
): Restatement => ({
  defaults: () => ({
    roundLot: 100,
    reduceKeepsPriority: true,
    priceSliding: "display",
    discretionOnArrival: true,
    ...defaults,
  }),
  ticks: () => EQUITY_TICKS,
  traits: { slides: true, slideClause: "common.slide", ...traits },
  model,
  statedBy: { neverNewlyLocksProtectedQuote: ["common.slide"], isRejectedExactlyWhenARuleSaysSo: refusals },
  isSymmetric: true,
});
