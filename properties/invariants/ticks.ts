import { MAX_PRICE, type Price, parsePrice } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";

/** The valid prices: multiples of `fine` below `edge`, and of `coarse` from it. */
export class Ticks {
  constructor(
    readonly fine: Price,
    private readonly coarse: Price = fine,
    private readonly edge = 0,
  ) {}

  has(price: Price): boolean {
    return price % this.stepAt(price) === 0;
  }

  /** For a buy, the highest valid price that is not above `price`. */
  within(side: Side, price: number): Price | null {
    const step = this.stepAt(price);
    const over = price % step;
    const valid = side === "buy" || over === 0 ? price - over : price - over + step;
    return valid > 0 && valid <= MAX_PRICE ? (valid as Price) : null;
  }

  /** For a buy, one tick below `price`. */
  behind(side: Side, price: Price): Price | null {
    return this.within(side, side === "buy" ? price - 1 : price + 1);
  }

  stepAt(price: number): number {
    return price < this.edge ? this.fine : this.coarse;
  }
}

export const EQUITY_TICKS = new Ticks(parsePrice("0.0001"), parsePrice("0.01"), parsePrice("1"));
