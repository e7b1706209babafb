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

/** Buys before sells, and then the stop price that a moving market reaches first. */
const byStopPrice = (one: Order, other: Order): number =>
  SIDES.indexOf(one.side) - SIDES.indexOf(other.side) || stopRank(one) - stopRank(other);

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

  refusal({ id, side, stopPrice }: OrderEvent): Rule | undefined {
    const { context, settings } = this.book;
    const price = this.priceFor(side);
    if (price !== null && beyond(side, stopPrice as Price, price)) return undefined;
    const rule = price === null ? priceTime.stopHeldNoPrice : priceTime.stopHeldTriggered;
    context.note(rule);
    if (!(price === null ? settings.stopWithoutPrice === "reject" : settings.rejectsTriggeredStop)) return undefined;
    if (context.order(id)?.isOnBook) context.note(common.replaceElected);
    return rule;
  }

  replaceRefusal(order: Order): Rule | undefined {
    if (order.isOnBook) return undefined;
    this.book.context.note(priceTime.stopHeldReplace);
    return this.book.settings.replacesHeldStop ? undefined : priceTime.stopHeldReplace;
  }

  override hold(order: Order): void {
    const { stopTrigger, stopSeesEarlierTrade } = this.book.settings;
    super.hold(order);
    if (stopTrigger !== "quote" && (stopSeesEarlierTrade || this.lastTrade[order.side] === null))
      this.compare(order.side);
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
    const { context } = this.book;
    this.compareQuotes();
    const { yielding, hasTriggered } = this;
    if (hasTriggered) {
      const stops = this.inOrder(this.pending);
      this.release();
      this.toCome = stops.length;
      for (const stop of stops) {
        this.toCome--;
        context.send(stop, "ELECT");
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
    return stops.sort(byStopPrice);
  }

  private compareQuotes(): void {
    if (this.book.settings.stopTrigger === "quote") for (const side of SIDES) this.compare(side);
  }

  private compare(side: Side): void {
    const electsAll = this.book.settings.stopWithoutPrice === "elect";
    this.trigger(side, this.priceFor(side) ?? (electsAll ? AT_MARKET[side] : null));
  }

  /** What a buy stop is compared with: the last trade that counts, or the lowest limit of a resting sell. */
  private priceFor(side: Side): Price | null {
    const { book } = this;
    if (book.settings.stopTrigger !== "quote") return this.lastTrade[side];
    const best = book.context.first(opposite(side));
    return (best && isAtMarket(best) ? book.limitOrders.next(opposite(side), 0) : best)?.working ?? null;
  }
}
