import type { Rule } from "../../common/citing.prose.js";
import type { PriceTrigger, VenueContext, Watchlist } from "../../common/context.js";
import type { Order, Placement, Slice } from "../../common/order.js";
import { ProtectedMarket } from "../../common/protection.js";
import { EQUITY_TICKS } from "../../common/ticks.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { CqiEvent, MarketUpdate, OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { type BySide, beyond, opposite, rank, type Side } from "../../model/side.js";
import { iex } from "./clauses.prose.js";
import type { Determination } from "./d-limit.js";
import { slidPrice } from "./sliding.js";
import { iexRefusal } from "./validity.js";

export class Iex extends ProtectedMarket implements Venue {
  readonly determinations: BySide<Determination | null> = { buy: null, sell: null };
  /** Resting D-Limit orders, by the price at which they are ranked. */
  readonly dLimitOrders: BySide<Watchlist>;
  /** For a buy, the upper band. */
  readonly band: PriceTrigger;
  /** For a short sale, the NBB while the price test is on. */
  readonly priceTest: PriceTrigger;
  private bands: Partial<BySide<Price | null>> = {};
  private priceTestIsOn = false;

  constructor(
    context: VenueContext,
    settings: Settings,
    private readonly takesInstructions: boolean,
  ) {
    super(context, settings, EQUITY_TICKS);
    this.dLimitOrders = { buy: context.watchlist(), sell: context.watchlist() };
    this.band = context.trigger((side) => this.bands[side] ?? null);
    this.priceTest = context.trigger((side) => (this.priceTestIsOn ? this.nationalBest(opposite(side)) : null));
  }

  get memory(): unknown {
    return [this.away, this.determinations, this.bands, this.priceTestIsOn];
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return iexRefusal(terms, this.takesInstructions);
  }

  place(slice: Slice): Placement | null {
    return placedAt(slice, slidPrice(slice, this));
  }

  override barrier(order: Order, price: Price): Rule | undefined {
    if (this.band.isCrossedBy(order.side, price)) return iex.takeWithinBands;
    if (order.terms.short && this.priceTestIsOn && this.failsPriceTest(price)) return iex.shortSale;
    return super.barrier(order, price);
  }

  private failsPriceTest(price: Price): boolean {
    const bid = this.quoteFor("buy");
    if (bid === null) return false;
    const [best] = this.context.displayed("buy");
    if (price > bid && bid !== this.away.buy && price === best?.working) this.context.note(iex.shortSweep);
    return price <= bid;
  }

  /** The NBB, for a rule that acts on it. Notes when a better bid was left out as an odd lot. */
  quoteFor(side: Side): Price | null {
    const quote = this.nationalBest(side);
    const [best] = this.context.displayed(side);
    if (best && (quote === null || beyond(side, best.working, quote))) this.context.note(iex.oddLots);
    return quote;
  }

  override onUpdate(update: MarketUpdate): void {
    super.onUpdate(update);
    if (update.type === "bands") this.bands = { buy: update.upper, sell: update.lower };
    if (update.type === "ssr") this.priceTestIsOn = update.on;
    if (update.type === "cqi") this.determine(update);
  }

  /** 11.190(b)(7)(C), (D). A determination reaches the D-Limit buys that are ranked at or above its price. */
  private determine({ side: quote, price, t }: CqiEvent): void {
    const side = quote === "bid" ? "buy" : "sell";
    this.context.note(iex.signal);
    this.determinations[side] = price && { price, at: t };
    if (price === null) return;
    for (const order of this.dLimitOrders[side].takeFrom(rank(side, price))) this.context.send(order, "DETERMINATION");
  }
}
