import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Gauge } from "../../spec/common/desk.js";
import { samePrices } from "../../spec/common/venue.js";
import type { Price } from "../../spec/market/price.js";
import type { Side } from "../../spec/market/side.js";
import type { Floor } from "./floor.js";
import { WatchedGauge } from "./gauge.js";
import { byTime, type Part } from "./ticket.js";

/** The second thing that follows an event: lift every slice whose prices must change, and only then enter them again. */
export class Repricing {
  private readonly gauges: WatchedGauge[] = [];
  private woken: Part[] = [];
  /** Each slice that a chart asked to have re-priced, and whether it is lifted even at unchanged prices. */
  private readonly requests = new Map<Part, boolean>();
  private asker: Part | null = null;

  constructor(private readonly floor: Floor) {}

  gauge(read: (side: Side) => Price | null): Gauge {
    const gauge = new WatchedGauge(read, () => this.asker);
    this.gauges.push(gauge);
    return gauge;
  }

  watch(slice: Part): void {
    slice.watches ??= [];
    this.woken.push(slice);
  }

  request(slice: Part, rule: Rule, evenIfUnchanged: boolean): void {
    this.floor.note(rule);
    // The first request stands: a rule that moves an order also explains the sliding that follows from it.
    if (this.requests.has(slice)) return;
    this.requests.set(slice, evenIfUnchanged);
    slice.cause = rule;
  }

  /** Says whether it had anything to do. */
  run(): boolean {
    this.review();
    if (this.requests.size === 0) return false;
    const { floor } = this;
    const requested = [...this.requests.keys()].filter((slice) => slice.rung).sort(byTime);
    const moving = new Set(requested.filter((slice) => !samePrices(floor.venue.place(slice), slice)));
    const lifted = new Set(requested.filter((slice) => moving.has(slice) || this.requests.get(slice)));
    this.requests.clear();
    // One that stays is posted again where it is, so that its chart sees what now holds it there.
    for (const slice of requested) if (!lifted.has(slice)) floor.dispatch(slice, "REMAINDER");
    if (lifted.size > 1 || lifted.size > moving.size) floor.note(common.reenter);
    for (const slice of lifted) floor.withdraw(slice);
    for (const slice of lifted) floor.dispatch(slice, "ENTER");
    return true;
  }

  private review(): void {
    for (this.wake(); this.woken.length > 0; this.wake()) {
      const slices = this.woken.sort(byTime);
      this.woken = [];
      for (const slice of slices) {
        if (!slice.rung) continue;
        slice.unwatch();
        this.asker = slice;
        this.floor.dispatch(slice, "MARKET_MOVED");
        this.asker = null;
      }
    }
    for (const gauge of this.gauges) gauge.markSeen();
  }

  private wake(): void {
    for (const gauge of this.gauges) gauge.wake(this.woken);
  }
}
