import type { News } from "../market/events.js";
import type { Price } from "../market/price.js";
import type { Settings } from "../market/settings.js";
import { type BySide, lessAggressive, opposite, type Side } from "../market/side.js";
import type { Facts } from "./chart.js";
import type { Rule } from "./citing.prose.js";
import { common } from "./clauses.prose.js";
import type { Desk, Gauge } from "./desk.js";
import type { Order } from "./order.js";
import { type Ticks, tickBehind, tickWithin } from "./ticks.js";

/** What the venues that protect other markets' quotes have in common. */
export abstract class ProtectedMarket {
  /** The away bid and offer. */
  away: BySide<Price | null> = { buy: null, sell: null };
  /** For a buy, the away offer. */
  readonly awayQuote: Gauge;

  constructor(
    readonly desk: Desk,
    readonly settings: Settings,
    readonly ticks: Ticks,
  ) {
    this.awayQuote = desk.gauge((side) => this.away[opposite(side)]);
  }

  hear(news: News): void {
    if (news.type === "away") this.away = { buy: news.bid, sell: news.ask };
  }

  barrier(order: Order, price: Price): Rule | undefined {
    return !order.terms.iso && this.awayQuote.isCrossedBy(order.side, price) ? common.noTradeThrough : undefined;
  }

  /** For a buy, the NBB: the better of the away bid and our own, which leaves out the order `without`. */
  nationalBest(side: Side, without?: string): Price | null {
    return lessAggressive(opposite(side), this.away[side], this.ownBest(side, without));
  }

  /** The best price at which what is displayed there or better adds up to a round lot. */
  private ownBest(side: Side, without?: string): Price | null {
    let size = 0;
    for (const slice of this.desk.displayed(side)) {
      if (slice.order.terms.id !== without) size += slice.qty;
      if (size >= this.settings.roundLot) return slice.working;
    }
    return null;
  }

  /** For a buy, `price`, or the gauge's level if that is lower. */
  heldAt(gauge: Gauge, side: Side, price: Price | null): Price | null {
    return price && gauge.isCrossedBy(side, price) ? tickWithin(this.ticks, side, gauge.level(side) as Price) : price;
  }

  /** For a buy, `price`, or one tick below the gauge's level if it would lock or cross it. */
  heldBehind(gauge: Gauge, side: Side, price: Price | null): Price | null {
    return price && gauge.isMetBy(side, price) ? tickBehind(this.ticks, side, gauge.level(side) as Price) : price;
  }
}

export const PROTECTION_FACTS = {
  /** It was displayed first, and the away quote has come to lock or cross it. */
  standsItsGround: ({ order, display }, market) => display !== null && market.awayQuote.isMetBy(order.side, display),
  meetsAwayQuote: ({ order }, market) => market.awayQuote.isMetBy(order.side, order.ceiling as Price),
} satisfies Facts<ProtectedMarket>;
