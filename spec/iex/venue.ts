import type { Rule } from "../common/citing.prose.js";
import type { Desk, Gauge, Watchlist } from "../common/desk.js";
import type { Order, Placement, Slice } from "../common/order.js";
import { ProtectedMarket } from "../common/protection.js";
import { EQUITY_TICKS } from "../common/ticks.js";
import { placedAt, type Venue } from "../common/venue.js";
import type { CqiEvent, News, OrderEvent } from "../market/events.js";
import type { Price } from "../market/price.js";
import type { Settings } from "../market/settings.js";
import { type BySide, beyond, opposite, rank, type Side } from "../market/side.js";
import { iex } from "./clauses.prose.js";
import type { Determination } from "./d-limit.js";
import { slidPrice } from "./sliding.js";
import { iexRefusal } from "./validity.js";

export class Iex extends ProtectedMarket implements Venue {
  readonly determinations: BySide<Determination | null> = { buy: null, sell: null };
  /** Resting D-Limit orders, by the price at which they are ranked. */
  readonly dLimitOrders: BySide<Watchlist>;
  /** For a buy, the upper band. */
  readonly band: Gauge;
  /** For a short sale, the NBB while the price test is on. */
  readonly priceTest: Gauge;
  private bands: Partial<BySide<Price | null>> = {};
  private priceTestIsOn = false;

  constructor(
    desk: Desk,
    settings: Settings,
    private readonly takesInstructions: boolean,
  ) {
    super(desk, settings, EQUITY_TICKS);
    this.dLimitOrders = { buy: desk.watchlist(), sell: desk.watchlist() };
    this.band = desk.gauge((side) => this.bands[side] ?? null);
    this.priceTest = desk.gauge((side) => (this.priceTestIsOn ? this.nationalBest(opposite(side)) : null));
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
    const [best] = this.desk.displayed("buy");
    if (price > bid && bid !== this.away.buy && price === best?.working) this.desk.note(iex.shortSweep);
    return price <= bid;
  }

  /** The NBB, for a rule that acts on it. Notes when a better bid was left out as an odd lot. */
  quoteFor(side: Side): Price | null {
    const quote = this.nationalBest(side);
    const [best] = this.desk.displayed(side);
    if (best && (quote === null || beyond(side, best.working, quote))) this.desk.note(iex.oddLots);
    return quote;
  }

  override hear(news: News): void {
    super.hear(news);
    if (news.type === "bands") this.bands = { buy: news.upper, sell: news.lower };
    if (news.type === "ssr") this.priceTestIsOn = news.on;
    if (news.type === "cqi") this.determine(news);
  }

  /** 11.190(b)(7)(C), (D). A determination reaches the D-Limit buys that are ranked at or above its price. */
  private determine({ side: quote, price, t }: CqiEvent): void {
    const side = quote === "bid" ? "buy" : "sell";
    this.desk.note(iex.signal);
    this.determinations[side] = price && { price, at: t };
    if (price === null) return;
    for (const order of this.dLimitOrders[side].takeFrom(rank(side, price))) this.desk.send(order, "DETERMINATION");
  }
}
