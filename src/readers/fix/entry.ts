import { Message } from "../../fix/message.js";
import { MsgType, REFUSALS, Tag } from "../../fix/tags.js";
import { readTimestamp } from "../../fix/values.js";
import type { Place } from "../input-types.js";

const REQUESTS: readonly string[] = [
  MsgType.NewOrderSingle,
  MsgType.OrderCancelRequest,
  MsgType.OrderCancelReplaceRequest,
];
const ANSWERS = [MsgType.ExecutionReport, ...REFUSALS];

/** With its fraction, which a number holds to a quarter of a microsecond. */
function milliseconds(text: string | undefined): number | undefined {
  const instant = readTimestamp(text);
  return instant && instant.ms + instant.ns / 1e6;
}

/** One sound message of a log, with only what is needed to put it in order. A log may hold millions. */
export class Entry {
  readonly type: string;
  readonly role: "request" | "answer" | undefined;
  readonly sender: string;
  readonly target: string;
  readonly seq: number | undefined;
  readonly isResent: boolean;
  readonly resets: boolean;
  /** When this copy was sent, and when the first was. */
  readonly sentAt: number;
  readonly firstSentAt: number;
  /** What tells it from another message under the same number. */
  readonly identity: string;
  /** The number in its ExecID, which most engines count up. */
  readonly serial: number;
  /** Empty unless it is about an order. */
  readonly text: string;
  /** What its sender's stream lacks before it, or the reset that it follows. */
  follows: "gap" | "reset" | undefined;
  /** Its place in the merged log. */
  rank = 0;

  constructor(
    text: string,
    readonly place: Place,
    readonly loggedAt: number | undefined,
    earlier: Entry | undefined,
  ) {
    const message = new Message(text);
    const execId = message.get(Tag.ExecID) ?? "";
    this.type = message.type;
    this.role = REQUESTS.includes(this.type) ? "request" : ANSWERS.includes(this.type) ? "answer" : undefined;
    this.sender = message.get(Tag.SenderCompID) ?? "";
    this.target = message.get(Tag.TargetCompID) ?? "";
    this.seq = message.number(Tag.MsgSeqNum);
    this.isResent = message.flag(Tag.PossDupFlag);
    this.resets = this.type === MsgType.Logon && (this.seq === 1 || message.flag(Tag.ResetSeqNumFlag));
    this.sentAt = milliseconds(message.get(Tag.SendingTime)) ?? earlier?.sentAt ?? 0;
    this.firstSentAt = (this.isResent ? milliseconds(message.get(Tag.OrigSendingTime)) : undefined) ?? this.sentAt;
    this.identity = `${this.type} ${message.get(Tag.ClOrdID) ?? this.sentAt} ${execId}`;
    this.serial = Number(/(\d{1,15})\D*$/.exec(execId.slice(-32))?.[1] ?? 0);
    this.text = this.role ? text : "";
  }
}
