import type { Rule } from "../../common/citing.prose.js";
import type { VenueContext } from "../../common/context.js";
import { byReceipt, type Order, type Placement, type Slice } from "../../common/order.js";
import { sharesAccount } from "../../common/self-trade.js";
import { Stops } from "../../common/stops.js";
import type { Ticks } from "../../common/ticks.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { beyond, opposite } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeEvent } from "./lifecycle.js";

export class PriceTimeBook implements Venue {
  readonly ticks: Ticks;
  readonly refill = "behindDisplayed";
  /** Kept only if a stop that arrives later can see it. */
  memory: Price | null = null;
  private readonly stops: Stops;

  constructor(
    readonly context: VenueContext<PriceTimeEvent>,
    readonly settings: Settings,
  ) {
    this.ticks = { fine: settings.tick, coarse: settings.tick, coarseFrom: settings.tick };
    this.stops = new Stops(context);
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return terms.stopPrice === undefined && this.breaksPostOnly(terms) ? priceTime.postOnly : undefined;
  }

  breaksPostOnly({ postOnly, side, price }: OrderEvent): boolean {
    const best = postOnly && this.context.first(opposite(side));
    return !!best && !(price && beyond(side, best.working, price));
  }

  place(slice: Slice): Placement | null {
    return placedAt(slice, slice.order.limit);
  }

  isSelfTrade(taker: Order, maker: Order): boolean {
    if (!sharesAccount(taker, maker)) return false;
    if (this.settings.allocation === "pro-rata") this.context.note(priceTime.selfTradeProRata);
    return true;
  }

  holdStop(order: Order): void {
    this.stops.hold(order);
    this.stops.trigger(order.side, this.memory);
  }

  traded(price: Price): void {
    if (this.settings.stopSeesEarlierTrade) this.memory = price;
    this.stops.lastSale(price);
  }

  elect(): boolean {
    const batch = this.stops.release();
    if (!batch) return false;
    for (const order of batch.flat().sort(byReceipt)) this.context.send(order, "ELECT");
    return true;
  }
}
