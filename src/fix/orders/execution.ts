import type { Message } from "../message.js";
import { Status, Tag } from "../tags.js";
import { type Amount, readAmount } from "../values.js";

/** What an ExecutionReport is for, whether it says so as FIX 4.2 or as 4.4 does. */
export type Purpose =
  | "new"
  | "pending"
  | "fill"
  | "replaced"
  | "restated"
  | "cancelled"
  | "expired"
  | "rejected"
  | "doneForDay"
  | "status"
  | "bust"
  | "correction"
  | "other";

const BY_TRANS_TYPE = new Map<string | undefined, Purpose>([
  ["1", "bust"],
  ["2", "correction"],
  ["3", "status"],
]);

const BY_EXEC_TYPE = new Map<string | undefined, Purpose>([
  [Status.New, "new"],
  [Status.PartiallyFilled, "fill"],
  [Status.Filled, "fill"],
  [Status.Trade, "fill"],
  [Status.DoneForDay, "doneForDay"],
  [Status.Calculated, "doneForDay"],
  [Status.Canceled, "cancelled"],
  [Status.Replaced, "replaced"],
  [Status.PendingCancel, "pending"],
  [Status.PendingNew, "pending"],
  [Status.PendingReplace, "pending"],
  [Status.Rejected, "rejected"],
  [Status.Expired, "expired"],
  [Status.Restated, "restated"],
  [Status.TradeCorrect, "correction"],
  [Status.TradeCancel, "bust"],
  [Status.OrderStatus, "status"],
]);

export const purposeOfStatus = (status: string | undefined): Purpose => BY_EXEC_TYPE.get(status) ?? "other";

export const purposeOf = (report: Message): Purpose =>
  BY_TRANS_TYPE.get(report.get(Tag.ExecTransType)) ??
  purposeOfStatus(report.get(Tag.ExecType) ?? report.get(Tag.OrdStatus));

/** The fields of an ExecutionReport that say where its order stands. */
export class Execution {
  readonly purpose: Purpose;
  readonly status: string | undefined;
  readonly clOrdId: string;
  readonly execId: string | undefined;
  readonly cum: Amount | undefined;
  readonly leaves: Amount | undefined;
  readonly lastQty: Amount;
  readonly lastPx: Amount;

  constructor(readonly message: Message) {
    this.status = message.get(Tag.OrdStatus);
    this.purpose = purposeOf(message);
    this.clOrdId = message.get(Tag.ClOrdID) ?? "";
    this.execId = message.get(Tag.ExecID);
    this.cum = this.amount(Tag.CumQty);
    this.leaves = this.amount(Tag.LeavesQty);
    this.lastQty = this.amount(Tag.LastQty) ?? 0n;
    this.lastPx = this.amount(Tag.LastPx) ?? 0n;
  }

  amount(tag: number): Amount | undefined {
    return readAmount(this.message.get(tag));
  }
}
