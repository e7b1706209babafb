import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { PriceTrigger } from "../../spec/common/context.js";
import { samePrices } from "../../spec/common/venue.js";
import type { Price } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";
import type { OrderBook } from "./order-book.js";
import { byTime, type SliceRecord } from "./order-record.js";
import { WatchedPriceTrigger } from "./price-trigger.js";

/** The second thing that follows an event: lift every slice whose prices must change, and only then enter them again. */
export class Repricing {
  private readonly triggers: WatchedPriceTrigger[] = [];
  private woken: SliceRecord[] = [];
  /** Each slice that a chart asked to have re-priced, and whether it is lifted even at unchanged prices. */
  private readonly requests = new Map<SliceRecord, boolean>();
  /** While a resting slice is being looked at, the triggers note what it asks. */
  private readonly asking = { isUnderWay: false };

  constructor(private readonly orderBook: OrderBook) {}

  trigger(read: (side: Side) => Price | null): PriceTrigger {
    const trigger = new WatchedPriceTrigger(read, this.asking);
    this.triggers.push(trigger);
    return trigger;
  }

  watch(slice: SliceRecord): void {
    slice.watches ??= [];
    this.woken.push(slice);
  }

  request(slice: SliceRecord, rule: Rule, evenIfUnchanged: boolean): void {
    this.orderBook.note(rule);
    // The first request stands: a rule that moves an order also explains the sliding that follows from it.
    if (this.requests.has(slice)) return;
    this.requests.set(slice, evenIfUnchanged);
    slice.cause = rule;
  }

  /** Says whether it had anything to do. */
  run(): boolean {
    this.orderBook.venue.beforeRepricing?.();
    this.review();
    if (this.requests.size === 0) return false;
    const { orderBook } = this;
    const requested = [...this.requests.keys()].filter((slice) => slice.entry).sort(byTime);
    const moving = new Set(requested.filter((slice) => !samePrices(orderBook.venue.place(slice), slice)));
    const lifted = new Set(requested.filter((slice) => moving.has(slice) || this.requests.get(slice)));
    this.requests.clear();
    // One that stays is posted again where it is, so that its chart sees what now holds it there.
    for (const slice of requested) if (!lifted.has(slice)) orderBook.dispatch(slice, "REMAINDER");
    if (lifted.size > 1 || lifted.size > moving.size) orderBook.note(common.reenter);
    for (const slice of lifted) orderBook.withdraw(slice);
    for (const slice of lifted) orderBook.dispatch(slice, "ENTER");
    return true;
  }

  private review(): void {
    for (this.wake(); this.woken.length > 0; this.wake()) {
      const slices = this.woken.sort(byTime);
      this.woken = [];
      for (const slice of slices) {
        if (!slice.entry) continue;
        slice.unwatch();
        this.asking.isUnderWay = true;
        this.orderBook.dispatch(slice, "MARKET_MOVED");
        this.asking.isUnderWay = false;
        for (const trigger of this.triggers) trigger.file(slice);
      }
    }
    for (const trigger of this.triggers) trigger.markSeen();
  }

  private wake(): void {
    for (const trigger of this.triggers) trigger.wake(this.woken);
  }
}
