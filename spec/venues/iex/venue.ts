import type { Rule } from "../../common/citing.prose.js";
import type { PriceTrigger, VenueContext, Watchlist } from "../../common/context.js";
import { Discretion } from "../../common/discretion/discretion.js";
import { PeggedQuote } from "../../common/discretion/pegs.js";
import type { DiscretionaryMatch } from "../../common/matching/matching.js";
import { sharesAccount } from "../../common/matching/self-trade.js";
import type { Order, Placement, Slice } from "../../common/order.js";
import { ProtectedMarket } from "../../common/protection.js";
import { EQUITY_TICKS } from "../../common/ticks.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { CqiEvent, MarketUpdate, OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { type BySide, beyond, opposite, rank, type Side } from "../../model/side.js";
import { iex } from "./clauses.prose.js";
import { RestingMinimums, stopsAtSmallOrder } from "./minimum-quantity.js";
import { ceilingOf, discretionTypes } from "./pegs.js";
import { Recheck } from "./recheck.js";
import { failsPriceTest, wouldLowerNbb } from "./short-sales.js";
import { Signal } from "./signal.js";
import { slidPrice } from "./sliding.js";
import { iexRefusal } from "./validity.js";

export type IexEvent = "DETERMINATION" | "TIMER" | "SUSPEND" | "RESUME" | "RECHECK" | "REMAINDER";

function* roundLotsIn(slices: Iterable<Slice>, roundLot: number): Generator<Slice> {
  for (const slice of slices) if (slice.qty >= roundLot) yield slice;
}

export class Iex extends ProtectedMarket implements Venue {
  declare readonly context: VenueContext<IexEvent>;
  readonly signal = new Signal(this, (side) => this.discretionInUse?.tell(side, "RESUME"));
  readonly minimums: RestingMinimums;
  /** Resting D-Limit orders, by the price at which they are ranked. */
  readonly dLimitOrders: BySide<Watchlist>;
  /** For a buy, the upper band. */
  readonly band: PriceTrigger;
  /** For a short sale, the NBB while the price test is on. */
  readonly priceTest: PriceTrigger;
  private bands: Partial<BySide<Price | null>> = {};
  priceTestIsOn = false;
  // Each of these is made for the first order that needs it, so that a book without pegs pays nothing.
  private quoteInUse?: PeggedQuote;
  private discretionInUse?: Discretion;
  private rechecks?: Recheck;

  constructor(
    context: VenueContext,
    settings: Settings,
    private readonly takesInstructions: boolean,
  ) {
    super(context, settings, EQUITY_TICKS);
    this.minimums = new RestingMinimums(context);
    this.dLimitOrders = { buy: context.watchlist(), sell: context.watchlist() };
    this.band = context.trigger((side) => this.bands[side] ?? null);
    this.priceTest = context.trigger((side) => (this.priceTestIsOn ? this.nationalBest(opposite(side)) : null));
  }

  get memory(): unknown {
    return [this.away, this.signal.latest, this.bands, this.priceTestIsOn];
  }

  get peggedQuote(): PeggedQuote {
    this.quoteInUse ??= new PeggedQuote(this);
    return this.quoteInUse;
  }

  get discretion(): Discretion {
    if (this.discretionInUse) return this.discretionInUse;
    const { primary, discretionary } = discretionTypes(this);
    this.discretionInUse = new Discretion(this, [primary, discretionary]);
    this.rechecks = new Recheck(this, discretionary);
    return this.discretionInUse;
  }

  hasDiscretion({ peg }: OrderEvent): boolean {
    return peg === "primary" || peg === "discretionary";
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return iexRefusal(terms, this, this.takesInstructions);
  }

  place(slice: Slice): Placement | null {
    return placedAt(slice, slidPrice(slice, this));
  }

  override reach(order: Order): Price | null {
    const isArriving = this.settings.takesBeforeAdjusting && order.terms.dLimit && order.children[0]?.time === 0;
    return isArriving ? order.limit : (this.discretionInUse?.reachOf(order) ?? ceilingOf(order, this));
  }

  override barrier(order: Order, price: Price): Rule | undefined {
    if (this.band.isCrossedBy(order.side, price)) return iex.takeWithinBands;
    if (failsPriceTest(order, price, this)) return iex.shortSale;
    return super.barrier(order, price);
  }

  override furthestFor(order: Order): Price | null {
    const { side, terms } = order;
    const price = this.boundedBy(this.band, side, super.furthestFor(order));
    return terms.short ? this.heldBehind(this.priceTest, side, price ?? this.priceTest.level(side)) : price;
  }

  discretionFor(taker: Order, taken: readonly Slice[]): Iterable<DiscretionaryMatch> | undefined {
    if (wouldLowerNbb(taker, taken, this)) return undefined;
    const matches = this.discretionInUse?.matchesFor(taker, taken);
    return matches && taker === this.rechecks?.order ? this.rechecks.among(matches) : matches;
  }

  stopsAt(taker: Order, open: number, maker: Slice): Rule | undefined {
    return stopsAtSmallOrder(taker, open, maker, this);
  }

  isSelfTrade(taker: Order, maker: Order): boolean {
    return sharesAccount(taker, maker);
  }

  beforeRepricing(): void {
    this.quoteInUse?.refresh();
    this.signal.watchQuote();
  }

  recheck(): boolean {
    this.signal.settled();
    return this.rechecks?.run() ?? false;
  }

  protected override quoting(side: Side): Iterable<Slice> {
    const displayed = super.quoting(side);
    return this.settings.oddLotsAddUp ? displayed : roundLotsIn(displayed, this.settings.roundLot);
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
  private determine({ side: quote, price }: CqiEvent): void {
    const side = quote === "bid" ? "buy" : "sell";
    this.signal.determine(side, price);
    if (price === null) return;
    if (this.discretionInUse && this.signal.suspension.endsAt(side) !== null)
      this.discretionInUse.tell(side, "SUSPEND");
    for (const order of this.dLimitOrders[side].takeFrom(rank(side, price))) this.context.send(order, "DETERMINATION");
  }
}
