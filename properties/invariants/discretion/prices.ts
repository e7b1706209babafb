import { MAX_PRICE, type Price, parsePrice } from "../../../spec/model/price.js";
import { beyond, lessAggressive, opposite, type Side } from "../../../spec/model/side.js";
import type { Ledger } from "../ledger/ledger.js";
import { EQUITY_TICKS } from "../ticks.js";

const DOLLAR = parsePrice("1");
const CENT = parsePrice("0.01");
const { fine } = EQUITY_TICKS;

function stepped(from: number, up: number): number {
  const toDollar = Math.abs(from - DOLLAR) / (from < DOLLAR ? fine : CENT);
  const [first, then] = up > 0 ? [fine, CENT] : [-CENT, -fine];
  const before = from < DOLLAR === up > 0 ? Math.min(Math.abs(up), toDollar) : 0;
  return from + before * first + (Math.abs(up) - before) * then;
}

/** For a buy, so many equity ticks higher, or the highest price. Null if that is below the lowest. */
export function ticksAhead(side: Side, price: Price, count: number): Price | null {
  const from = EQUITY_TICKS.within(side, price) ?? 0;
  const to = stepped(from, side === "buy" ? count : -count);
  const valid = Math.max(fine, Math.min(to, MAX_PRICE)) as Price;
  return beyond(side, valid, to as Price) ? null : valid;
}

/** The NBBO as a pegged buy sees it. */
export interface PeggedTo {
  readonly nbb: Price;
  readonly nbo: Price;
  readonly midpoint: Price;
  readonly isLocked: boolean;
}

/** The NBBO at the last moment when no order was trading or lifted. */
export class Nbbo {
  private quotes: Record<Side, Price | null> = { buy: null, sell: null };

  constructor(private readonly ledger: Ledger) {}

  get isWholeNow(): boolean {
    return this.ledger.quote("buy") !== null && this.ledger.quote("sell") !== null;
  }

  /** Takes the NBBO as it now is. Pegs cannot outlive either side of it. */
  look(): void {
    const { ledger } = this;
    const pegs = ledger.orders.filter(({ terms }) => terms.peg);
    if (pegs.length === 0) return;
    this.quotes = { buy: ledger.quote("buy"), sell: ledger.quote("sell") };
    if (!this.seenBy("buy")) for (const peg of pegs) peg.cancelDue ??= "common.peg-no-quote";
  }

  seenBy(side: Side): PeggedTo | null {
    const [nbb, nbo] = [this.quotes[side], this.quotes[opposite(side)]];
    if (nbb === null || nbo === null) return null;
    const midpoint = (nbb + Math.trunc((nbo - nbb) / 2)) as Price;
    return { nbb, nbo, midpoint, isLocked: !beyond(side, nbo, nbb) };
  }
}

/** For a buy, `price`, or the highest valid price within a bound that it would pass. */
export const heldTo = (side: Side, price: Price | null, bound: Price | null): Price | null =>
  bound !== null && (price === null || beyond(side, price, bound)) ? EQUITY_TICKS.within(side, bound) : price;

/** For a buy, a pegged price under the NBO and the order's limit. With no valid pegged price there is none. */
export function cappedPeg(side: Side, price: Price | null, { nbo }: PeggedTo, limit: Price | null): Price | null {
  const held = price && heldTo(side, price, nbo);
  return held && lessAggressive(side, held, limit);
}
