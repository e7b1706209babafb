import type { Price } from "../../../../spec/model/price.js";
import { type BySide, SIDES, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";

const SIGNAL_NS = 2_000_000;

export interface Signal {
  readonly price: Price;
  readonly at: number;
  /** The first nanosecond at which it is not in effect. */
  readonly until: number;
  /** The NBB once it had made its adjustments. */
  quote?: Price | null;
}

/** The determination that is in effect on each side. */
export class Signals {
  private readonly latest: BySide<Signal | null> = { buy: null, sell: null };

  constructor(private readonly ledger: Ledger) {}

  get nextEnd(): number {
    return Math.min(...SIDES.map((side) => this.on(side)?.until ?? Number.POSITIVE_INFINITY));
  }

  on(side: Side): Signal | null {
    const signal = this.latest[side];
    return signal && this.ledger.now < signal.until ? signal : null;
  }

  determine(side: Side, price: Price | null): void {
    const { now, rules } = this.ledger;
    this.latest[side] = price && { price, at: now, until: now + SIGNAL_NS + Number(rules.signalIncludesEdge) };
  }

  /** Where a change of the NBB ends a determination. The NBB to compare with is taken once all has settled. */
  watchQuotes(isSettled: boolean): void {
    if (!this.ledger.rules.signalEndsOnPriceChange) return;
    for (const side of SIDES) {
      const signal = this.on(side);
      if (!signal || (signal.quote === undefined && !isSettled)) continue;
      const quote = this.ledger.quote(side);
      if (signal.quote === undefined) signal.quote = quote;
      else if (signal.quote !== quote) this.latest[side] = null;
    }
  }
}
