import type { Rule } from "../../common/citing.prose.js";
import type { VenueContext } from "../../common/context.js";
import { isImmediate, type Order, type Placement, type Slice, totalOf } from "../../common/order.js";
import { RoundLotMarket } from "../../common/sliding/cancels.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { beyond, opposite, type Side } from "../../model/side.js";
import { memx } from "./clauses.prose.js";
import type { MemxEvent } from "./lifecycle.js";

export class Memx extends RoundLotMarket implements Venue {
  declare readonly context: VenueContext<MemxEvent>;
  /** The reserve orders that wait to be topped up, in the order in which they ran low. */
  readonly runningLow: Order[] = [];
  /** The latest display of each reserve order, which keeps its prices when it is used up. */
  readonly displays = new WeakMap<Order, Slice>();

  refusal(terms: OrderEvent): Rule | undefined {
    const { side, price, postOnly, qty, displayQty = 0 } = terms;
    const isDayLimit = price !== undefined && !isImmediate(terms);
    const isReserve = displayQty > 0 && displayQty < qty;
    if (postOnly && !isDayLimit) return memx.postOnlyTerms;
    if (isReserve && (!isDayLimit || displayQty % this.settings.roundLot !== 0)) return memx.reserveTerms;
    if (postOnly && this.wouldTrade(side, price as Price)) return memx.postOnly;
    if (postOnly && isReserve) this.context.note(memx.postOnlyReserve);
    if (displayQty >= qty) this.context.note(memx.wholeDisplay);
    return undefined;
  }

  wouldTrade(side: Side, price: Price): boolean {
    const best = this.context.first(opposite(side))?.working;
    return best !== undefined && !beyond(side, best, price) && !this.awayQuote.isCrossedBy(side, best);
  }

  override place(slice: Slice): Placement | null {
    const { order } = slice;
    if (slice.role === "reserve") return placedAt(slice, this.reach(order));
    const kept = this.displays.get(order) === slice ? undefined : this.keptPrices(order);
    return kept && this.context.follows(memx.replenishPrice) ? kept : super.place(slice);
  }

  /** Where a reserve order's display works once it has been priced, or the away offer if that is lower. */
  override reach(order: Order): Price | null {
    if (!this.displays.has(order)) return order.ceiling;
    return this.heldAt(this.awayQuote, order.side, this.keptPrices(order)?.working ?? order.ceiling);
  }

  /** The prices of its display, unless it would be displayed elsewhere if it arrived now. */
  private keptPrices(order: Order): Placement | undefined {
    const last = this.displays.get(order);
    return last && super.place(last)?.display === last.display ? last : undefined;
  }

  executed({ order, role }: Slice): void {
    if (role === "reserve" && totalOf(order.children) < this.settings.roundLot) this.context.note(memx.replenishTime);
  }

  replenish(): boolean {
    const orders = this.runningLow.splice(0);
    if (orders.filter(({ reserve }) => reserve).length > 1) this.context.note(memx.replenishOrder);
    for (const order of orders) this.context.send(order, "REPLENISH");
    return orders.length > 0;
  }
}
