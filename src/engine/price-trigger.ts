import type { PriceTrigger } from "../../spec/common/context.js";
import type { Price } from "../../spec/model/price.js";
import { type BySide, rank, type Side } from "../../spec/model/side.js";
import type { SliceRecord } from "./order-record.js";
import { SortedQueues } from "./sorted-queues.js";

/** A missing level is one that no order reaches. Finite, so that "one less" means something. */
const OUT_OF_REACH = Number.MAX_SAFE_INTEGER;

interface Watchers {
  /** Woken when the level comes down to their key. */
  readonly falls: SortedQueues<SliceRecord>;
  /** Woken when it comes up to their key, which is stored negated. */
  readonly rises: SortedQueues<SliceRecord>;
  /** The level at the last wake, and when resting orders had last all been looked at. */
  level: number;
  seen: number;
}

const watchers = (): Watchers => ({
  falls: new SortedQueues(),
  rises: new SortedQueues(),
  level: OUT_OF_REACH,
  seen: OUT_OF_REACH,
});

/**
 * Answers the rules' questions, and files the slice that is being looked at under the level at which each answer would
 * change. So an event costs nothing for the orders that it does not touch. Levels here are ranks: higher is further off.
 */
export class WatchedPriceTrigger implements PriceTrigger {
  private readonly watchers: BySide<Watchers> = { buy: watchers(), sell: watchers() };

  constructor(
    private readonly read: (side: Side) => Price | null,
    private readonly asker: () => SliceRecord | null,
  ) {}

  level(side: Side): Price | null {
    const level = this.rankOn(side);
    this.isAtMost(side, level);
    this.isAtMost(side, level - 1);
    return this.read(side);
  }

  isMetBy(side: Side, price: Price): boolean {
    return this.isAtMost(side, rank(side, price));
  }

  isCrossedBy(side: Side, price: Price): boolean {
    return this.isAtMost(side, rank(side, price) - 1);
  }

  hasRetreated(side: Side): boolean {
    this.level(side);
    return this.rankOn(side) > this.watchers[side].seen;
  }

  /** Hands over each slice for which an answer has changed. */
  wake(woken: SliceRecord[]): void {
    this.wakeSide("buy", woken);
    this.wakeSide("sell", woken);
  }

  markSeen(): void {
    const { buy, sell } = this.watchers;
    buy.seen = buy.level;
    sell.seen = sell.level;
  }

  private wakeSide(side: Side, woken: SliceRecord[]): void {
    const watchers = this.watchers[side];
    const level = this.rankOn(side);
    watchers.level = level;
    const next = (): SliceRecord | undefined => watchers.falls.takeFrom(level) ?? watchers.rises.takeFrom(-level);
    for (let slice = next(); slice; slice = next()) {
      slice.unwatch();
      woken.push(slice);
    }
  }

  private rankOn(side: Side): number {
    const level = this.read(side);
    return level === null ? OUT_OF_REACH : rank(side, level);
  }

  private isAtMost(side: Side, threshold: number): boolean {
    const answer = this.rankOn(side) <= threshold;
    const slice = this.asker();
    const { falls, rises } = this.watchers[side];
    slice?.watches?.push(answer ? rises.add(-(threshold + 1), slice) : falls.add(threshold, slice));
    return answer;
  }
}
