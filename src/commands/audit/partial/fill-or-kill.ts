import { common } from "../../../../spec/common/clauses.prose.js";
import { SIDES } from "../../../../spec/model/side.js";
import { UNKNOWN_PARTY } from "../../../protocol/given.js";
import type { Reporter, TimedTrade } from "./reporter.js";
import type { ShownBook, ShownOrder } from "./shown-book.js";
import type { ViewRules } from "./view-rules.js";

/** Finds a member's FOK orders that traded in part. */
export class FillOrKill {
  /** Those that have traded and may trade more, each with its last trade. */
  private readonly trading = new Map<ShownOrder, TimedTrade>();
  /** The book's count at the last trade that did not name its party on each side, and so may be such an order's. */
  private readonly unnamedAt = { buy: -1, sell: -1 };

  constructor(
    private readonly book: ShownBook,
    private readonly reporter: Reporter,
    private readonly rules: ViewRules,
  ) {}

  add(trade: TimedTrade): void {
    for (const side of SIDES) {
      const order = this.book.orders.get(trade.report[side]);
      if (trade.report[side] === UNKNOWN_PARTY) this.unnamedAt[side] = this.book.count;
      else if (order?.terms.tif === "fok" && order.ending?.how === "immediate" && !order.isReported)
        this.trading.set(order, trade);
    }
  }

  endAt(t: number): void {
    for (const [order, trade] of this.trading) {
      if (!this.rules.isOver(order, t)) continue;
      this.trading.delete(order);
      order.isReported = true;
      if (order.open <= 0 || this.unnamedAt[order.side] >= order.earliest) continue;
      const expected = `${order.id} trades all of its ${this.reporter.size(order.terms.qty)}, or none`;
      this.reporter.trade(trade, { clauses: [common.fok.id], symptom: "trade size", expected, orders: [order] });
    }
  }
}
