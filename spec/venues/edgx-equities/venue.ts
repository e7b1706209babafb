import type { Rule } from "../../common/citing.prose.js";
import { pegRules } from "../../common/discretion/clauses.prose.js";
import { Discretion, type DiscretionType } from "../../common/discretion/discretion.js";
import { DiscretionMarket } from "../../common/discretion/market.js";
import { hasNbbo, PeggedQuote } from "../../common/discretion/pegs.js";
import { isImmediate, type Order, type Placement, type Slice } from "../../common/order.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { lessAggressive } from "../../model/side.js";
import { edgx } from "./clauses.prose.js";
import { Qdp } from "./qdp.js";

export class Edgx extends DiscretionMarket implements Venue {
  readonly peggedQuote = new PeggedQuote(this);
  readonly qdp = new Qdp(this);
  readonly discretion: Discretion = new Discretion(this, [
    this.mdo(false),
    { ...this.mdo(true), suspension: this.qdp },
  ]);

  get memory(): unknown {
    return [this.away, this.qdp.began];
  }

  hasDiscretion({ peg }: OrderEvent): boolean {
    return peg !== undefined;
  }

  refusal(terms: OrderEvent): Rule | undefined {
    if (terms.peg === undefined) return terms.qdp || terms.pegOffset !== undefined ? pegRules.pegUnsuited : undefined;
    // An ISO is always IOC, so this refuses it too.
    if (isImmediate(terms)) return edgx.mdoTerms;
    return hasNbbo(this) ? undefined : pegRules.pegNoQuote;
  }

  override place(slice: Slice): Placement | null {
    return slice.order.terms.peg ? placedAt(slice, this.pegged(slice.order)) : super.place(slice);
  }

  override reach(order: Order): Price | null {
    return super.reach(order) ?? (order.terms.peg ? this.pegged(order) : null);
  }

  executed(maker: Slice, qty: number): void {
    this.qdp.executed(maker, qty);
  }

  beforeRepricing(): void {
    this.peggedQuote.refresh();
  }

  /** 11.8(g). The NBB plus the offset, and no higher than the midpoint. */
  private pegged(order: Order): Price | null {
    const { side, terms } = order;
    const quote = this.peggedQuote;
    const offset = terms.pegOffset ?? (terms.qdp ? -1 : 0);
    return quote.withinLimit(order, offset, () => {
      const price = quote.offset(side, offset);
      return quote.atMostNbo(side, price && offset > 0 ? lessAggressive(side, price, quote.midpoint(side)) : price);
    });
  }

  private mdo(withQdp: boolean): DiscretionType {
    const quote = this.peggedQuote;
    return {
      has: ({ terms }) => terms.peg !== undefined && (terms.qdp === true) === withQdp,
      bound: (side) => (quote.leavesRoom(side) ? quote.midpoint(side) : null),
    };
  }
}
