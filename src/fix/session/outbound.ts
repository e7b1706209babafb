import { type Flaw, field, frame, Message, SOH, TRAILER_LENGTH, toBytes } from "../message.js";
import { MsgType, Tag } from "../tags.js";
import { timestamp } from "../values.js";
import { KEPT_MESSAGES, SentMessages } from "./sent.js";
import type { Role, SessionSettings } from "./settings.js";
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
  readonly sent: SentMessages;
  /** When something was last written. */
  lastWrite = 0;
  private readonly sender: string;
  private readonly target: string;

  constructor(
    private readonly settings: Pick<SessionSettings, "BeginString" | "SenderCompID" | "TargetCompID">,
    role: Role,
  ) {
    this.sent = new SentMessages(KEPT_MESSAGES[role]);
    this.sender = field(Tag.SenderCompID, toBytes(settings.SenderCompID));
    this.target = SOH + field(Tag.TargetCompID, toBytes(settings.TargetCompID));
  }

  /** Gives the whole message. */
  send(type: string, body = ""): string {
    const text = this.write(type, this.sent.next, timestamp(Date.now()), body);
    this.sent.add(TRANSIENT.has(type) ? undefined : text);
    return text;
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
    for (const [seq, text] of this.sent.between(next, last)) {
      const original = new Message(text);
      const body = text.slice(text.indexOf(this.target) + this.target.length, -TRAILER_LENGTH);
      fillGapTo(seq);
      this.write(original.type, seq, now, body, original.get(Tag.SendingTime));
      next = seq + 1;
    }
    fillGapTo(last + 1);
  }

  private write(type: string, seq: number, time: string, body: string, firstSent?: string): string {
    const again = firstSent ? field(Tag.PossDupFlag, "Y") + field(Tag.OrigSendingTime, firstSent) : "";
    const header = `35=${type}\x0134=${seq}\x01${this.sender}52=${time}${this.target}${again}`;
    const text = frame(this.settings.BeginString, header + body);
    this.wire?.write(text);
    this.lastWrite = Date.now();
    return text;
  }
}
