import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { type BySide, lessAggressive, opposite } from "../../../spec/model/side.js";
import { asPlaced } from "../../invariants/discretion/invariants.js";
import { cappedPeg, Nbbo, ticksAhead } from "../../invariants/discretion/prices.js";
import { SlidingDiscretionModel } from "../../invariants/discretion/sliding-model.js";
import type { Refusals } from "../../invariants/ledger/model.js";
import type { Order, Row } from "../../invariants/ledger/order.js";
import { isImmediate, passes } from "../../invariants/market.js";
import { type Slid, slidingCitations } from "../../invariants/sliding.js";

const QDP_NS = 2_000_000;

export class EdgxModel extends SlidingDiscretionModel {
  override readonly citations = {
    ...slidingCitations(this.slideClause),
    "edgx-equities.mdo": asPlaced,
    "edgx-equities.mdo-offset": asPlaced,
    "common.peg-locked": asPlaced,
  };
  private readonly nbbo = new Nbbo(this.ledger);
  /** The first nanosecond at which QDP is not in effect. */
  private readonly protectedUntil: BySide<number> = { buy: 0, sell: 0 };

  override refusals(terms: OrderEvent): Refusals {
    return [
      terms.peg && (isImmediate(terms) || terms.iso) && "edgx-equities.mdo-terms",
      !terms.peg && (terms.qdp || terms.pegOffset !== undefined) && "common.peg-unsuited",
      terms.peg && !this.nbbo.isWholeNow && "common.peg-no-quote",
    ];
  }

  override enter(order: Order): void {
    if (order.terms.peg) this.nbbo.look();
    super.enter(order);
  }

  override beforeLift(): void {
    this.nbbo.look();
  }

  override due(order: Order): Slid {
    const { side, limit, terms } = order;
    const quote = terms.peg && this.nbbo.seenBy(side);
    if (!quote) return super.due(order);
    const isOffsetByQdp = terms.qdp === true && terms.pegOffset === undefined;
    const offset = ticksAhead(side, quote.nbb, isOffsetByQdp ? -1 : (terms.pegOffset ?? 0));
    const price = cappedPeg(side, offset && lessAggressive(side, offset, quote.midpoint), quote, limit);
    const why = isOffsetByQdp ? "edgx-equities.mdo-offset" : "edgx-equities.mdo";
    return { price, displayPrice: null, why: quote.isLocked ? "common.peg-locked" : why };
  }

  override hit(row: Row, qty: number): void {
    const { now, rules } = this.ledger;
    if (this.depletes(row, qty, [])) this.protectedUntil[row.order.side] = now + QDP_NS + Number(rules.qdpIncludesEdge);
  }

  hasDiscretion({ terms }: Order): boolean {
    return terms.peg !== undefined;
  }

  override suspension({ side, terms }: Order, taken: readonly Row[]): string | null {
    if (!terms.qdp) return null;
    const wouldBegin = taken.some((row, at) => this.depletes(row, row.qty, taken.slice(0, at + 1)));
    return wouldBegin || this.ledger.now < this.protectedUntil[side] ? "edgx-equities.qdp" : null;
  }

  protected boundOf({ side, limit }: Order): Price | null {
    const quote = this.nbbo.seenBy(side);
    return quote && !quote.isLocked ? lessAggressive(side, limit, quote.midpoint) : null;
  }

  protected override ceilingOf(order: Order): Price | null {
    return order.terms.peg ? this.due(order).price : order.ceiling;
  }

  /** Whether a trade with this row starts QDP, once the rows in `gone` have left the book. */
  private depletes({ order: { side }, displayPrice }: Row, qty: number, gone: readonly Row[]): boolean {
    if (displayPrice === null) return false;
    const { roundLot, qdpTrigger } = this.ledger.rules;
    let left = 0;
    for (const row of this.ledger.facing(opposite(side))) {
      if (row.displayPrice === null || gone.includes(row)) continue;
      if (passes(side, row.displayPrice, displayPrice)) return false;
      if (row.displayPrice === displayPrice) left += row.qty;
    }
    return (qdpTrigger === "size-left" ? left : qty) < roundLot;
  }
}
