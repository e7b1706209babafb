import { MAX_PRICE, type Price } from "../../model/price.js";
import { type BySide, lessAggressive, opposite, type Side } from "../../model/side.js";
import type { PriceTrigger } from "../context.js";
import type { Order } from "../order.js";
import type { ProtectedMarket } from "../protection.js";
import { ticksAhead } from "./tick-steps.js";

/** A peg needs both sides of the NBBO. */
export const hasNbbo = (market: ProtectedMarket): boolean =>
  market.nationalBest("buy") !== null && market.nationalBest("sell") !== null;

/**
 * The NBBO as pegs see it, written for a buy. It stands still while an aggressor trades and while orders are lifted.
 * A resting peg asks no more than it must, so that it is woken only when its price may change.
 */
export class PeggedQuote {
  private quotes!: BySide<Price | null>;
  private readonly bid: PriceTrigger;
  private readonly offer: PriceTrigger;

  constructor(private readonly market: ProtectedMarket) {
    this.bid = market.context.trigger((side) => this.quotes[side]);
    this.offer = market.context.trigger((side) => this.quotes[opposite(side)]);
    this.refresh();
  }

  refresh(): void {
    this.quotes = { buy: this.market.nationalBest("buy"), sell: this.market.nationalBest("sell") };
  }

  isWhole(side: Side): boolean {
    const atAnyPrice = (side === "buy" ? MAX_PRICE : 0) as Price;
    return this.bid.isMetBy(side, atAnyPrice) && this.offer.isMetBy(side, atAnyPrice);
  }

  nbb(side: Side): Price {
    return this.bid.level(side) as Price;
  }

  nbo(side: Side): Price {
    return this.offer.level(side) as Price;
  }

  isLocked(side: Side): boolean {
    return this.offer.isMetBy(side, this.nbb(side));
  }

  /** Exact, so it may be half a tick. */
  midpoint(side: Side): Price {
    const middle = (this.nbb(side) + this.nbo(side)) / 2;
    return (side === "buy" ? Math.floor(middle) : Math.ceil(middle)) as Price;
  }

  /** The NBB, moved by a number of ticks. */
  offset(side: Side, ticks: number): Price | null {
    return ticksAhead(this.market.ticks, side, this.nbb(side), ticks);
  }

  atMostNbo(side: Side, price: Price | null): Price | null {
    return this.market.heldAt(this.offer, side, price);
  }

  /** What `pegged` gives, or the order's limit if that is lower. `offset` is as far below the NBB as it may peg. */
  withinLimit({ side, limit }: Order, offset: number, pegged: () => Price | null): Price | null {
    const room = limit && ticksAhead(this.market.ticks, side, limit, Math.max(0, -offset));
    if (room && !this.bid.isMetBy(side, room) && !this.offer.isMetBy(side, room)) return limit;
    const price = pegged();
    return price && lessAggressive(side, price, limit);
  }

  /** Whether pegs may use discretion at all. */
  leavesRoom(side: Side): boolean {
    return this.isWhole(side) && !this.isLocked(side);
  }
}
