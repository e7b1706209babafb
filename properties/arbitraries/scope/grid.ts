import type { Price } from "../../../spec/model/price.js";
import type { Params } from "../../../spec/model/settings.js";
import { cents } from "../units.js";
import type { Ticks, VenueGenerator } from "../venue-generator.js";
import type { Limits } from "./scope.js";

const EQUITY_TICKS: Ticks = [cents(1) / 100, cents(100), cents(1)];
const HIGHEST = cents(500_000_000);

/** The valid prices inside an engine's limits, numbered so that a price can be moved by ticks. */
export class Grid {
  private readonly fine: number;
  private readonly coarse: number;
  /** Where the tick changes, or 0. */
  readonly boundary: number;
  readonly lowest: Price;
  readonly highest: Price;

  constructor(settings: Params, limits: Limits = {}, venue: VenueGenerator = {}) {
    const { tick } = settings;
    [this.fine, this.boundary, this.coarse] = venue.ticks?.(settings) ?? (tick ? [tick, 0, tick] : EQUITY_TICKS);
    this.lowest = this.priceAt(Math.max(1, Math.ceil(this.placeOf(limits.minPrice ?? 0))));
    const top = limits.maxPrice ?? Math.max(HIGHEST, this.lowest);
    this.highest = this.priceAt(Math.floor(this.placeOf(top)));
  }

  tickAt(price: number): number {
    return price < this.boundary ? this.fine : this.coarse;
  }

  isValid(price: Price): boolean {
    return price % this.tickAt(price) === 0;
  }

  /** The valid price `ticks` above the one at or below `amount`, held inside the limits. */
  near(amount: number, ticks = 0): Price {
    const price = this.priceAt(Math.floor(this.placeOf(amount)) + ticks);
    return Math.min(this.highest, Math.max(this.lowest, price)) as Price;
  }

  private placeOf(amount: number): number {
    const { fine, boundary, coarse } = this;
    return amount < boundary ? amount / fine : boundary / fine + (amount - boundary) / coarse;
  }

  private priceAt(place: number): Price {
    const { fine, boundary, coarse } = this;
    const past = place - boundary / fine;
    return (past < 0 ? place * fine : boundary + past * coarse) as Price;
  }
}
