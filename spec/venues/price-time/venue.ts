import type { Rule } from "../../common/citing.prose.js";
import { common } from "../../common/clauses.prose.js";
import type { VenueContext } from "../../common/context.js";
import type { Refill, SliceIndex } from "../../common/matching/matching.js";
import { Minimums } from "../../common/matching/minimums.js";
import type { SelfTradeMode } from "../../common/matching/self-trade.js";
import { AT_MARKET, isAtMarket, type Order, type Placement, type Slice } from "../../common/order.js";
import type { Ticks } from "../../common/ticks.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { MarketUpdate, OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { opposite } from "../../model/side.js";
import { aonSharesPrice, depthKey, minimumOf, retryAllOrNone, sizeTermsRefusal } from "./all-or-none.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeEvent } from "./lifecycle.js";
import { breaksPostOnly, isNonDisplayedLimit, postOnlyBarrier } from "./post-only.js";
import { Sessions } from "./sessions.js";
import { PriceTimeStops } from "./stops.js";

export class PriceTimeBook implements Venue {
  readonly ticks: Ticks;
  readonly minimums: Minimums;
  readonly refill: Refill;
  readonly ranksHiddenByTime: boolean;
  readonly fokCount = common.fokCount;
  readonly stops: PriceTimeStops;
  readonly sessions = new Sessions(this);
  /** In priority order, with a key of zero. */
  readonly limitOrders: SliceIndex;
  /** All but the non-displayed limit orders, in priority order. The key is the minimum, negated. */
  readonly shownOrders: SliceIndex;
  /** In priority order. The key is the size, negated. */
  readonly aonOrders: SliceIndex;
  /** In priority order. The key is the `depthKey`. */
  readonly ordersByPrice: SliceIndex;
  readonly aonByPrice: SliceIndex;
  lastPrice: Price | null = null;
  /** No all-or-none order need be looked for until one has rested. */
  hasHadAon = false;

  constructor(
    readonly context: VenueContext<PriceTimeEvent>,
    readonly settings: Settings,
  ) {
    const { search } = context;
    const { tick, sliceKeepsPriority, hiddenKeepsPriority } = settings;
    this.ticks = { fine: tick, coarse: tick, coarseFrom: tick };
    this.minimums = new Minimums(context, minimumOf, priceTime.aonPassedOver);
    this.refill = sliceKeepsPriority ? "inPlace" : hiddenKeepsPriority ? "behindAll" : "behindDisplayed";
    this.ranksHiddenByTime = hiddenKeepsPriority;
    this.stops = new PriceTimeStops(this);
    this.limitOrders = search.index((slice) => (isAtMarket(slice) ? null : 0));
    this.shownOrders = search.index((slice) => (isNonDisplayedLimit(slice) ? null : -minimumOf(slice.order)));
    this.aonOrders = search.index(({ order }) => (order.terms.aon ? -order.open : null));
    this.ordersByPrice = search.index(({ order, working }) => depthKey(order.side, working));
    this.aonByPrice = search.index(({ order, working }) => (order.terms.aon ? depthKey(order.side, working) : null));
  }

  get memory(): unknown {
    return [this.lastPrice, this.stops.lastTrade, this.stops.pending, this.sessions.phase, this.sessions.isUncrossDue];
  }

  get isOpen(): boolean {
    return this.sessions.phase === "rth";
  }

  refusal(terms: OrderEvent): Rule | undefined {
    const refusal = sizeTermsRefusal(terms) ?? this.sessions.refusal(terms);
    if (refusal || terms.stopPrice !== undefined) return refusal ?? this.stops.refusal(terms);
    if (!this.breaksPostOnly(terms)) return undefined;
    if (this.isOpen) return priceTime.postOnly;
    this.context.note(priceTime.auctionInstructions);
    return undefined;
  }

  replaceRefusal(order: Order): Rule | undefined {
    return this.stops.replaceRefusal(order);
  }

  breaksPostOnly(terms: OrderEvent): boolean {
    return terms.postOnly === true && breaksPostOnly(terms, this);
  }

  place(slice: Slice): Placement | null {
    const { limit, side } = slice.order;
    return limit === null ? { working: AT_MARKET[side], display: null } : placedAt(slice, limit);
  }

  barrier({ side, limit, terms }: Order, price: Price): Rule | undefined {
    if (this.hasHadAon && this.settings.allocation === "pro-rata" && aonSharesPrice(opposite(side), price, this))
      this.context.note(priceTime.aonProRata);
    const hasNoPrice = limit === null && price === AT_MARKET[opposite(side)] && this.lastPrice === null;
    return hasNoPrice ? priceTime.marketMeetsMarket : postOnlyBarrier(terms, this);
  }

  /** A resting market order has no price of its own to trade at. */
  tradePrice(taker: Order, maker: Slice): Price {
    if (!isAtMarket(maker)) return maker.working;
    this.context.note(taker.limit === null ? priceTime.marketMeetsMarket : priceTime.marketRests);
    return taker.limit ?? (this.lastPrice as Price);
  }

  selfTradeMode(taker: Order): SelfTradeMode | undefined {
    const { selfTradeMode } = this.settings;
    return selfTradeMode === "instruction" ? taker.terms.selfTrade : selfTradeMode;
  }

  isSelfTrade(taker: Order, maker: Order): boolean {
    const { account } = taker.terms;
    if (account === undefined || account !== maker.terms.account || !this.selfTradeMode(taker)) return false;
    if (this.settings.allocation === "pro-rata") this.context.note(priceTime.selfTradeProRata);
    return true;
  }

  onUpdate(update: MarketUpdate): void {
    if (update.type === "session") this.sessions.enter(update.phase);
  }

  traded(price: Price, taker: Order): void {
    this.lastPrice = price;
    this.stops.traded(price, this.isOpen ? taker.side : null);
  }

  elect(): boolean {
    return this.isOpen && this.stops.elect();
  }

  recheck(): boolean {
    return this.hasHadAon && this.isOpen && retryAllOrNone(this);
  }
}
