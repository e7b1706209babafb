import type { Price } from "../../../../spec/model/price.js";
import { lessAggressive } from "../../../../spec/model/side.js";
import { type DiscretionModel, priceWith } from "../../../invariants/discretion/matches.js";
import { cappedPeg, heldTo, Nbbo, type PeggedTo, ticksAhead } from "../../../invariants/discretion/prices.js";
import type { Due } from "../../../invariants/ledger/model.js";
import type { Order, Row } from "../../../invariants/ledger/order.js";
import { meets } from "../../../invariants/market.js";
import { LimitOrderModel } from "./limit-order-model.js";

/** Adds the four pegs and their discretion. */
export class PegModel extends LimitOrderModel implements DiscretionModel {
  /** The Discretionary Peg whose turn it is to recheck the book. */
  rechecking: Order | null = null;
  protected readonly nbbo = new Nbbo(this.ledger);

  override enter(order: Order): void {
    if (order.terms.peg) {
      this.nbbo.look();
      if (this.due(order).price === null) order.cancelDue ??= "common.no-valid-price";
    }
    super.enter(order);
  }

  override beforeLift(): void {
    this.rechecking = null;
    if (!this.foresees) return;
    this.nbbo.look();
    this.signals.watchQuotes(false);
  }

  override nextTimer(): number {
    return this.foresees ? Math.min(super.nextTimer(), this.signals.nextEnd) : super.nextTimer();
  }

  override due(order: Order): Due {
    const quote = order.terms.peg && this.nbbo.seenBy(order.side);
    if (!quote) return super.due(order);
    const pegged = this.pegged(order, quote);
    const price = pegged && this.dueUnder(pegged, order).price;
    if (price !== pegged) return { price, why: "iex.peg-bounds" };
    if (quote.isLocked) return { price, why: this.hasDiscretion(order) ? "iex.peg-locked" : "common.peg-locked" };
    return { price, why: `iex.${order.terms.peg}-peg` };
  }

  override reachOf(order: Order): Price | null {
    const quote = order.terms.peg && this.nbbo.seenBy(order.side);
    if (!quote) return super.reachOf(order);
    return (this.takesWithDiscretion(order) ? this.boundOf(order) : null) ?? this.pegged(order, quote);
  }

  override tradePrice(taker: Order, row: Row): Price | null {
    return priceWith(taker, row, this);
  }

  hasDiscretion({ terms }: Order): boolean {
    return terms.peg === "primary" || terms.peg === "discretionary";
  }

  furthest(taker: Order): Price | null {
    const { side, terms } = taker;
    const { market, rules } = this.ledger;
    const price = heldTo(
      side,
      heldTo(side, this.reachOf(taker), terms.iso ? null : market.away[side]),
      market.band[side],
    );
    const floor = this.shortFloor(taker);
    return floor !== null && meets(side, price ?? floor, floor) ? rules.ticks.behind(side, floor) : price;
  }

  discretionOf(maker: Order, taker: Order): Price | null {
    const { side, isShort } = maker;
    const { ledger } = this;
    const { away, band, ssr } = ledger.market;
    const bound = taker === this.rechecking && !ledger.rules.recheckMeetsDiscretion ? null : this.boundOf(maker);
    if (bound === null) return null;
    const floor = isShort && ssr ? ledger.quote("buy", ledger.market, taker) : null;
    const bounds = [away[side], band[side], floor && ((floor + 1) as Price)];
    return bounds.reduce((least: Price, other) => lessAggressive(side, other, least), bound);
  }

  suspension({ side }: Order): string | null {
    return this.signals.on(side) && "iex.discretion-suspended";
  }

  private takesWithDiscretion(order: Order): boolean {
    if (order.price !== null) return order === this.rechecking;
    return order.terms.peg === "discretionary" || (this.ledger.rules.discretionOnArrival && !this.suspension(order));
  }

  /** How far the NBBO and its limit let its discretion go. */
  private boundOf(order: Order): Price | null {
    const quote = this.nbbo.seenBy(order.side);
    if (!quote || quote.isLocked || !this.hasDiscretion(order)) return null;
    return lessAggressive(order.side, order.limit, order.terms.peg === "primary" ? quote.nbb : quote.midpoint);
  }

  private pegged({ side, terms, limit }: Order, quote: PeggedTo): Price | null {
    const { nbb, nbo, midpoint } = quote;
    if (terms.peg === "midpoint") return cappedPeg(side, midpoint, quote, limit);
    if (terms.peg === "offset") return cappedPeg(side, ticksAhead(side, nbb, terms.pegOffset ?? 0), quote, limit);
    return cappedPeg(side, this.ledger.rules.ticks.behind(side, lessAggressive(side, nbb, nbo)), quote, limit);
  }
}
