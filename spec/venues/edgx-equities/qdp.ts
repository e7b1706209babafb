import type { Suspension } from "../../common/discretion/discretion.js";
import type { Slice } from "../../common/order.js";
import type { BySide, Side } from "../../model/side.js";
import { edgx } from "./clauses.prose.js";
import type { Edgx } from "./venue.js";

const TWO_MILLISECONDS = 2_000_000;

/** 11.8(g)(10). Quote Depletion Protection. */
export class Qdp implements Suspension {
  readonly rule = edgx.qdp;
  readonly began: Partial<BySide<number>> = {};

  constructor(private readonly venue: Edgx) {}

  endsAt(side: Side): number | null {
    const { context, settings } = this.venue;
    const end = (this.began[side] ?? -Infinity) + TWO_MILLISECONDS + Number(settings.qdpIncludesEdge);
    return context.now < end ? end : null;
  }

  executed(maker: Slice, qty: number): void {
    if (!this.depletes(maker, qty, NOTHING)) return;
    const { context, discretion } = this.venue;
    context.note(edgx.qdpTrigger);
    if (this.endsAt(maker.order.side) !== null && !context.follows(edgx.qdpPeriod)) return;
    this.began[maker.order.side] = context.now;
    discretion.tell(maker.order.side, "SUSPEND");
  }

  wouldBegin(_side: Side, taken: readonly Slice[]): boolean {
    const gone = new Set(taken);
    return taken.some((slice) => this.depletes(slice, slice.qty, gone));
  }

  /** Displayed slices trade best display price first, so one that trades is at the best that is left. */
  private depletes({ order, display }: Slice, traded: number, gone: ReadonlySet<Slice>): boolean {
    const { roundLot, qdpTrigger } = this.venue.settings;
    if (display === null) return false;
    if (qdpTrigger === "size-traded") return traded < roundLot;
    let left = 0;
    for (const slice of this.venue.quoting(order.side)) {
      if (gone.has(slice)) continue;
      if (slice.display !== display) break;
      left += slice.qty;
      if (left >= roundLot) return false;
    }
    return true;
  }
}

const NOTHING: ReadonlySet<Slice> = new Set();
