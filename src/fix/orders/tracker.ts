import { priceText } from "../../../spec/model/price-text.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import type { Params } from "../../../spec/model/settings.js";
import type { OrderCodec } from "../dialects/order-codec.js";
import type { Message } from "../message.js";
import { MsgType, Tag } from "../tags.js";
import { type Amount, readAmount } from "../values.js";
import { OrderDirectory } from "./directory.js";
import { applyReport, type Outcome } from "./effects.js";
import { Execution } from "./execution.js";
import { Order } from "./order.js";
import { repeatsExecId } from "./rules.js";

/** A book's `tick`, or a cent where ticks go by price. */
export function tickOf({ defaults }: RulebookInfo, params: Params): Amount {
  const tick = params.tick ?? defaults.tick;
  return readAmount(tick === undefined ? "0.01" : priceText(tick)) as Amount;
}

/** Follows the orders of one session through their requests and reports, and holds the reports to FIX's rules. */
export class OrderTracker {
  private readonly directory = new OrderDirectory();
  /** Each with the number of resets before it was last seen. */
  private readonly execIds = { buy: new Map<string, number>(), sell: new Map<string, number>() };
  private resets = 0;
  /** Resets count too. `lastGap` is the count at the last that was no reset. */
  private gaps = 0;
  private lastGap = -1;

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
    if (refused) Object.assign(refused, { answered: true, ended: "rejected" });
    else for (const order of orders) order.refuse(clOrdId as string);
  }

  /** Some of the engine's messages are missing here, and one may have been a report. */
  noteGap(): void {
    this.lastGap = ++this.gaps;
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
    const order = known ?? this.enterUnseen(report);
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
    if (report.purpose === "rejected" && order.answered && order.refuse(report.clOrdId)) outcome.refuses = true;
    else if (!isCopy) {
      const missed = order.gaps === this.gaps ? undefined : order.gaps < this.lastGap ? "gap" : "reset";
      const broken = applyReport(outcome, missed, this.tick);
      breach ??= broken;
      order.gaps = this.gaps;
      this.directory.number(order, message.get(Tag.OrderID));
      if (outcome.accepted?.kind === "replace") this.directory.name(order, order.clOrdId);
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
  private enterUnseen(report: Execution): Order {
    const { message, purpose } = report;
    const order = this.enter(message);
    const original = message.get(Tag.OrigClOrdID);
    if (original && purpose !== "fill" && purpose !== "new") order.clOrdId = original;
    this.directory.name(order, original);
    order.answered = purpose !== "new" && purpose !== "rejected" && message.get(Tag.ExecType) !== "A";
    order.isFromBefore = order.answered;
    if (order.answered) order.gaps = -1;
    return order;
  }
}
