import type { DiscretionType } from "../../common/discretion/discretion.js";
import { canTake } from "../../common/fill-or-kill.js";
import { type DiscretionaryMatch, mayTake, type SliceIndex, stopsAt } from "../../common/matching.js";
import type { Order, Slice } from "../../common/order.js";
import { inSweepOrder } from "../../common/sweep-order.js";
import type { Price } from "../../model/price.js";
import { beyond, lessAggressive, opposite, rank, type Side } from "../../model/side.js";
import { isComposite, minimumOf } from "./minimum-quantity.js";
import { iexPegs } from "./pegs.prose.js";
import type { Iex } from "./venue.js";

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

  /** Says whether it had anything to do. */
  run(): boolean {
    const [buy, sell] = [this.oldestOn("buy"), this.oldestOn("sell")];
    const oldest = buy && sell ? (buy.time < sell.time ? buy : sell) : (buy ?? sell);
    this.order = oldest?.order ?? null;
    if (oldest) this.iex.context.send(oldest.order, "RECHECK");
    this.order = null;
    return oldest !== undefined;
  }

  /** Those of the other side's discretion that the rechecking peg meets. */
  *among(matches: Iterable<DiscretionaryMatch>): Generator<DiscretionaryMatch> {
    for (const match of matches) {
      this.iex.context.note(iexPegs.recheckMeetsDiscretion);
      if (!this.iex.settings.recheckMeetsDiscretion) return;
      yield match;
    }
  }

  private oldestOn(side: Side): Slice | undefined {
    const midpoint = this.pegs.bound?.(side);
    const best = this.iex.context.first(opposite(side));
    if (!midpoint || !best) return undefined;
    // Only another Discretionary Peg can come to the midpoint from further off.
    const nearest = rank(side, lessAggressive(side, best.working, midpoint));
    if (beyond(side, best.working, midpoint) && !this.isAtMidpoint(opposite(side), midpoint)) return undefined;
    const { discretion } = this.iex;
    let peg = this.oldestFirst.next(side, nearest);
    while (peg && discretion.isUsedBy(peg.order)) {
      if (this.wouldAct(peg.order)) return peg;
      peg = this.oldestFirst.next(side, nearest, peg);
    }
    return undefined;
  }

  private isAtMidpoint(side: Side, midpoint: Price): boolean {
    const peg = this.oldestFirst.next(side, rank(side, midpoint));
    return peg !== undefined && this.iex.discretion.isUsedBy(peg.order);
  }

  private wouldAct(order: Order): boolean {
    const { iex } = this;
    this.order = iex.discretion.taker = order;
    const acts = isComposite(order) ? canTake(order, minimumOf(order), iex) : meetsAnOrder(order, iex);
    this.order = iex.discretion.taker = null;
    return acts;
  }
}

/** Whether it would trade, or have a self-trade prevented. */
function meetsAnOrder(order: Order, iex: Iex): boolean {
  for (const maker of makersFor(order, iex)) {
    if (!iex.minimums.passesOver(order.open, maker)) return !stopsAt(order, order.open, maker, iex);
  }
  return false;
}

function* makersFor(order: Order, iex: Iex): Generator<Slice> {
  for (const maker of inSweepOrder(order, () => order.open, iex)) {
    if (!mayTake(order, maker.working, iex)) break;
    yield maker;
  }
  for (const { maker } of iex.discretionFor(order, []) ?? []) yield maker;
}
