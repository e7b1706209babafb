import { sideOf } from "../dialects/order-codec.js";
import type { Message } from "../message.js";
import { Tag } from "../tags.js";
import type { Execution } from "./execution.js";
import { type Order, symbolIn } from "./order.js";

/** How well a report suits an order, for an engine that has taken one ClOrdID twice. Earlier tests count for more. */
function suitability(order: Order, report: Execution): number {
  const { message, purpose } = report;
  const opens = purpose === "new" || purpose === "rejected" || message.get(Tag.ExecType) === "A";
  return [
    symbolIn(message) === order.symbol && sideOf(message) === order.side,
    opens !== order.answered,
    order.orderId === undefined || order.orderId === message.get(Tag.OrderID),
    !order.ended,
    report.amount(Tag.OrderQty) === order.qty,
    report.cum === order.cum + (purpose === "fill" ? report.lastQty : 0n),
    order.limit === undefined || (order.side === "buy" ? report.lastPx <= order.limit : report.lastPx >= order.limit),
  ].reduce((score, holds) => 2 * score + Number(holds), 0);
}

/** Finds a session's orders by any ClOrdID that they have had, or by OrderID. */
export class OrderDirectory {
  private readonly byClOrdId = new Map<string | undefined, Order[]>();
  private readonly byOrderId = new Map<string | undefined, Order>();

  name(order: Order, clOrdId: string | undefined): void {
    if (!clOrdId) return;
    const others = this.byClOrdId.get(clOrdId)?.filter((other) => other !== order && !other.ended);
    this.byClOrdId.set(clOrdId, others ? [...others, order] : [order]);
  }

  number(order: Order, orderId: string | undefined): void {
    if (orderId === undefined || orderId === order.orderId || /^(none|n\/?a|unknown|0)$/i.test(orderId)) return;
    order.orderId = orderId;
    this.byOrderId.set(orderId, order);
  }

  named(clOrdId: string | undefined): readonly Order[] {
    return this.byClOrdId.get(clOrdId) ?? [];
  }

  /** The orders that a cancel or a replace may mean. */
  meantBy(request: Message): readonly Order[] {
    const numbered = this.byOrderId.get(request.get(Tag.OrderID));
    return this.byClOrdId.get(request.get(Tag.OrigClOrdID)) ?? (numbered ? [numbered] : []);
  }

  find(report: Execution): Order | undefined {
    const { message } = report;
    const orders = this.byClOrdId.get(report.clOrdId) ?? this.byClOrdId.get(message.get(Tag.OrigClOrdID));
    if (!orders) {
      // Some engines number each book's orders from 1.
      const numbered = this.byOrderId.get(message.get(Tag.OrderID));
      const isAnother = report.purpose === "new" || report.purpose === "rejected" || !!numbered?.ended;
      return numbered?.symbol === symbolIn(message) && !(isAnother && report.clOrdId) ? numbered : undefined;
    }
    if (orders.length === 1) return orders[0];
    return orders.reduce((best, order) => (suitability(order, report) > suitability(best, report) ? order : best));
  }
}
