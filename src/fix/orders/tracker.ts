import { priceText } from "../../../spec/model/price-text.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import type { Params } from "../../../spec/model/settings.js";
import type { OrderCodec } from "../dialects/order-codec.js";
import type { Message } from "../message.js";
import { MsgType, Tag } from "../tags.js";
import { type Amount, readAmount } from "../values.js";
import { OrderDirectory } from "./directory.js";
import { Execution, purposeOfStatus } from "./execution.js";
import { type Fill, limitIn, Order } from "./order.js";
import {
  breaksTheChain,
  followsTheEnd,
  type MaybeBreach,
  misstates,
  namesNoFill,
  passesTheLimit,
  repeatsExecId,
} from "./rules.js";

/** A book's `tick`, or a cent where ticks go by price. */
export function tickOf({ defaults }: RulebookInfo, params: Params): Amount {
  const tick = params.tick ?? defaults.tick;
  return readAmount(tick === undefined ? "0.01" : priceText(tick)) as Amount;
}

/** What one ExecutionReport did. */
export interface Outcome {
  readonly order: Order;
  readonly report: Execution;
  /** What was open before it. */
  readonly wasOpen: Amount | undefined;
  /** The order, cancel or replace that took effect with it. A report stands for a request that was not seen. */
  accepted?: { readonly kind: "order" | "cancel" | "replace"; readonly message: Message; readonly open?: Amount };
  /** It refuses a cancel or a replace, which is the job of an OrderCancelReject. */
  refuses?: boolean;
  fill?: Fill;
  /** It ends the order with something unfilled. */
  ends?: boolean;
  breach?: MaybeBreach;
}

/** Follows the orders of one session through their requests and reports, and holds the reports to FIX's rules. */
export class OrderTracker {
  private readonly directory = new OrderDirectory();
  /** Each with the number of resets before it was last seen. */
  private readonly execIds = { buy: new Map<string, number>(), sell: new Map<string, number>() };
  private resets = 0;
  private gaps = 0;

  /** `tick` is how far AvgPx may be from the true mean. */
  constructor(
    private readonly codec: OrderCodec,
    private readonly tick: Amount,
  ) {}

  /** Takes a NewOrderSingle, a cancel or a replace. Gives the order that it enters. */
  request(message: Message): Order | undefined {
    if (message.type === MsgType.NewOrderSingle) return this.enter(message);
    const clOrdId = message.get(Tag.ClOrdID) ?? "";
    for (const order of this.directory.meantBy(message)) {
      order.pending.set(clOrdId, message);
      this.directory.name(order, clOrdId);
    }
    return undefined;
  }

  /** The request with this ClOrdID was refused by some other message than an ExecutionReport. */
  refuse(clOrdId: string | undefined, isNewOrder: boolean): void {
    const orders = this.directory.named(clOrdId);
    const refused = isNewOrder ? orders.find(({ answered }) => !answered) : undefined;
    if (refused) Object.assign(refused, { answered: true, ended: "rejected", faulted: true });
    else for (const order of orders) order.pending.delete(clOrdId as string);
  }

  /** Some of the engine's messages are missing here, and one may have been a report. */
  noteGap(): void {
    this.gaps++;
  }

  /** The sequence numbers begin again, and so may the ExecIDs. What was waiting to be resent is lost. */
  noteReset(): void {
    this.resets++;
    this.gaps++;
  }

  /** Undefined for a copy of an earlier report, and for the status of an order that is not known. */
  report(message: Message): Outcome | undefined {
    const report = new Execution(message);
    const known = this.directory.find(report);
    const isStatus = report.purpose === "status";
    if (isStatus && (!known?.answered || report.status === "8")) return undefined;
    const order = known ?? this.adopt(report);
    const outcome: Outcome = { order, report, wasOpen: order.open };
    const seen = this.execIds[order.side ?? "buy"];
    const execId = isStatus ? undefined : report.execId;
    const seenAt = execId === undefined ? undefined : seen.get(execId);
    const isRepeat = seenAt === this.resets;
    const isOld = isRepeat || (seenAt !== undefined && order.answered && (report.cum ?? 0n) <= order.cum);
    if (isOld && (message.flag(Tag.PossDupFlag) || message.flag(Tag.PossResend))) return undefined;
    if (execId !== undefined) seen.set(execId, this.resets);
    let breach = isRepeat ? repeatsExecId(report) : undefined;
    const isCopy = isRepeat && report.purpose === "fill" && report.cum === order.cum;
    if (report.purpose === "rejected" && order.answered && order.pending.delete(report.clOrdId)) outcome.refuses = true;
    else if (!isCopy) {
      const broken = this.apply(outcome);
      breach ??= broken;
    }
    if (!order.faulted) outcome.breach = breach;
    order.faulted ||= !!breach;
    return outcome;
  }

  private enter(message: Message): Order {
    const order = new Order(message, this.codec.hasDiscretion(message));
    order.gaps = this.gaps;
    this.directory.name(order, order.clOrdId);
    return order;
  }

  /** An order whose request was not seen: it is from before the log, or the log holds only reports. */
  private adopt(report: Execution): Order {
    const { message, purpose } = report;
    const order = this.enter(message);
    const original = message.get(Tag.OrigClOrdID);
    if (original && purpose !== "fill" && purpose !== "new") order.clOrdId = original;
    this.directory.name(order, original);
    order.answered = purpose !== "new" && purpose !== "rejected" && message.get(Tag.ExecType) !== "A";
    if (order.answered) order.gaps = -1;
    return order;
  }

