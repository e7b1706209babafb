import type { Rule } from "../../common/citing.prose.js";
import { common } from "../../common/clauses.prose.js";
import { AT_MARKET, byReceipt, isAtMarket, type Order } from "../../common/order.js";
import { Stops } from "../../common/stops.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { type BySide, beyond, opposite, rank, SIDES, type Side } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

const stopRank = ({ side, terms }: Order): number => rank(side, terms.stopPrice as Price);

const bySide = (one: Order, other: Order): number => SIDES.indexOf(one.side) - SIDES.indexOf(other.side);

const ZERO = 0 as Price;

/** Stops under each convention for what elects them, and for when they enter. */
export class PriceTimeStops extends Stops {
  /** The last trade that could elect a stop on each side. */
  readonly lastTrade: BySide<Price | null> = { buy: null, sell: null };
  /** The aggressor that rests once the stops have entered. */
  private yielding: Order | null = null;
  /** How many of the batch that is entering are still to come. */
  private toCome = 0;

  constructor(private readonly book: PriceTimeBook) {
    super(book.context);
  }

  refusal(terms: OrderEvent): Rule | undefined {
    const { context } = this.book;
    const refusal = this.limitRefusal(terms) ?? this.priceRefusal(terms);
    if (refusal && context.order(terms.id)?.isOnBook) context.note(common.replaceElected);
    return refusal;
  }

  private limitRefusal({ side, price, stopPrice }: OrderEvent): Rule | undefined {
    if (price === undefined || !beyond(side, stopPrice as Price, price)) return undefined;
    return this.refusedIf(this.book.settings.rejectsStopPastLimit, priceTime.stopHeldLimit);
  }

  private priceRefusal({ side, stopPrice }: OrderEvent): Rule | undefined {
    const { stopWithoutPrice, rejectsTriggeredStop } = this.book.settings;
    if (this.marketPrice(side) === null && stopWithoutPrice !== "zero")
      return this.refusedIf(stopWithoutPrice === "reject", priceTime.stopHeldNoPrice);
    if (beyond(side, stopPrice as Price, this.priceFor(side) as Price)) return undefined;
    return this.refusedIf(rejectsTriggeredStop, priceTime.stopHeldTriggered);
  }

  /** A convention's clause is noted whichever way it goes. */
  private refusedIf(isRefused: boolean, rule: Rule): Rule | undefined {
    this.book.context.note(rule);
    return isRefused ? rule : undefined;
  }

  replaceRefusal(order: Order): Rule | undefined {
    return order.isOnBook ? undefined : this.refusedIf(!this.book.settings.replacesHeldStop, priceTime.stopHeldReplace);
  }

  override hold(order: Order): void {
    const { stopTrigger, stopSeesEarlierTrade } = this.book.settings;
    super.hold(order);
    if (stopTrigger === "quote") return;
    if (this.book.lastPrice === null) this.trigger(order.side, this.priceFor(order.side));
    else if (stopSeesEarlierTrade) this.trigger(order.side, this.lastTrade[order.side]);
  }

  /** An auction's trade has no aggressor, and counts for both sides. */
  traded(price: Price, aggressor: Side | null): void {
    const { stopTrigger } = this.book.settings;
    if (stopTrigger === "quote") return;
    for (const side of SIDES) {
      if (stopTrigger === "aggressor" && aggressor === opposite(side)) continue;
      this.lastTrade[side] = price;
      this.trigger(side, price);
    }
  }

  /** Whether an aggressor that has traded lets stops enter before it rests. */
  goFirst(order: Order): boolean {
    const { context, settings } = this.book;
    if (order.open === order.terms.qty || (settings.stopTrigger === "quote" && !settings.stopsEnterFirst)) return false;
    const isElected = order.terms.stopPrice !== undefined;
    if (!isElected) this.compareQuotes();
    if (!this.hasTriggered && this.toCome === 0) return false;
    context.note(priceTime.stopElectedEntry);
    if (isElected && settings.stopsEnterFirst) context.note(priceTime.stopElectedTogether);
    return !isElected && settings.stopsEnterFirst;
  }

  yieldTo(order: Order): void {
    this.yielding = order;
  }

  /** Enters one batch of stops, or else the aggressor that waited for them. Says whether there was either. */
  elect(): boolean {
    const { context, settings } = this.book;
    this.compareQuotes();
    const { yielding, hasTriggered } = this;
    if (hasTriggered) {
      const stops = this.inOrder(this.pending);
      this.release();
      this.toCome = stops.length;
      for (const stop of stops) {
        this.toCome--;
        context.send(stop, "ELECT");
        if (settings.stopsEnterFirst && this.toCome > 0 && this.hasTriggered)
          context.note(priceTime.stopElectedTogether);
      }
    } else if (yielding) {
      this.yielding = null;
      context.send(yielding, "RESUME");
    }
    return hasTriggered || yielding !== null;
  }

  private inOrder(stops: Order[]): Order[] {
    const { context, settings } = this.book;
    if (stops.length > 1) context.note(priceTime.stopElectedOrder);
    stops.sort(byReceipt);
    if (settings.stopOrder === "receipt") return stops;
    if (stops.some(({ side }) => side !== stops[0]?.side)) context.note(priceTime.stopElectedTogether);
    const direction = settings.stopOrder === "furthest" ? -1 : 1;
    return stops.sort((one, other) => bySide(one, other) || direction * (stopRank(one) - stopRank(other)));
  }

  private compareQuotes(): void {
    if (this.book.settings.stopTrigger === "quote") for (const side of SIDES) this.trigger(side, this.priceFor(side));
  }

  /** What a stop is compared with, even if the market gives no price. */
  private priceFor(side: Side): Price | null {
    const { context, settings } = this.book;
    const price = this.marketPrice(side);
    if (price !== null) return price;
    if (settings.stopWithoutPrice !== "zero") return settings.stopWithoutPrice === "elect" ? AT_MARKET[side] : null;
    context.note(priceTime.stopHeldZero);
    return ZERO;
  }

  /** For a buy stop, the last trade, or the lowest limit of a resting sell. */
  private marketPrice(side: Side): Price | null {
    const { book } = this;
    if (book.settings.stopTrigger !== "quote") return book.lastPrice;
    const best = book.context.first(opposite(side));
    return (best && isAtMarket(best) ? book.limitOrders.next(opposite(side), 0) : best)?.working ?? null;
  }
}
