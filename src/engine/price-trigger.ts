import type { PriceTrigger } from "../../spec/common/context.js";
import type { Price } from "../../spec/model/price.js";
import { rank, type Side } from "../../spec/model/side.js";
import type { SliceRecord } from "./order-record.js";
import { SortedQueues } from "./sorted-queues.js";

/** A missing level is one that no order reaches. Finite, so that "one less" means something. */
const OUT_OF_REACH = Number.MAX_SAFE_INTEGER;
const NOT_ASKED = Number.NEGATIVE_INFINITY;

interface Watchers {
  /** Woken when the level comes down to their key. */
  readonly falls: SortedQueues<SliceRecord>;
  /** Woken when it comes up to their key, which is stored negated. */
  readonly rises: SortedQueues<SliceRecord>;
  /** The level at the last wake, and when resting orders had last all been looked at. */
  level: number;
  seen: number;
  /** The nearest keys that the slice being looked at has asked about, in `falls` and in `rises`. */
  fall: number;
  rise: number;
}

const watchers = (): Watchers => ({
  falls: new SortedQueues(),
  rises: new SortedQueues(),
  level: OUT_OF_REACH,
  seen: OUT_OF_REACH,
  fall: NOT_ASKED,
  rise: NOT_ASKED,
});

const rankOf = (side: Side, level: Price | null): number => (level === null ? OUT_OF_REACH : rank(side, level));

function file(slice: SliceRecord, watchers: Watchers): void {
  const { falls, fall, rises, rise } = watchers;
  if (fall !== NOT_ASKED) slice.watches?.push(falls.add(fall, slice));
  if (rise !== NOT_ASKED) slice.watches?.push(rises.add(rise, slice));
  watchers.fall = watchers.rise = NOT_ASKED;
}

/**
 * Answers the rules' questions, and files the slice that is being looked at under the level at which each answer would
 * change. So an event costs nothing for the orders that it does not touch. Levels here are ranks: higher is further off.
 */
export class WatchedPriceTrigger implements PriceTrigger {
  private readonly buy = watchers();
  private readonly sell = watchers();

  constructor(
    private readonly read: (side: Side) => Price | null,
    private readonly asking: { readonly isUnderWay: boolean },
  ) {}

  level(side: Side): Price | null {
    const price = this.read(side);
    const level = rankOf(side, price);
    this.isAtMost(side, level, level);
    this.isAtMost(side, level, level - 1);
    return price;
  }

  isMetBy(side: Side, price: Price): boolean {
    return this.isAtMost(side, this.rankOn(side), rank(side, price));
  }

  isCrossedBy(side: Side, price: Price): boolean {
    return this.isAtMost(side, this.rankOn(side), rank(side, price) - 1);
  }

  hasRetreated(side: Side): boolean {
    return rankOf(side, this.level(side)) > this.watchersOn(side).seen;
  }

  /** Files the slice that has just been looked at, under what it asked. */
  file(slice: SliceRecord): void {
    file(slice, this.buy);
    file(slice, this.sell);
  }

  /** Hands over each slice for which an answer has changed. */
  wake(woken: SliceRecord[]): void {
    this.wakeSide("buy", woken);
    this.wakeSide("sell", woken);
  }

  markSeen(): void {
    const { buy, sell } = this;
    buy.seen = buy.level;
    sell.seen = sell.level;
  }

  private wakeSide(side: Side, woken: SliceRecord[]): void {
    const watchers = this.watchersOn(side);
    const level = this.rankOn(side);
    watchers.level = level;
    for (;;) {
      const slice = watchers.falls.takeFrom(level) ?? watchers.rises.takeFrom(-level);
      if (!slice) return;
      slice.unwatch();
      woken.push(slice);
    }
  }

  private watchersOn(side: Side): Watchers {
    return side === "buy" ? this.buy : this.sell;
  }

  private rankOn(side: Side): number {
    return rankOf(side, this.read(side));
  }

  private isAtMost(side: Side, level: number, threshold: number): boolean {
    const answer = level <= threshold;
    if (!this.asking.isUnderWay) return answer;
    const watchers = this.watchersOn(side);
    if (answer) watchers.rise = Math.max(watchers.rise, -(threshold + 1));
    else watchers.fall = Math.max(watchers.fall, threshold);
    return answer;
  }
}