  private apply(outcome: Outcome): MaybeBreach {
    const { order, report } = outcome;
    const { purpose, message } = report;
    const mayHaveMissed = order.gaps !== this.gaps;
    const isRevision = purpose === "bust" || purpose === "correction";
    const lastQty = purpose === "fill" || report.cum === order.cum + report.lastQty ? report.lastQty : 0n;
    const fills = lastQty !== 0n && !isRevision && purpose !== "status";
    if (mayHaveMissed) this.catchUp(order, report, fills ? lastQty : 0n, isRevision);
    order.gaps = this.gaps;
    this.directory.number(order, message.get(Tag.OrderID));
    // An engine may show a replace as a cancel and then a new order.
    const reenters = purpose === "new" && order.pendingAs(report.clOrdId)?.type === MsgType.OrderCancelReplaceRequest;
    if (reenters && order.ended === "cancelled") order.ended = undefined;
    const wasEnded = order.ended;
    let breach = followsTheEnd(order, report) ?? breaksTheChain(order, report);
    if (purpose !== "pending" && purpose !== "status") this.accept(outcome, reenters);
    if (isRevision) {
      if (!revise(order, report)) {
        if (order.notional !== undefined) breach ??= namesNoFill(report);
        order.assume(report.cum ?? order.cum);
      }
    } else if (fills) {
      breach ??= passesTheLimit(order, report);
      outcome.fill = { qty: lastQty, price: report.lastPx };
      order.count(outcome.fill, 1n);
      order.fills.push({ names: [report.execId], fill: outcome.fill });
    }
    order.ended = endingOf(order, report);
    outcome.ends = !wasEnded && !!order.ended && order.ended !== "filled";
    return breach ?? misstates(order, report, this.tick);
  }

  /** Believes what a missing report could explain: a fill, or the answer to a replace. */
  private catchUp(order: Order, report: Execution, lastQty: Amount, isRevision: boolean): void {
    const before = (report.cum ?? 0n) - lastQty;
    if (before > order.cum || (isRevision && order.gaps < 0)) order.assume(before);
    if (isRevision && order.gaps < 0) order.notional = undefined;
    for (const clOrdId of [report.message.get(Tag.OrigClOrdID), report.purpose === "fill" ? report.clOrdId : ""]) {
      const request = order.pendingAs(clOrdId);
      if (request?.type === MsgType.OrderCancelReplaceRequest) this.replace(order, request);
    }
  }

  private accept(outcome: Outcome, reenters: boolean): void {
    const { order, report } = outcome;
    const { purpose, message } = report;
    const request = order.pendingAs(report.clOrdId);
    const asksReplace = request?.type === MsgType.OrderCancelReplaceRequest;
    if (!order.answered) {
      order.answered = true;
      if (purpose !== "rejected") outcome.accepted = { kind: "order", message: order.entry };
    } else if (purpose === "replaced" || reenters || (purpose === "restated" && asksReplace)) {
      // An engine may answer under the order's own ClOrdID. With no request at all, the report says what changed.
      const terms = asksReplace ? request : (firstPending(order, MsgType.OrderCancelReplaceRequest) ?? message);
      this.replace(order, terms, report.clOrdId);
      outcome.accepted = { kind: "replace", message: terms, open: order.open };
    } else if (purpose === "cancelled") {
      const cancel = firstPending(order, MsgType.OrderCancelRequest);
      if (cancel) outcome.accepted = { kind: "cancel", message: cancel };
    } else if (purpose === "restated") {
      order.qty = report.amount(Tag.OrderQty) ?? order.qty;
      // The price may be where the order has slid to, so it can only widen the limit.
      const price = limitIn(message);
      if (price && order.limit && price > order.limit === (order.side === "buy")) order.limit = price;
    }
  }

  private replace(order: Order, terms: Message, clOrdId = terms.get(Tag.ClOrdID)): void {
    const qty = readAmount(terms.get(Tag.OrderQty)) ?? order.qty;
    // FIX has a size below what is filled raised to that.
    order.qty = qty !== undefined && qty < order.cum ? order.cum : qty;
    if (terms.get(Tag.Price) ?? terms.get(Tag.OrdType) === "1") order.limit = limitIn(terms);
    order.pending.delete(terms.get(Tag.ClOrdID) ?? "");
    if (!clOrdId || clOrdId === order.clOrdId) return;
    order.formerClOrdId = order.clOrdId;
    order.clOrdId = clOrdId;
    this.directory.name(order, clOrdId);
  }
}

const firstPending = (order: Order, type: string): Message | undefined =>
  [...order.pending.values()].find((request) => request.type === type);

/** Applies a bust or a correction, and says whether it names a fill. */
function revise(order: Order, report: Execution): boolean {
  const at = order.fills.findLastIndex(({ names }) => names.includes(report.message.get(Tag.ExecRefID) ?? ""));
  const [named] = at < 0 ? [] : order.fills.splice(at, 1);
  if (!named) return false;
  order.count(named.fill, -1n);
  if (report.purpose === "bust") return true;
  const { qty, price } = named.fill;
  const fill = { qty: report.amount(Tag.LastQty) ?? qty, price: report.amount(Tag.LastPx) ?? price };
  order.fills.push({ names: [...named.names, report.execId], fill });
  order.count(fill, 1n);
  return true;
}

function endingOf({ ended, cum, qty }: Order, report: Execution): Order["ended"] {
  if (ended && ended !== "filled") return ended;
  if (qty === undefined ? report.status === "2" : cum >= qty && cum > 0n) return "filled";
  for (const said of [report.purpose, purposeOfStatus(report.status)]) {
    if (said === "cancelled" || said === "expired" || said === "rejected") return said;
  }
  return undefined;
}
