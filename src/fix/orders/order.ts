import type { Side } from "../../../spec/model/side.js";
import { sideOf } from "../dialects/order-codec.js";
import type { Message } from "../message.js";
import { Tag } from "../tags.js";
import { type Amount, readAmount } from "../values.js";

export type Ending = "filled" | "cancelled" | "expired" | "rejected";

export interface Fill {
  readonly qty: Amount;
  readonly price: Amount;
}

/** The values of OrdType (40) under which a Price (44) is no limit. */
const UNPRICED = ["1", "3", "5", "J", "K"];

export const limitIn = (message: Message): Amount | undefined =>
  UNPRICED.includes(message.get(Tag.OrdType) ?? "") ? undefined : readAmount(message.get(Tag.Price)) || undefined;

export const symbolIn = (message: Message): string => message.get(Tag.Symbol) ?? message.get(Tag.SecurityID) ?? "";

/** One order, as its requests and reports have shown it so far. */
export class Order {
  /** The last that was accepted, and the one before it. */
  clOrdId: string;
  formerClOrdId: string | undefined;
  lastRefused: string | undefined;
  orderId: string | undefined;
  readonly symbol: string;
  readonly side: Side | undefined;
  /** OrderQty, which includes what has been filled. */
  qty: Amount | undefined;
  limit: Amount | undefined;
  cum: Amount = 0n;
  /** The sum of each fill's quantity times its price, unless some fill was not seen. */
  notional: Amount | undefined = 0n;
  /** Those that stand, each under its ExecID and that of each correction. */
  readonly fills: { readonly names: readonly (string | undefined)[]; readonly fill: Fill }[] = [];
  /** It has had a report that is not pending. */
  answered = false;
  ended: Ending | undefined;
  /** How many gaps its session had had at its last report. If there are more now, a report may have been missed. */
  gaps = 0;
  /** It was first seen after it had been accepted. */
  isFromBefore = false;
  /** It has broken a rule. What follows from that is not reported again. */
  faulted = false;
  /** Its cancels and replaces that await their answer, by ClOrdID. */
  private requests: Map<string, Message> | undefined;

  /** `entry` is its NewOrderSingle, or else the first report of it that was seen. */
  constructor(
    readonly entry: Message,
    readonly hasDiscretion: boolean,
  ) {
    this.clOrdId = entry.get(Tag.ClOrdID) ?? "";
    this.symbol = symbolIn(entry);
    this.side = sideOf(entry);
    this.qty = readAmount(entry.get(Tag.OrderQty));
    this.limit = limitIn(entry);
  }

  get pending(): Map<string, Message> {
    this.requests ??= new Map();
    return this.requests;
  }

  pendingAs(clOrdId: string | undefined): Message | undefined {
    return this.requests?.get(clOrdId ?? "");
  }

  /** Says whether the request was pending. */
  refuse(clOrdId: string): boolean {
    const wasPending = !!this.requests?.delete(clOrdId);
    if (wasPending && clOrdId !== this.clOrdId) this.lastRefused = clOrdId;
    return wasPending;
  }

  get open(): Amount | undefined {
    return this.ended ? 0n : this.qty === undefined ? undefined : this.qty - this.cum;
  }

  /** A negative `sign` takes a fill back. */
  count({ qty, price }: Fill, sign: 1n | -1n): void {
    this.cum += sign * qty;
    if (this.notional !== undefined) this.notional += sign * qty * price;
  }

  /** Takes a report's word for what has been filled, where not every fill was seen. */
  assume(cum: Amount): void {
    if (cum !== this.cum) this.notional = undefined;
    this.cum = cum;
  }
}
