import type { Price } from "../../../../spec/model/price.js";
import { type BySide, opposite } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { isNewEdgx } from "./versions.js";

/** The reference prices that several orders share. They are unknown until the first of them enters. */
interface Shared {
  prices?: BySide<Price | null>;
  readonly why: string;
}

/** The price from which each order is entitled to drill. */
export class References {
  private readonly shared = new WeakMap<Order, Shared>();

  constructor(private readonly ledger: Ledger) {}

  /** For an order that enters now, with the clause under which it shares that price, if it does. */
  take(order: Order): { price: Price | null; why?: string } {
    const { ledger } = this;
    const shared = this.shared.get(order);
    if (!shared) return { price: ledger.quote(opposite(order.side)) };
    this.shared.delete(order);
    shared.prices ??= { buy: ledger.quote("sell"), sell: ledger.quote("buy") };
    return { price: shared.prices[order.side], why: shared.why };
  }

  shareAmongStops(stops: readonly Order[]): void {
    const { rules } = this.ledger;
    const sideOf = ({ side }: Order): string => (rules.stopsShareAcrossSides ? "" : side);
    if (isNewEdgx(rules)) this.share(stops, "cboe.share-by-trigger", sideOf);
    else this.share(stops, "cboe.share-by-stop-price", (order) => sideOf(order) + order.stopPrice);
  }

  shareAtClose(orders: readonly Order[]): void {
    this.share(orders, "cboe.share-at-close", ({ side }) =>
      this.ledger.rules.closeOrdersShareAcrossSides ? "" : side,
    );
  }

  shareCollar(orders: readonly Order[], { bid, ask }: { bid: Price; ask: Price }): void {
    for (const order of orders) this.shared.set(order, { prices: { buy: ask, sell: bid }, why: "cboe.opening-entry" });
  }

  private share(orders: readonly Order[], why: string, keyOf: (order: Order) => string): void {
    const groups = new Map<string, Shared>();
    for (const order of orders) {
      const group = groups.get(keyOf(order)) ?? { why };
      groups.set(keyOf(order), group);
      this.shared.set(order, group);
    }
  }
}
