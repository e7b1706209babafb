import type { DiscretionType } from "../../common/discretion/discretion.js";
import { canTake } from "../../common/matching/fill-or-kill.js";
import { type DiscretionaryMatch, mayTake, type SliceIndex, stopsAt } from "../../common/matching/matching.js";
import { inSweepOrder } from "../../common/matching/sweep-order.js";
import type { Order, Slice } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { beyond, lessAggressive, opposite, rank, type Side } from "../../model/side.js";
import { isComposite, minimumOf } from "./minimum-quantity.js";
import { iexPegs } from "./pegs.prose.js";
import type { Iex } from "./venue.js";

/** A peg that can take, and the first order that it would meet. */
interface Meeting {
  readonly peg: Slice;
  readonly maker: Slice;
}

/** The last thing that follows an event: a resting Discretionary Peg takes what has come within its discretion. */
export class Recheck {
  /** The peg that is rechecking, or being tried. */
  order: Order | null = null;
  private readonly oldestFirst: SliceIndex;

  constructor(
    private readonly iex: Iex,
    private readonly pegs: DiscretionType,
  ) {
    this.oldestFirst = iex.discretion.index(pegs, "time");
  }

  /** Says whether it changed anything, so that a chart which ignores it cannot keep the engine here. */
  run(): boolean {
    const [buy, sell] = [this.oldestOn("buy"), this.oldestOn("sell")];
    const oldest = buy && sell && sell.peg.time < buy.peg.time ? sell : (buy ?? sell);
    if (!oldest) return false;
    const { peg, maker } = oldest;
    const before = peg.qty + maker.qty;
    this.order = peg.order;
    this.iex.context.send(peg.order, "RECHECK");
    this.order = null;
    return peg.qty + maker.qty < before;
  }

  /** Those of the other side's discretion that the rechecking peg meets. */
  *among(matches: Iterable<DiscretionaryMatch>): Generator<DiscretionaryMatch> {
    for (const match of matches) {
      this.iex.context.note(iexPegs.recheckMeetsDiscretion);
      if (!this.iex.settings.recheckMeetsDiscretion) return;
      yield match;
    }
  }

  private oldestOn(side: Side): Meeting | undefined {
    const midpoint = this.pegs.bound?.(side);
    const best = this.iex.context.first(opposite(side));
    if (!midpoint || !best) return undefined;
    // Only another Discretionary Peg can come to the midpoint from further off.
    if (beyond(side, best.working, midpoint) && !this.isAtMidpoint(opposite(side), midpoint)) return undefined;
    const nearest = rank(side, lessAggressive(side, best.working, midpoint));
    let peg = this.oldestFirst.next(side, nearest);
    while (peg && this.iex.discretion.isUsedBy(peg.order)) {
      const maker = this.firstMetBy(peg.order);
      if (maker) return { peg, maker };
      peg = this.oldestFirst.next(side, nearest, peg);
    }
    return undefined;
  }

  private isAtMidpoint(side: Side, midpoint: Price): boolean {
    const peg = this.oldestFirst.next(side, rank(side, midpoint));
    return peg !== undefined && this.iex.discretion.isUsedBy(peg.order);
  }

  /** The order that it would trade with first, or have a self-trade with prevented. */
  private firstMetBy(order: Order): Slice | undefined {
    const { iex } = this;
    this.order = iex.discretion.taker = order;
    const [maker] = makersFor(order, iex);
    const takes =
      maker && (isComposite(order) ? canTake(order, minimumOf(order), iex) : !stopsAt(order, order.open, maker, iex));
    this.order = iex.discretion.taker = null;
    return takes ? maker : undefined;
  }
}

function* makersFor(order: Order, iex: Iex): Generator<Slice> {
  for (const maker of inSweepOrder(order, () => order.open, iex)) {
    if (!mayTake(order, maker.working, iex)) break;
    if (!iex.minimums.passesOver(order.open, maker)) yield maker;
  }
  for (const { maker } of iex.discretionFor(order, []) ?? [])
    if (!iex.minimums.passesOver(order.open, maker)) yield maker;
}
