import type { ReplaceEvent } from "../../../../spec/model/events.js";
import { InputError } from "../../../../spec/model/input-error.js";
import type { Price } from "../../../../spec/model/price.js";
import { quantityText } from "../../../../spec/model/quantity.js";
import type { RejectedReport, Report } from "../../../../spec/model/reports.js";
import { changedInstruction, orderEventOf } from "../../../fix/dialects/instruction-values.js";
import { type OrderCodec, sideOf } from "../../../fix/dialects/order-codec.js";
import { fromBytes, type Message } from "../../../fix/message.js";
import { Session } from "../../../fix/session/session.js";
import type { SessionSettings } from "../../../fix/session/settings.js";
import { MsgType, Status, Tag } from "../../../fix/tags.js";
import { type Amount, readAmount, wireQuantity } from "../../../fix/values.js";
import { idsIn } from "../../../protocol/given.js";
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
  refusalIn,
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

/** Takes the reference's refusal of a request out of its reports. */
function takeRefusal(reports: Report[], id: string): RejectedReport | undefined {
  const at = reports.findIndex((report) => idsIn(report).includes(id));
  return reports[at]?.type === "rejected" ? (reports.splice(at, 1)[0] as RejectedReport) : undefined;
}

/** Where an order is posted, if it does not trade first. */
function postedAt(reports: readonly Report[], id: string): Price | undefined {
  const first = reports.find((report) => idsIn(report).includes(id));
  return first?.type === "resting" ? first.price : undefined;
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
    if (!needed) refuseType(this.reporting, request);
    else if (flaw) this.session.out.reject(request, flaw);
    else if (known && (type === MsgType.OrderStatusRequest || request.flag(Tag.PossResend))) {
      known.report(Status.OrderStatus);
    } else if (type === MsgType.OrderStatusRequest) {
      refuseOrder(this.reporting, request, OrdRejReason.unknownOrder, "no order has this ClOrdID", Status.OrderStatus);
    } else if (type !== MsgType.NewOrderSingle) this.change(request, known);
    else if (known && !known.ending)
      refuseOrder(this.reporting, request, OrdRejReason.duplicate, "a live order has this ClOrdID");
    else {
      const refusal = refusalIn(() => this.enter(request));
      if (refusal !== undefined) refuseOrder(this.reporting, request, OrdRejReason.other, refusal);
    }
  }

  private enter(request: Message): string | undefined {
    const { market, codec } = this;
    const symbol = request.get(Tag.Symbol) as string;
    const book = market.book(fromBytes(symbol));
    const t = market.timeOn(book);
    const terms = codec.read(request, book.origin, book.rulebook);
    const event = orderEventOf(terms, market.nextId(), t, book.step);
    requireCapacity(market.liveCount, event);
    return (
      codec.conflict(request, book.rulebook.defaults, book.start.params) ??
      market.at(book, t, () => {
        const reports = book.apply(event);
        const refusal = takeRefusal(reports, event.id);
        if (!refusal) {
          const order = new AcceptedOrder(this.reporting, request, terms, event, book.step);
          book.orders.set(order.id, order);
          this.place({ order, book, symbol });
          order.report(Status.New, order.workingAt(postedAt(reports, order.id)));
        }
        book.publish(reports);
        return refusal?.reason;
      })
    );
  }

  private change(request: Message, namesake: AcceptedOrder | undefined): void {
    const placed = this.placed.get(request.get(Tag.OrigClOrdID) as string);
    if (!placed) {
      refuseChange(
        this.reporting,
        request,
        undefined,
        CxlRejReason.unknownOrder,
        "no order has this as its last ClOrdID",
      );
      return;
    }
    const { order, book, symbol } = placed;
    const refuse = (text: string): void => refuseChange(this.reporting, request, order, CxlRejReason.other, text);
    const isAnother =
      (request.get(Tag.Symbol) ?? symbol) !== symbol || (sideOf(request) ?? order.terms.side) !== order.terms.side;
    if (!order.ending) this.market.at(book, this.market.timeOn(book), () => {});
    if (order.ending) refuseChange(this.reporting, request, order, CxlRejReason.tooLate, "the order has ended");
    else if (isAnother) refuse("the order has another symbol or side");
    else if (namesake && namesake !== order && !namesake.ending) refuse("a live order has this ClOrdID");
    else {
      const act = request.type === MsgType.OrderCancelRequest ? this.cancel : this.replace;
      const refusal = refusalIn(() =>
        this.market.at(book, book.engine.now, () => act.call(this, request, placed, refuse)),
      );
      if (refusal !== undefined) refuse(refusal);
    }
  }

  private cancel(request: Message, placed: Placed, refuse: (text: string) => void): undefined {
    const { order, book } = placed;
    const reports = book.apply({ type: "cancel", t: book.engine.now, id: order.id });
    const refusal = takeRefusal(reports, order.id);
    if (refusal) refuse(refusal.reason);
    else {
      order.ending = Status.Canceled;
      order.report(Status.Canceled, this.rename(placed, request));
    }
    book.publish(reports);
  }

  private replace(request: Message, placed: Placed, refuse: (text: string) => void): undefined {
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
    const reports = book.apply(asked);
    const refusal = takeRefusal(reports, order.id);
    if (refusal) refuse(refusal.reason);
    else {
      if (price !== order.terms.price) order.working = asked.price;
      order.qty = order.cum + (asked.qty as number);
      order.terms.price = price;
      order.report(Status.Replaced, this.rename(placed, request) + order.workingAt(postedAt(reports, order.id)));
    }
    book.publish(reports);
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
