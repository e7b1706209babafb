import type { Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import type { Limits } from "./scope.js";
import { cents } from "./units.js";

/** The tick below a boundary, the boundary, and the tick from it on. */
type Ticks = readonly [fine: number, boundary: number, coarse: number];

const EQUITY_TICKS: Ticks = [cents(1) / 100, cents(100), cents(1)];
const OPTION_TICKS = {
  penny: [cents(1), cents(300), cents(5)],
  standard: [cents(5), cents(300), cents(10)],
  "all-penny": [cents(1), cents(300), cents(1)],
} as const;

const HIGHEST = cents(500_000_000);

/** The valid prices inside an engine's limits, numbered so that a price can be moved by ticks. */
export class Grid {
  private readonly fine: number;
  private readonly coarse: number;
  /** Where the tick changes, or 0. */
  readonly boundary: number;
  readonly lowest: Price;
  readonly highest: Price;

  constructor({ tick, tickClass }: Params, limits: Limits = {}) {
    const ticks = tickClass === undefined ? EQUITY_TICKS : OPTION_TICKS[tickClass];
    [this.fine, this.boundary, this.coarse] = tick === undefined ? ticks : [tick, 0, tick];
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
