import type { Terms } from "../../fix/dialects/instruction-values.js";
import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import { field, Message, toBytes } from "../../fix/message.js";
import type { Order } from "../../fix/orders/order.js";
import { OrderTracker } from "../../fix/orders/tracker.js";
import type { Outbound } from "../../fix/session/outbound.js";
import { MsgType, Tag } from "../../fix/tags.js";
import { type Amount, amountText, midnightBefore, NS_PER_MS, readAmount, timestamp } from "../../fix/values.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import { type Entered, Reply } from "./reply.js";

export type Start = Extract<WireEvent, { type: "start" }>;
type OrderEntry = Extract<WireEvent, { type: "order" | "cancel" | "replace" }>;

/** HandlInst, which FIX 4.2 requires. */
export const AUTOMATED = field(Tag.HandlInst, 1);

/** One instrument of a run. */
export interface Instrument {
  /** What the engine calls it. */
  readonly symbol: string;
  /** The last time that the side channel gave it. */
  t: number;
  /** By the id that the events use. */
  readonly orders: Map<string, Entered>;
}

export interface RunOptions {
  readonly out: Outbound;
  readonly codec: OrderCodec;
  /** Begins each of its ClOrdIDs. */
  readonly prefix: string;
  readonly start: Start;
  readonly tick: Amount;
  /** Whether the side channel sets the engine's clock. */
  readonly setsClock: boolean;
  /** Whether any order may be held off the book, which FIX does not show. */
  readonly mayHold: boolean;
  readonly record?: ((line: string) => void) | undefined;
}

interface Request {
  readonly type: string;
  readonly seq: number;
  readonly clOrdId: string;
  readonly id: string;
  readonly order: Order | undefined;
}

/** The orders of one sequence: turns its events into requests, and the engine's reports into replies. */
export class Run {
  readonly instruments = new Map<string | undefined, Instrument>();
  readonly reply: Reply;
  /** Whether an event is waiting for its reports. */
  playing = false;
  /** The request that was sent last, until it has had an answer that is not pending. */
  private request: Request | undefined;
  private readonly tracker: OrderTracker;
  private readonly entered = new Map<Order, Entered>();
  private readonly ids = new Map<string | undefined, string>();
  private readonly origin = midnightBefore(Date.now());
  private count = 0;

  constructor(readonly options: RunOptions) {
    this.tracker = new OrderTracker(options.codec, options.tick);
    this.reply = new Reply(options.codec.dialect, options.mayHold);
  }

  /** A request about an order that is not live may go unanswered. */
  readonly isAnswered = (): boolean => !this.request?.order || !!this.request.order.ended;

  hasSymbolOf(message: Message): boolean {
    return [...this.instruments.values()].some(({ symbol }) => toBytes(symbol) === message.get(Tag.Symbol));
  }

  /** The event's id for a ClOrdID or an OrderID. */
  idOf(name: unknown): unknown {
    return this.ids.get(String(name)) ?? name;
  }

  send(event: OrderEntry, { symbol, orders, t }: Instrument): void {
    const { codec, prefix, start, setsClock } = this.options;
    const { params } = start;
    const known = orders.get(event.id);
    const time = timestamp(setsClock ? this.origin + Math.floor(t / NS_PER_MS) : Date.now());
    const common = field(Tag.Symbol, toBytes(symbol)) + field(Tag.TransactTime, time);
    const clOrdId = prefix + ++this.count;
    if (event.type === "order") {
      // Side (54) cannot say both. Every rulebook refuses such an order, and silence passes for a refusal.
      if (event.short && event.side === "buy") return;
      const terms = event as unknown as Terms;
      // The one test of an id that FIX allows: that of a live order, again.
      const isDuplicate = !!known && !known.order.ended;
      const name = isDuplicate ? known.order.clOrdId : clOrdId;
      const fields = AUTOMATED + common + codec.write(terms, this.origin, params);
      const order = this.transmit(MsgType.NewOrderSingle, name, event.id, undefined, fields) as Order;
      const entered = { id: event.id, terms, order };
      this.entered.set(order, entered);
      // An engine may wrongly take the duplicate, which then has to be cancelled with the rest.
      orders.set(isDuplicate ? `${event.id}\0${clOrdId}` : event.id, entered);
      return;
    }
    const { order, terms = { side: "buy", qty: 1, price: "1.00" } as Terms } = known ?? {};
    const names = field(Tag.OrigClOrdID, order?.clOrdId ?? `${clOrdId}U`) + field(Tag.OrderID, order?.orderId) + common;
    const qty = order?.qty === undefined ? terms.qty : amountText(order.qty);
    if (event.type === "cancel") {
      const side = order?.entry.get(Tag.Side) ?? 1;
      const fields = names + field(Tag.Side, side) + field(Tag.OrderQty, qty);
      this.transmit(MsgType.OrderCancelRequest, clOrdId, event.id, order, fields);
      return;
    }
    const total =
      event.qty === undefined ? qty : amountText((readAmount(String(event.qty)) as Amount) + (order?.cum ?? 0n));
    const changed = codec.write({ ...terms, qty: total, price: event.price ?? terms.price }, this.origin, params);
    this.transmit(MsgType.OrderCancelReplaceRequest, clOrdId, event.id, order, AUTOMATED + names + changed);
  }

  /** Takes a report or a refusal. */
  take(message: Message): void {
    const { request } = this;
    this.options.record?.(message.text);
    if (message.type !== MsgType.ExecutionReport) {
      const name = message.get(Tag.ClOrdID) ?? message.get(Tag.BusinessRejectRefID);
      if (!request || (name !== request.clOrdId && message.number(Tag.RefSeqNum) !== request.seq)) return;
      this.tracker.refuse(request.clOrdId, request.type === MsgType.NewOrderSingle);
      this.reply.refuse(request.id);
      this.request = undefined;
      return;
    }
    const outcome = this.tracker.report(message);
    const entered = outcome && this.entered.get(outcome.order);
    if (!entered) {
      const isRefusal = outcome?.report.purpose === "rejected" && outcome.report.clOrdId === request?.clOrdId;
      if (isRefusal) this.reply.refuse(request.id);
      return;
    }
    const { order, accepted, report } = outcome;
    if (accepted?.kind === "order" && !this.ids.has(order.orderId)) this.ids.set(order.orderId, entered.id);
    if (accepted?.kind === "replace") entered.terms = { ...entered.terms, price: accepted.message.get(Tag.Price) };
    if (order === request?.order && report.purpose !== "pending") this.request = undefined;
    this.reply.add(entered, outcome);
  }

  /** Asks for every live order to be cancelled, and says whether there was one. */
  cancelAll(): boolean {
    const before = this.count;
    for (const instrument of this.instruments.values()) {
      const live = [...instrument.orders].filter(([, { order }]) => !order.ended);
      for (const [id] of live) this.send({ type: "cancel", t: instrument.t, id }, instrument);
    }
    return this.count > before;
  }

  private transmit(
    type: string,
    clOrdId: string,
    id: string,
    about: Order | undefined,
    fields: string,
  ): Order | undefined {
    const { out, record } = this.options;
    const seq = out.sent.next;
    const text = out.send(type, field(Tag.ClOrdID, clOrdId) + fields);
    const order = this.tracker.request(new Message(text)) ?? about;
    record?.(text);
    this.ids.set(clOrdId, id);
    this.request = { type, seq, clOrdId, id, order };
    return order;
  }
}
