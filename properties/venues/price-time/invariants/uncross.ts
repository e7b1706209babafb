import type { Price } from "../../../../spec/model/price.js";
import { rank, type Side } from "../../../../spec/model/side.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { passes } from "../../../invariants/market.js";

interface Pairing {
  readonly buy: string;
  readonly sell: string;
  readonly qty: number;
}

const timeOf = ({ rows }: Order): number => rows.find((row) => !row.isReserve)?.time ?? 0;
const sizeOf = (orders: readonly Order[]): number => orders.reduce((sum, { open }) => sum + open, 0);

/** What an auction owes, found by trying every limit on the book. */
export class Uncross {
  /** The limits at which the most trades, from the lowest up. */
  readonly best: readonly Price[];
  readonly price: Price | undefined;
  /** The trades that have yet to be reported. */
  readonly pairings: Pairing[] = [];
  /** The price of the first that was. */
  tradedAt: Price | undefined;
  private readonly orders: readonly Order[];

  constructor(
    private readonly ledger: Ledger,
    lastSale: Price | null,
  ) {
    this.orders = ledger.orders.filter((order) => order.rows.length > 0 && !order.terms.aon);
    const limits = [...new Set(this.orders.flatMap(({ limit }) => limit ?? []))].sort((a, b) => a - b);
    const volumes = limits.map((limit) => Math.min(this.sizeAt("buy", limit), this.sizeAt("sell", limit)));
    const most = volumes.reduce((a, b) => Math.max(a, b), 1);
    this.best = limits.filter((_, at) => volumes[at] === most);
    this.price = this.choose(lastSale);
    if (this.price !== undefined) this.pair(this.price);
  }

  private willing(side: Side, price: Price): Order[] {
    return this.orders.filter((order) => order.side === side && !passes(side, price, order.limit));
  }

  private sizeAt(side: Side, price: Price): number {
    return sizeOf(this.willing(side, price));
  }

  private choose(lastSale: Price | null): Price | undefined {
    const { auctionTie } = this.ledger.rules;
    const surplus = (price: Price): number => this.sizeAt("buy", price) - this.sizeAt("sell", price);
    let tied = this.best;
    if (auctionTie === "imbalance") {
      const least = Math.min(...tied.map((price) => Math.abs(surplus(price))));
      tied = tied.filter((price) => Math.abs(surplus(price)) === least);
      if (tied.every((price) => surplus(price) > 0)) return tied.at(-1);
      if (tied.every((price) => surplus(price) < 0)) return tied[0];
    }
    if (auctionTie === "highest") return tied.at(-1);
    if (auctionTie === "lowest" || lastSale === null) return tied[0];
    return tied.toSorted((a, b) => Math.abs(a - lastSale) - Math.abs(b - lastSale))[0];
  }

  private pair(price: Price): void {
    const line = (side: Side): { id: string; left: number }[] =>
      this.willing(side, price)
        .sort((a, b) => rank(side, b.price as Price) - rank(side, a.price as Price) || timeOf(a) - timeOf(b))
        .map(({ id, open }) => ({ id, left: open }));
    const sells = line("sell");
    for (const buy of line("buy")) {
      for (const sell of sells) {
        const qty = Math.min(buy.left, sell.left);
        if (qty > 0) this.pairings.push({ buy: buy.id, sell: sell.id, qty });
        buy.left -= qty;
        sell.left -= qty;
      }
    }
  }
}
