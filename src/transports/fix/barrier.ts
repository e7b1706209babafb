import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import { field, fromBytes, type Message, toBytes } from "../../fix/message.js";
import { purposeOf } from "../../fix/orders/execution.js";
import { MsgType, Tag } from "../../fix/tags.js";
import { timestamp } from "../../fix/values.js";
import type { Initiator } from "./initiator.js";
import { AUTOMATED } from "./run.js";

/** A Day buy on a symbol that no run uses. */
export interface Sentinel {
  readonly symbol: string;
  readonly price: string;
  readonly qty: number | string;
}

/**
 * Says when all of an event's reports are in. An engine that answers from a queue may answer a TestRequest first, but
 * another order has to wait its turn.
 */
export class Barrier {
  /** Why the last sentinel was refused, if it was. */
  refusal: string | undefined;
  private count = 0;
  private awaited: string | undefined;
  private awaitedSeq = 0;
  private resting: string | undefined;
  private reports = 0;
  private last = Promise.resolve();
  /** The barrier that has been asked for, and not yet sent. */
  private next: Promise<void> | undefined;
  private readonly questions: (() => boolean)[] = [];
  private readonly prefix: string;
  private readonly orderFields: string;
  private readonly cancelFields: string;

  constructor(
    private readonly initiator: Initiator,
    prefix: string,
    { symbol, price, qty }: Sentinel,
    codec: OrderCodec,
  ) {
    const named = field(Tag.Symbol, toBytes(symbol));
    this.prefix = `${prefix}S`;
    this.orderFields = AUTOMATED + named + codec.write({ side: "buy", qty, price }, 0);
    this.cancelFields = named + field(Tag.Side, 1) + field(Tag.OrderQty, qty);
  }

  /** Says whether the message was the barrier's own. */
  take(message: Message): boolean {
    const { type } = message;
    if (type === MsgType.Heartbeat) {
      if (message.get(Tag.TestReqID) === this.awaited) this.awaited = undefined;
      return true;
    }
    const id = message.get(Tag.ClOrdID) ?? message.get(Tag.BusinessRejectRefID);
    const isRefused = type !== MsgType.ExecutionReport && message.number(Tag.RefSeqNum) === this.awaitedSeq;
    if (!isRefused && !id?.startsWith(this.prefix)) {
      this.reports++;
      return false;
    }
    if (!isRefused && id !== this.awaited) return true;
    const purpose = type === MsgType.ExecutionReport ? purposeOf(message) : "rejected";
    // A gateway says "pending" before the order has been through the queue.
    if (purpose === "pending") return true;
    this.refusal = purpose === "rejected" ? fromBytes(message.get(Tag.Text) ?? "it gave no reason") : undefined;
    this.resting = this.refusal === undefined ? this.awaited : undefined;
    this.awaited = undefined;
    return true;
  }

  /**
   * Callers that come together share one barrier. `isAnswered` says whether a request that was sent has had its first
   * answer: one that has not is given a moment longer, as an engine with a queue for each symbol may let a barrier by.
   */
  pass(waitMs: number, isAnswered?: () => boolean): Promise<void> {
    if (isAnswered) this.questions.push(isAnswered);
    this.next ??= this.afterLast(waitMs);
    return this.next;
  }

  private afterLast(waitMs: number): Promise<void> {
    const round = async (): Promise<void> => {
      // A tick comes after all the promises that are ready, so each run that can has then sent its next event.
      await new Promise((resolve) => process.nextTick(resolve));
      const { initiator } = this;
      const questions = this.questions.splice(0);
      this.next = undefined;
      initiator.allow(waitMs);
      await this.once();
      const open = questions.filter((isAnswered) => !isAnswered());
      if (open.length === 0) return;
      await initiator.upTo(initiator.session.settings.VenuespecQuietMs, () => open.every((isAnswered) => isAnswered()));
      if (open.some((isAnswered) => isAnswered())) await this.once();
    };
    this.last = this.last.then(round);
    return this.last;
  }

  private async once(): Promise<void> {
    const { initiator } = this;
    const { out, settings } = initiator.session;
    const id = this.prefix + ++this.count;
    if (settings.VenuespecBarrier === "sentinel") {
      this.cancelSentinel();
      this.awaitedSeq = out.sent.next;
      out.send(MsgType.NewOrderSingle, field(Tag.ClOrdID, id) + this.orderFields + transactTime());
    } else out.send(MsgType.TestRequest, field(Tag.TestReqID, id));
    this.awaited = id;
    await initiator.until(() => this.awaited === undefined);
    if (settings.VenuespecBarrier === "quiet") await this.silence(settings.VenuespecQuietMs);
  }

  cancelSentinel(): void {
    if (this.resting === undefined) return;
    const ids = field(Tag.ClOrdID, `${this.resting}C`) + field(Tag.OrigClOrdID, this.resting);
    this.initiator.session.out.send(MsgType.OrderCancelRequest, ids + this.cancelFields + transactTime());
    this.resting = undefined;
  }

  private async silence(quietMs: number): Promise<void> {
    const { initiator } = this;
    for (let since = this.reports; await initiator.upTo(quietMs, () => this.reports !== since); ) {
      since = this.reports;
      initiator.requireTime(1);
    }
    await initiator.until(() => !initiator.session.recovering);
  }
}

const transactTime = (): string => field(Tag.TransactTime, timestamp(Date.now()));
