import { type Flaw, field, frame, type Message, toBytes } from "../message.js";
import { MsgType, Tag } from "../tags.js";
import { timestamp } from "../values.js";
import { SentMessages } from "./sent.js";
import type { SessionSettings } from "./settings.js";
import type { Wire } from "./wire.js";

/** These are never sent again: a gap fill stands for them. */
const TRANSIENT = new Set<string>([
  MsgType.Heartbeat,
  MsgType.TestRequest,
  MsgType.ResendRequest,
  MsgType.Logout,
  MsgType.Logon,
]);

/** The sending half of a session. With no wire, a message is numbered and kept, for the peer to ask for later. */
export class Outbound {
  wire: Wire | undefined;
  sent = new SentMessages();
  /** When something was last written. */
  lastWrite = 0;
  private readonly sender: string;
  private readonly target: string;

  constructor(private readonly settings: Pick<SessionSettings, "BeginString" | "SenderCompID" | "TargetCompID">) {
    this.sender = field(Tag.SenderCompID, toBytes(settings.SenderCompID));
    this.target = field(Tag.TargetCompID, toBytes(settings.TargetCompID));
  }

  /** Gives the whole message. */
  send(type: string, body = ""): string {
    const seq = this.sent.next++;
    const time = timestamp(Date.now());
    if (!TRANSIENT.has(type)) this.sent.keep({ seq, type, time, body });
    return this.write(type, seq, time, body);
  }

  reject(message: Message, { reason, tag, text }: Flaw): void {
    this.send(
      MsgType.Reject,
      field(Tag.RefSeqNum, message.number(Tag.MsgSeqNum)) +
        field(Tag.RefTagID, tag) +
        field(Tag.RefMsgType, message.type) +
        field(Tag.SessionRejectReason, reason) +
        field(Tag.Text, text),
    );
  }

  /** Answers a ResendRequest. An `end` of 0 means all that was sent. */
  resend(begin: number, end: number): void {
    const last = Math.min(end || Number.POSITIVE_INFINITY, this.sent.next - 1);
    const now = timestamp(Date.now());
    let next = Math.max(1, begin);
    const fillGapTo = (seq: number): void => {
      if (next >= seq) return;
      this.write(MsgType.SequenceReset, next, now, field(Tag.GapFillFlag, "Y") + field(Tag.NewSeqNo, seq), now);
    };
    for (const { seq, type, time, body } of this.sent.between(next, last)) {
      fillGapTo(seq);
      this.write(type, seq, now, body, time);
      next = seq + 1;
    }
    fillGapTo(last + 1);
  }

  private write(type: string, seq: number, time: string, body: string, firstSent?: string): string {
    const again = firstSent ? field(Tag.PossDupFlag, "Y") + field(Tag.OrigSendingTime, firstSent) : "";
    const header = `35=${type}\x0134=${seq}\x01${this.sender}52=${time}\x01${this.target}${again}`;
    const text = frame(this.settings.BeginString, header + body);
    this.wire?.write(text);
    this.lastWrite = Date.now();
    return text;
  }
}
