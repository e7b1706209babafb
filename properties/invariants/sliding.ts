import type { MarketUpdate } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { RestingReport } from "../../spec/model/reports.js";
import { lessAggressive } from "../../spec/model/side.js";
import { breach, type Invariant } from "./invariant.js";
import { asDue } from "./ledger/as-due.js";
import type { Turn } from "./ledger/checks.js";
import { behindAway, type Fits, inPlace, moves } from "./ledger/fits.js";
import { type Due, VenueModel } from "./ledger/model.js";
import type { Order } from "./ledger/order.js";
import { isImmediate, isLit, meets, passes } from "./market.js";
import { money } from "./wording.js";

const RANKED = "common.stand-ground-ranked";

export interface Slid extends Due {
  readonly displayPrice: Price | null;
}

/** What an order is due under the parameter priceSliding. */
export class SlidingModel extends VenueModel {
  readonly slideClause: string = "common.slide";
  override readonly citations = slidingCitations(this.slideClause);

  override onUpdate(update: MarketUpdate): void {
    if (update.type !== "away") return;
    for (const order of this.ledger.orders)
      for (const row of order.rows) {
        if (row.displayPrice === null || isLit(row) || !passes(order.side, row.price, this.offer(order))) continue;
        if (!this.mayStand(order)) continue;
        row.price = row.displayPrice;
        order.unreported = RANKED;
      }
  }

  override seek({ order }: Turn): void {
    if (!order.isHidden && !isImmediate(order.terms)) this.limitSlide(order);
  }

  override due(order: Order): Slid {
    const fresh = this.onArrival(order);
    const row = order.rows.find(({ displayPrice }) => displayPrice !== null);
    if (order.anew || !row) return fresh;
    if (fresh.displayPrice !== null && passes(order.side, fresh.displayPrice, row.displayPrice))
      return { ...fresh, why: this.slideClause };
    const isLocked = meets(order.side, row.price, this.offer(order)) && isLit(row);
    return { price: row.price, displayPrice: row.displayPrice, why: isLocked ? "common.stand-ground" : fresh.why };
  }

  override mustMove(order: Order): boolean {
    const { price, displayPrice } = this.due(order);
    return price !== order.price || displayPrice !== order.rows[0]?.displayPrice;
  }

  override mayDisplay(order: Order, { displayPrice }: RestingReport): boolean {
    return order.unreported !== null || displayPrice === this.onArrival(order).displayPrice;
  }

  override misfit(order: Order): string | null {
    const { price, displayPrice } = this.due(order);
    if (price === null) return "common.no-valid-price";
    const isMoved = displayPrice !== null && displayPrice !== order.limit;
    return order.terms.cancelIfRepriced && isMoved ? "common.cancel-if-repriced" : null;
  }

  /** Whether it may keep a display price that the away offer locks or crosses. */
  protected mayStand(_order: Order): boolean {
    return true;
  }

  protected offer({ side }: Order): Price | null {
    return this.ledger.market.away[side];
  }

  /** An order that slides once may never pass the offer at which it is given its price. */
  protected limitSlide(order: Order): void {
    const { side, ceiling } = order;
    const offer = this.offer(order);
    const { priceSliding, ticks } = this.ledger.rules;
    if (priceSliding.startsWith("multiple") || ceiling === null || offer === null || !passes(side, ceiling, offer))
      return;
    order.ceiling = ticks.within(side, offer) ?? ceiling;
    order.why = this.slideClause;
  }

  onArrival(order: Order): Slid {
    const { side, ceiling, isHidden, why } = order;
    const offer = this.offer(order);
    const { priceSliding, ticks } = this.ledger.rules;
    if (ceiling === null || offer === null || !meets(side, ceiling, offer))
      return { price: ceiling, displayPrice: isHidden ? null : ceiling, why };
    const atOffer = ticks.within(side, lessAggressive(side, ceiling, offer));
    if (isHidden) return { price: atOffer, displayPrice: null, why: "common.slide-hidden" };
    const displayPrice = ticks.behind(side, offer);
    return {
      price: displayPrice && priceSliding.endsWith("display") ? atOffer : displayPrice,
      displayPrice,
      why: this.slideClause,
    };
  }
}

export const slidingCitations = (slide: string): Readonly<Record<string, Fits>> => ({
  [slide]: (order, report, ledger) =>
    behindAway(order, report, ledger) || (moves(order) && ledger.market !== ledger.before),
  [RANKED]: inPlace,
});

/** `slide` is the id of the venue's clause, with which those of its parts begin. */
export const slidingInvariant = (slide: string): Invariant =>
  asDue(
    {
      name: "slidesBehindTheAwayQuote",
      claim:
        "A buy that would lock the away offer is displayed one tick below it, ranks as its sliding mode says, and rises with the offer as far as that mode allows.",
      clauses: [
        slide,
        `${slide}-mode`,
        `${slide}-stays`,
        `${slide}-again`,
        `${slide}-hidden`,
        RANKED,
        "common.stand-ground-time",
      ],
    },
    {
      shown(order, [row], { model }) {
        if (!row || order.isReserveOrder || row.displayPrice === null) return undefined;
        const { displayPrice } = (model as SlidingModel).due(order);
        return row.displayPrice === displayPrice
          ? undefined
          : breach(slide, `${order.id} is displayed at ${money(row.displayPrice)}, and is due ${money(displayPrice)}`);
      },
    },
  );
