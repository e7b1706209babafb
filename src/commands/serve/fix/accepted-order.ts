import type { Dialect } from "../../../../spec/model/dialect.js";
import type { OrderEvent } from "../../../../spec/model/events.js";
import { type Price, parsePrice } from "../../../../spec/model/price.js";
import { priceText } from "../../../../spec/model/price-text.js";
import { type QuantityStep, quantityText } from "../../../../spec/model/quantity.js";
import type { Terms } from "../../../fix/dialects/instruction-values.js";
import { field, Message } from "../../../fix/message.js";
import type { Session } from "../../../fix/session/session.js";
import { MsgType, Status, Tag } from "../../../fix/tags.js";
import { amountText, ONE } from "../../../fix/values.js";

const PRICE_UNIT = ONE / BigInt(parsePrice(1));
const ECHOED = [Tag.Account, Tag.Symbol, Tag.Side, Tag.OrdType, Tag.Price, Tag.TimeInForce];

/** Where one session's execution reports go, and what they are stamped with. */
export interface Reporting {
  readonly session: Session;
  readonly dialect: Dialect;
  nextExecId(): string;
  transactTime(): string;
}

/** The fields of a request that each report of its order repeats. */
const echoOf = (request: Message, earlier?: Message): string =>
  ECHOED.map((tag) => field(tag, request.get(tag) ?? earlier?.get(tag))).join("");

/** Sends an ExecutionReport. `execType` is in the terms of FIX 4.4, and is put into those of 4.2 here. */
export function sendExecution(to: Reporting, execType: string, status: string, fields: string, execId?: string): void {
  const isStatus = execType === Status.OrderStatus;
  const isOld = to.session.settings.BeginString === "FIX.4.2";
  const type = isOld && (isStatus || execType === Status.Trade) ? status : execType;
  const transType = isOld ? field(Tag.ExecTransType, isStatus ? 3 : 0) : "";
  to.session.out.send(
    MsgType.ExecutionReport,
    field(Tag.ExecID, isStatus ? "0" : (execId ?? to.nextExecId())) +
      transType +
      field(Tag.ExecType, type) +
      field(Tag.OrdStatus, status) +
      fields +
      field(Tag.TransactTime, to.transactTime()),
  );
}

/** A client's order that has reached the reference. Quantities are whole steps, as they are there. */
export class AcceptedOrder {
  readonly id: string;
  clOrdId: string;
  /** OrderQty, which includes what has been filled. */
  qty: number;
  cum = 0;
  /** The working price that the client last heard, or may assume. */
  working: Price | undefined;
  /** Its OrdStatus, once nothing is open. */
  ending: string | undefined;
  private notional = 0n;
  private echo: string;

  constructor(
    private readonly to: Reporting,
    request: Message,
    readonly terms: Terms,
    event: OrderEvent,
    readonly step: QuantityStep,
  ) {
    this.id = event.id;
    this.clOrdId = request.get(Tag.ClOrdID) as string;
    this.qty = event.qty;
    this.working = event.price;
    this.echo = echoOf(request);
  }

  get open(): number {
    return this.ending ? 0 : this.qty - this.cum;
  }

  get status(): string {
    return this.ending ?? (this.cum > 0 ? Status.PartiallyFilled : Status.New);
  }

  report(execType: string, more = "", execId?: string): void {
    const { step, cum } = this;
    // In 4.2, "replaced" is also a status, which a fill outranks.
    const isReplaced = execType === Status.Replaced && cum === 0 && this.to.session.settings.BeginString === "FIX.4.2";
    const mean = cum === 0 ? "0" : amountText((this.notional / BigInt(cum)) * PRICE_UNIT);
    const fields =
      field(Tag.OrderID, this.id) +
      field(Tag.ClOrdID, this.clOrdId) +
      this.echo +
      field(Tag.OrderQty, quantityText(this.qty, step)) +
      field(Tag.LeavesQty, quantityText(this.open, step)) +
      field(Tag.CumQty, quantityText(cum, step)) +
      field(Tag.AvgPx, mean);
    sendExecution(this.to, execType, isReplaced ? Status.Replaced : this.status, fields + more, execId);
  }

  /** The dialect's field for a working price, if it has one. */
  workingAt(price: Price | undefined): string {
    const tag = this.to.dialect.workingPrice;
    this.working = price ?? this.working;
    return tag === undefined || price === undefined ? "" : field(tag, priceText(price));
  }

  fill(qty: number, price: Price, matchId: string): void {
    const tag = this.to.dialect.matchId;
    this.cum += qty;
    this.notional += BigInt(qty) * BigInt(price);
    if (this.cum === this.qty) this.ending = Status.Filled;
    const last = field(Tag.LastQty, quantityText(qty, this.step)) + field(Tag.LastPx, priceText(price));
    if (tag === Tag.ExecID) this.report(Status.Trade, last, matchId);
    else this.report(Status.Trade, last + (tag === undefined ? "" : field(tag, matchId)));
  }

  /** Takes on the ClOrdID of a cancel or a replace, and gives the field that names the one before. */
  rename(request: Message): string {
    const original = field(Tag.OrigClOrdID, this.clOrdId);
    this.clOrdId = request.get(Tag.ClOrdID) as string;
    if (request.type === MsgType.OrderCancelReplaceRequest) this.echo = echoOf(request, new Message(this.echo));
    return original;
  }
}
