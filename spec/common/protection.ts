import type { MarketUpdate } from "../model/events.js";
import type { Price } from "../model/price.js";
import type { Settings } from "../model/settings.js";
import { type BySide, lessAggressive, opposite, type Side } from "../model/side.js";
import type { Facts } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import { common } from "./clauses.prose.js";
import type { PriceTrigger, VenueContext } from "./context.js";
import type { Order, Slice } from "./order.js";
import { type Ticks, tickBehind, tickWithin } from "./ticks.js";

/** What the venues that protect other markets' quotes have in common. */
export abstract class ProtectedMarket {
  /** The away bid and offer. */
  away: BySide<Price | null> = { buy: null, sell: null };
  /** For a buy, the away offer. */
  readonly awayQuote: PriceTrigger;

  constructor(
    readonly context: VenueContext,
    readonly settings: Settings,
    readonly ticks: Ticks,
  ) {
    this.awayQuote = context.trigger((side) => this.away[opposite(side)]);
  }

  onUpdate(update: MarketUpdate): void {
    if (update.type === "away") this.away = { buy: update.bid, sell: update.ask };
  }

  barrier(order: Order, price: Price): Rule | undefined {
    return !order.terms.iso && this.awayQuote.isCrossedBy(order.side, price) ? common.noTradeThrough : undefined;
  }

  /** For a buy, the highest price that it may take at. Null if nothing bounds it. */
  furthestFor(order: Order): Price | null {
    const reach = this.reach?.(order) ?? order.ceiling;
    return order.terms.iso ? reach : this.boundedBy(this.awayQuote, order.side, reach);
  }

  reach?(order: Order): Price | null;

  /** As `heldAt`, for a price that may be unbounded. */
  protected boundedBy(trigger: PriceTrigger, side: Side, price: Price | null): Price | null {
    const level = trigger.level(side);
    return this.heldAt(trigger, side, price ?? (level && tickWithin(this.ticks, side, level)));
  }

  /** For a buy, the NBB: the better of the away bid and our own, which leaves out the order `without`. */
  nationalBest(side: Side, without?: string): Price | null {
    return lessAggressive(opposite(side), this.away[side], this.ownBest(side, without));
  }

  /** The best price at which what is displayed there or better adds up to a round lot. */
  ownBest(side: Side, without?: string): Price | null {
    let size = 0;
    for (const slice of this.quoting(side)) {
      if (slice.display !== null && slice.order.terms.id !== without) size += slice.qty;
      if (size >= this.settings.roundLot) return slice.display;
    }
    return null;
  }

  /** In priority order, at least the slices that are displayed. */
  protected quoting(side: Side): Iterable<Slice> {
    return this.context.displayed(side);
  }

  /** For a buy, `price`, or the trigger's level if that is lower. */
  heldAt(trigger: PriceTrigger, side: Side, price: Price | null): Price | null {
    return price && trigger.isCrossedBy(side, price)
      ? tickWithin(this.ticks, side, trigger.level(side) as Price)
      : price;
  }

  /** For a buy, `price`, or one tick below the trigger's level if it would lock or cross it. */
  heldBehind(trigger: PriceTrigger, side: Side, price: Price | null): Price | null {
    return price && trigger.isMetBy(side, price) ? tickBehind(this.ticks, side, trigger.level(side) as Price) : price;
  }
}

export const PROTECTION_FACTS = {
  /** It was displayed first, and the away quote has come to lock or cross it. */
  standsItsGround: ({ order, display }, market) => display !== null && market.awayQuote.isMetBy(order.side, display),
  meetsAwayQuote: ({ order }, market) => market.awayQuote.isMetBy(order.side, order.ceiling as Price),
} satisfies Facts<ProtectedMarket>;
