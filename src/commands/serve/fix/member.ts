import type { ReplaceEvent } from "../../../../spec/model/events.js";
import { InputError } from "../../../../spec/model/input-error.js";
import { quantityText } from "../../../../spec/model/quantity.js";
import { changedInstruction, orderEventOf } from "../../../fix/dialects/instruction-values.js";
import { type OrderCodec, sideOf } from "../../../fix/dialects/order-codec.js";
import { fromBytes, type Message } from "../../../fix/message.js";
import { Session } from "../../../fix/session/session.js";
import type { SessionSettings } from "../../../fix/session/settings.js";
import { MsgType, Status, Tag } from "../../../fix/tags.js";
import { type Amount, readAmount, wireQuantity } from "../../../fix/values.js";
import { decodeRequest } from "../../../protocol/wire.js";
import { requireCapacity } from "../../../readers/capacity.js";
import { AcceptedOrder, type Reporting } from "./accepted-order.js";
import type { Book } from "./book.js";
import type { Market } from "./market.js";
import {
  CxlRejReason,
  flawOf,
  NEEDED_TAGS,
  OrdRejReason,
  orRefuse,
  type Refuse,
  refuseChange,
  refuseOrder,
  refuseType,
} from "./refusals.js";

/** So many ended orders of a session are remembered at least, to tell a late cancel from one of no order. */
const KEPT_ORDERS = 10_000;

interface Placed {
  readonly order: AcceptedOrder;
  readonly book: Book;
  readonly symbol: string;
}

/** One session's order entry: its requests become events of a book, and each gets its answer. */
export class Member {
  readonly session: Session;
  private readonly reporting: Reporting;
  /** By the last ClOrdID that was accepted. */
  private readonly placed = new Map<string, Placed>();
  private pruneAt = 2 * KEPT_ORDERS;

  constructor(
    settings: SessionSettings,
    private readonly market: Market,
    private readonly codec: OrderCodec,
    note: (text: string) => void,
  ) {
    this.session = new Session(settings, "acceptor", {
      message: (message) => this.receive(message),
      loggedOn: () => note(`${settings.TargetCompID} logged on`),
      disconnected: (why) => why && note(`${settings.TargetCompID} ${why}`),
    });
    const { dialect, nextId: nextExecId, transactTime } = market;
    this.reporting = { session: this.session, dialect, nextExecId, transactTime };
  }

  private receive(request: Message): void {
    const { type } = request;
    const needed = NEEDED_TAGS.get(type);
    const flaw = needed && flawOf(request, needed);
    const known = this.placed.get(request.get(Tag.ClOrdID) ?? "")?.order;
    const refuse = (text: string, reason: number = OrdRejReason.other, execType?: string): void =>
      refuseOrder(this.reporting, request, reason, text, execType);
    const asksStatus = type === MsgType.OrderStatusRequest;
    if (!needed) refuseType(this.reporting, request);
    else if (flaw) this.session.out.reject(request, flaw);
    else if (known && (asksStatus || request.flag(Tag.PossResend))) known.report(Status.OrderStatus);
    else if (asksStatus) refuse("no order has this ClOrdID", OrdRejReason.unknownOrder, Status.OrderStatus);
    else if (type !== MsgType.NewOrderSingle) this.change(request, known);
    else if (known && !known.ending) refuse("a live order has this ClOrdID", OrdRejReason.duplicate);
    else orRefuse(refuse, () => this.enter(request, refuse));
  }

  private enter(request: Message, refuse: Refuse): void {
    const { market, codec } = this;
    const symbol = request.get(Tag.Symbol) as string;
    const book = market.book(fromBytes(symbol));
    const t = market.timeOn(book);
    const terms = codec.read(request, book.origin, book.rulebook);
    const event = orderEventOf(terms, market.nextId(), t, book.step);
    requireCapacity(market.liveCount, event);
    const conflict = codec.conflict(request, book.rulebook.defaults, book.start.params);
    if (conflict) throw new InputError(conflict);
    market.at(book, t, () =>
      book.request(event, refuse, (postedAt) => {
        const order = new AcceptedOrder(this.reporting, request, terms, event, book.step);
        book.orders.set(order.id, order);
        this.place({ order, book, symbol });
        order.report(Status.New, order.workingAt(postedAt));
      }),
    );
  }

  private change(request: Message, sameClOrdId: AcceptedOrder | undefined): void {
    const placed = this.placed.get(request.get(Tag.OrigClOrdID) as string);
    const refuse = (text: string, reason: number = CxlRejReason.other): void =>
      refuseChange(this.reporting, request, placed?.order, reason, text);
    if (!placed) {
      refuse("no order has this as its last ClOrdID", CxlRejReason.unknownOrder);
      return;
    }
    const { order, book, symbol } = placed;
    const isAnother =
      (request.get(Tag.Symbol) ?? symbol) !== symbol || (sideOf(request) ?? order.terms.side) !== order.terms.side;
    if (!order.ending) this.market.at(book, this.market.timeOn(book), () => {});
    if (order.ending) refuse("the order has ended", CxlRejReason.tooLate);
    else if (isAnother) refuse("the order has another symbol or side");
    else if (sameClOrdId && sameClOrdId !== order && !sameClOrdId.ending) refuse("a live order has this ClOrdID");
    else {
      const act = request.type === MsgType.OrderCancelRequest ? this.cancel : this.replace;
      orRefuse(refuse, () => this.market.at(book, book.engine.now, () => act.call(this, request, placed, refuse)));
    }
  }

  private cancel(request: Message, placed: Placed, refuse: Refuse): void {
    const { order, book } = placed;
    book.request({ type: "cancel", t: book.engine.now, id: order.id }, refuse, () => {
      order.ending = Status.Canceled;
      order.report(Status.Canceled, this.rename(placed, request));
    });
  }

  private replace(request: Message, placed: Placed, refuse: Refuse): void {
    const { order, book } = placed;
    const terms = this.codec.read(request, book.origin, book.rulebook);
    const { qty, price } = terms;
    const changed = changedInstruction(order.terms, terms);
    if (changed) throw new InputError(`a replace may change only the size and the price, not ${changed}`);
    if (price === undefined && order.terms.price !== undefined)
      throw new InputError("a replace cannot take the limit away");
    const open = (readAmount(String(qty)) as Amount) - (readAmount(quantityText(order.cum, book.step)) as Amount);
    if (open <= 0n) throw new InputError("OrderQty (38) must be above what has been filled");
    const fields = { type: "replace", id: order.id, qty: wireQuantity(open), price };
    const asked = decodeRequest(fields, book.engine.now, book.step) as ReplaceEvent;
    book.request(asked, refuse, (postedAt) => {
      if (price !== order.terms.price) order.working = asked.price;
      order.qty = order.cum + (asked.qty as number);
      order.terms.price = price;
      order.report(Status.Replaced, this.rename(placed, request) + order.workingAt(postedAt));
    });
  }

  private rename(placed: Placed, request: Message): string {
    const { order } = placed;
    // A cancelled order is still found by the ClOrdID that a second cancel would name.
    if (!order.ending) this.placed.delete(order.clOrdId);
    const original = order.rename(request);
    this.place(placed);
    return original;
  }

  private place(placed: Placed): void {
    this.placed.set(placed.order.clOrdId, placed);
    if (this.placed.size < this.pruneAt) return;
    const ended = [...this.placed].filter(([, { order }]) => order.ending);
    for (const [clOrdId] of ended.slice(0, -KEPT_ORDERS)) this.placed.delete(clOrdId);
    this.pruneAt = 2 * Math.max(this.placed.size, KEPT_ORDERS);
  }
}
