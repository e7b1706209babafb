import { type Flaw, field, type Message, missingTag } from "../message.js";
import { MsgType, RejectReason, Tag } from "../tags.js";
import type { Outbound } from "./outbound.js";
import type { Role } from "./settings.js";

/** Messages that are held behind a gap. Any more are dropped, as the ResendRequest asks for them too. */
const MOST_HELD = 10_000;

interface Gap {
  /** The number whose absence the open ResendRequest began with, and the highest seen beyond it. */
  readonly from: number;
  to: number;
  readonly asked: number;
}

function headerFlaw(message: Message): Flaw | undefined {
  if (message.flaw) return message.flaw;
  if (message.get(Tag.SendingTime) === undefined) return missingTag(Tag.SendingTime);
  const resent = message.flag(Tag.PossDupFlag) && message.type !== MsgType.SequenceReset;
  return resent && message.get(Tag.OrigSendingTime) === undefined ? missingTag(Tag.OrigSendingTime) : undefined;
}

/** The receiving half of a session. It hands on each message once and in order, and asks for those that are missing. */
export class Inbound {
  /** The next number. An initiator keeps no store, so it begins at that of the peer's Logon. */
  expected: number | undefined;
  private readonly held = new Map<number, Message | "answered">();
  private gap: Gap | undefined;

  constructor(
    private readonly out: Outbound,
    private readonly role: Role,
    private readonly session: { message(message: Message): void; logOut(why: string): void },
  ) {
    if (role === "acceptor") this.expected = 1;
  }

  get recovering(): boolean {
    return this.gap !== undefined;
  }

  restart(): void {
    this.expected = 1;
    this.forgetGap();
  }

  forgetGap(): void {
    this.gap = undefined;
    this.held.clear();
  }

  /** Counts a message that ends the connection, if it has come in its turn. */
  passOver(seq: number): void {
    if (seq === this.expected) this.expected++;
  }

  tooLow(seq: number): void {
    this.session.logOut(`MsgSeqNum too low, expecting ${this.expected} but received ${seq}`);
  }

  add(message: Message, seq: number): void {
    const expected = this.expected as number;
    if (seq === expected) this.take(message);
    else if (seq < expected) {
      if (!message.flag(Tag.PossDupFlag)) this.tooLow(seq);
    } else {
      // If each side waited for its own gap to be filled first, neither would be.
      const urgent = message.type === MsgType.ResendRequest;
      if (urgent) this.handle(message);
      if (this.held.size < MOST_HELD) this.held.set(seq, urgent ? "answered" : message);
      if (this.gap) this.gap.to = Math.max(this.gap.to, seq);
      else this.askForResend(seq);
    }
  }

  takeHeld(): void {
    while (this.gap && this.expected !== undefined) {
      const next = this.held.get(this.expected);
      if (next === "answered") this.expected++;
      else if (next) this.take(next);
      else if (this.expected <= this.gap.to) return;
      else this.forgetGap();
    }
  }

  skipTo(reset: Message): void {
    const [tag, next] = [Tag.NewSeqNo, reset.number(Tag.NewSeqNo)];
    if (next === undefined) this.out.reject(reset, missingTag(tag));
    else if (next >= (this.expected as number)) this.expected = next;
    else this.out.reject(reset, { reason: RejectReason.WrongValue, tag, text: "a sequence number cannot be lowered" });
  }

  hasWaited(ms: number): boolean {
    return this.gap !== undefined && Date.now() - this.gap.asked >= ms;
  }

  /** A resent message can itself be lost. A peer that resends nothing at all never will. */
  askAgain(): void {
    const { from, to } = this.gap as Gap;
    if (from === this.expected) this.session.logOut(`message ${from} was asked for, and was not sent again`);
    else this.askForResend(to);
  }

  private askForResend(to: number): void {
    this.gap = { from: this.expected as number, to, asked: Date.now() };
    this.out.send(MsgType.ResendRequest, field(Tag.BeginSeqNo, this.expected) + field(Tag.EndSeqNo, 0));
  }

  private take(message: Message): void {
    this.expected = (this.expected as number) + 1;
    const flaw = this.role === "acceptor" ? headerFlaw(message) : undefined;
    if (flaw) this.out.reject(message, flaw);
    else this.handle(message);
  }

  private handle(message: Message): void {
    const { type } = message;
    if (type === MsgType.TestRequest) {
      const id = message.get(Tag.TestReqID);
      if (id) this.out.send(MsgType.Heartbeat, field(Tag.TestReqID, id));
      else this.out.reject(message, missingTag(Tag.TestReqID));
    } else if (type === MsgType.ResendRequest) {
      const [begin, end] = [message.number(Tag.BeginSeqNo), message.number(Tag.EndSeqNo)];
      if (begin !== undefined && end !== undefined) this.out.resend(begin, end);
      else this.out.reject(message, missingTag(begin === undefined ? Tag.BeginSeqNo : Tag.EndSeqNo));
    } else if (type === MsgType.SequenceReset) this.skipTo(message);
    else if (type !== MsgType.Logon) this.session.message(message);
  }
}
