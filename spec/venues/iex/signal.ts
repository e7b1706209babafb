import type { Suspension } from "../../common/discretion/discretion.js";
import type { Price } from "../../model/price.js";
import { type BySide, SIDES, type Side } from "../../model/side.js";
import { iex } from "./clauses.prose.js";
import { iexPegs } from "./pegs.prose.js";
import type { Iex } from "./venue.js";

export const TWO_MILLISECONDS = 2_000_000;

export interface Determination {
  readonly price: Price;
  readonly at: number;
  /** The NBB once its adjustments were made, from then until that changes. */
  quote?: Price | null;
  hasMoved?: true;
}

/** 11.190(g). The periods of quote instability, which also suspend discretion. */
export class Signal {
  readonly latest: BySide<Determination | null> = { buy: null, sell: null };

  constructor(
    private readonly venue: Iex,
    private readonly endedEarly: (side: Side) => void,
  ) {}

  /** A determination lasts two milliseconds. */
  endsAt(side: Side): number | null {
    const { context, settings } = this.venue;
    const edge = (this.latest[side]?.at ?? -Infinity) + TWO_MILLISECONDS;
    if (context.now === edge) context.note(iex.signalEdge);
    const end = settings.signalIncludesEdge ? edge + 1 : edge;
    return context.now < end ? end : null;
  }

  /** 11.190(b)(10)(K). */
  readonly suspension: Suspension = {
    rule: iexPegs.discretionSuspended,
    endsAt: (side) => {
      const end = this.endsAt(side);
      if (end === null || this.latest[side]?.price === this.venue.nationalBest(side)) return end;
      return this.venue.context.follows(iexPegs.discretionSuspendedAnyPrice) ? end : null;
    },
  };

  determine(side: Side, price: Price | null): void {
    const { context } = this.venue;
    context.note(iex.signal);
    if (this.endsAt(side) !== null && !context.follows(iex.signalReplaced)) return;
    if (price === null) this.end(side);
    else this.latest[side] = { price, at: context.now };
  }

  /** Everything that a determination moves has come to rest. */
  settled(): void {
    for (const side of SIDES) {
      const determination = this.latest[side];
      if (determination && determination.quote === undefined) determination.quote = this.venue.nationalBest(side);
    }
  }

  watchQuote(): void {
    const { venue } = this;
    for (const side of SIDES) {
      const determination = this.latest[side];
      if (determination?.quote === undefined || determination.hasMoved) continue;
      if (venue.context.now > determination.at + TWO_MILLISECONDS) continue;
      if (venue.nationalBest(side) === determination.quote) continue;
      venue.context.note(iex.signalPriceChange);
      determination.hasMoved = true;
      if (venue.settings.signalEndsOnPriceChange) this.end(side);
    }
  }

  private end(side: Side): void {
    this.latest[side] = null;
    this.endedEarly(side);
  }
}
