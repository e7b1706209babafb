import type { Rule } from "../../common/citing.prose.js";
import type { PriceTrigger, VenueContext } from "../../common/context.js";
import { type Order, type Placement, type Slice, totalOf } from "../../common/order.js";
import { SlidingMarket } from "../../common/sliding/sliding.js";
import { EQUITY_TICKS } from "../../common/ticks.js";
import type { Venue } from "../../common/venue.js";
import type { MarketUpdate, OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { opposite, SIDES } from "../../model/side.js";
import { aloPrice, isLockedBehind } from "./alo.js";
import { nyse } from "./clauses.prose.js";
import type { NyseEvent } from "./lifecycle.js";
import { replenishAll, replenishAtOnce } from "./reserve.js";
import { nyseRefusal } from "./validity.js";

export class Nyse extends SlidingMarket implements Venue {
  declare readonly context: VenueContext<NyseEvent>;
  /** For a buy, the best Priority 2 sell. */
  readonly priorityTwo: PriceTrigger;
  /** The reserve orders that wait for a new child, in the order in which they ran low. */
  readonly runningLow: Order[] = [];

  constructor(
    context: VenueContext,
    settings: Settings,
    readonly allowsAloReserve: boolean,
  ) {
    super(context, settings, EQUITY_TICKS);
    this.priorityTwo = context.trigger((side) => {
      const [best] = context.displayed(opposite(side));
      return best?.working ?? null;
    });
  }

  get memory(): unknown {
    return this.away;
  }

  override onUpdate(update: MarketUpdate): void {
    super.onUpdate(update);
    // (e)(2)(E) has such an ALO trade, yet its prices may come out unchanged, and then it would not be lifted.
    if (SIDES.some((side) => this.awayQuote.hasRetreated(side) && isLockedBehind(side, this)))
      this.context.note(nyse.aloLockedBehind);
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return nyseRefusal(terms, this);
  }

  /** (e)(1), (d)(2)(A). */
  override place(slice: Slice): Placement | null {
    return this.slid(slice, slice.order.terms.alo ? aloPrice(slice, this) : slice.order.limit);
  }

  /** (e)(2)(A). An ALO takes only where its limit crosses, never at its limit. */
  override barrier(order: Order, price: Price): Rule | undefined {
    return order.terms.alo && price === order.limit ? nyse.aloTakes : super.barrier(order, price);
  }

  override keepsTimeAtDisplay(): boolean {
    return this.context.follows(nyse.workAtDisplay);
  }

  /** (d)(1). An arriving reserve order trades on once its display size is filled. */
  traded(_: Price, { terms, open, reserve, children }: Order): void {
    const isArriving = reserve === null && children.every(({ time }) => time === 0);
    if (terms.displayQty && isArriving && terms.qty - open >= terms.displayQty) this.context.note(nyse.reserve);
  }

  executed({ order, role }: Slice): void {
    if (role === "reserve" && totalOf(order.children) < this.settings.roundLot) this.context.note(nyse.childEnters);
    if (this.settings.replenishesInMidSweep) replenishAtOnce(order, this);
  }

  replenish(): boolean {
    return replenishAll(this.runningLow.splice(0), this);
  }
}
