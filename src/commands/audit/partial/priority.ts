import { common } from "../../../../spec/common/clauses.prose.js";
import type { Price } from "../../../../spec/model/price.js";
import { beyond, type Side } from "../../../../spec/model/side.js";
import type { Reporter, TimedTrade } from "./reporter.js";
import type { ShownBook, ShownOrder } from "./shown-book.js";
import type { ViewRules } from "./view-rules.js";

/** That no order on one side was ahead of a trade. */
export interface Claim {
  readonly trade: TimedTrade;
  readonly side: Side;
  readonly price: Price;
  /** The order that traded at its place in the queue, if there is one. */
  readonly order: ShownOrder | undefined;
}

/** Finds the orders that a trade passed over. Each is reported once. */
export class Priority {
  private deferred: (Claim & { readonly count: number })[] = [];
  private suspected: (Claim & { readonly passed: readonly ShownOrder[]; readonly count: number })[] = [];

  constructor(
    private readonly book: ShownBook,
    private readonly reporter: Reporter,
    private readonly rules: ViewRules,
  ) {}

  /** Called before the trade's fills are applied. A deferred claim is judged after those of its whole group. */
  add(claim: Claim, defer: boolean): void {
    if (defer) this.deferred.push({ ...claim, count: this.book.count });
    else this.judge(claim, this.book.count);
  }

  endGroup(): void {
    if (this.deferred.length > 0) for (const claim of this.deferred.splice(0)) this.judge(claim, claim.count);
  }

  /** An order that left its place at the same instant may have done so first. */
  endInstant(): void {
    for (const { passed, count, ...claim } of this.suspected.splice(0)) {
      this.report(
        claim,
        passed.filter((order) => !order.isReported && order.latest <= count && (order.entry || order.open <= 0)),
      );
    }
  }

  private judge(claim: Claim, count: number): void {
    const { side, price, order, trade } = claim;
    const { byTime, mergedByTime, isMember, slides, isEvidence } = this.rules;
    const showsPrices = !isMember || !slides;
    const isEarlier = (other: ShownOrder): boolean => order !== undefined && other.latest < order.earliest;
    const passed = this.book
      .front(side, (other) => beyond(side, other.limit, price) || (byTime && other.limit === price && isEarlier(other)))
      .filter((other) => other !== order && other.latest <= count && isEvidence(other, claim))
      .filter((other) => (!mergedByTime || other.t < trade.t || isEarlier(other)) && (showsPrices || isEarlier(other)));
    if (passed.length > 0 && mergedByTime) this.suspected.push({ ...claim, passed, count });
    else this.report(claim, passed);
  }

  private report({ trade, price, order }: Claim, passed: readonly ShownOrder[]): void {
    const [first] = passed;
    if (!first) return;
    const isByTime = first.limit === price;
    const others =
      passed.length > 1 ? `, and so ${passed.length > 2 ? `do ${passed.length - 1} more` : "does 1 more"}` : "";
    const reason = "the log cannot show whether the venue had re-priced this order";
    const isReported = this.reporter.trade(trade, {
      clauses: [(isByTime ? common.priority : common.priorityPrice).id],
      symptom: isByTime ? "trade parties" : "trade level",
      expected: `${this.reporter.order(first)} trades first, as it ${isByTime ? "came earlier" : "has a better price"}${others}`,
      orders: [first, ...(order ? [order] : []), ...passed.slice(1)],
      doubt: this.rules.slides ? { line: first.place.line, reason } : undefined,
    });
    if (isReported) this.book.excuse(passed);
  }
}
