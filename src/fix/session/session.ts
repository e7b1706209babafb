import { type Flaw, field, fromBytes, type Message, missingTag, toBytes } from "../message.js";
import { MsgType, RejectReason, Tag, tagName } from "../tags.js";
import { Outbound } from "./outbound.js";
import type { Role, SessionSettings } from "./settings.js";
import type { Wire } from "./wire.js";

const TICK_MS = 100;
/** FIX allows a heartbeat "some reasonable transmission time", for which a fifth of the interval is usual. */
const GRACE = 1.2;
/** Messages that are held behind a gap. Any more are dropped, as the ResendRequest asks for them too. */
const MOST_HELD = 10_000;

export interface SessionListener {
  /** Each application message once and in order, and each Reject and Heartbeat. */
  message(message: Message): void;
  loggedOn?(): void;
  /** `why` says what the peer did. `logout` is its Logout, if it sent one. */
  disconnected?(why: string, logout?: Message): void;
}

/** A FIX session in either role. Its sequence numbers and sent messages outlive each connection. */
export class Session {
  readonly out: Outbound;
  loggedOn = false;
  /** The next incoming number. An initiator keeps no store, so it begins at that of the peer's Logon. */
  private expected: number | undefined;
  private readonly held = new Map<number, Message | "answered">();
  /** The number whose absence the open ResendRequest began with, and the highest seen beyond it. */
  private gap: { readonly from: number; to: number; readonly asked: number } | undefined;
  private heartbeatMs = 0;
  private lastRead = 0;
  private testedAt: number | undefined;
  private ticker: NodeJS.Timeout | undefined;
  private readonly identity: readonly (readonly [number, string])[];

  constructor(
    readonly settings: SessionSettings,
    private readonly role: Role,
    private readonly listener: SessionListener,
  ) {
    this.out = new Outbound(settings, role);
    if (role === "acceptor") this.expected = 1;
    this.identity = [
      [Tag.SenderCompID, toBytes(settings.TargetCompID)],
      [Tag.TargetCompID, toBytes(settings.SenderCompID)],
    ];
  }

  get connected(): boolean {
    return this.out.wire !== undefined;
  }

  /** Whether a message is missing that has been asked for. */
  get recovering(): boolean {
    return this.gap !== undefined;
  }

  isFor(message: Message): boolean {
    return message.get(Tag.BeginString) === this.settings.BeginString && !this.wrongCompID(message);
  }

  /** An initiator logs on at once. An acceptor is handed the peer's Logon next. */
  attach(wire: Wire): void {
    const { HeartBtInt, ResetOnLogon, Username = "", Password = "" } = this.settings;
    this.out.wire = wire;
    if (this.role === "acceptor") return;
    if (ResetOnLogon) this.out.sent.restartAt(1);
    const credentials = field(Tag.Username, toBytes(Username)) + field(Tag.Password, toBytes(Password));
    this.sendLogon(HeartBtInt, !!ResetOnLogon, credentials);
  }

  /** Sends a Logout and ends the connection. `why` says what the peer did, if anything. */
  logOut(why = ""): void {
    if (this.connected) this.out.send(MsgType.Logout, field(Tag.Text, why));
    this.detach(why && `was logged out: ${why}`);
  }

  detach(why: string, logout?: Message): void {
    const { wire } = this.out;
    if (!wire) return;
    clearInterval(this.ticker);
    this.out.wire = this.gap = this.testedAt = undefined;
    this.loggedOn = false;
    this.held.clear();
    wire.close();
    this.listener.disconnected?.(why, logout);
  }

  receive(message: Message): void {
    this.lastRead = Date.now();
    this.testedAt = undefined;
    const { type } = message;
    const seq = message.number(Tag.MsgSeqNum);
    if (type === MsgType.Logout) this.onLogout(message, seq);
    else if (message.get(Tag.BeginString) !== this.settings.BeginString) {
      this.logOut(`expected BeginString ${this.settings.BeginString}, got ${message.get(Tag.BeginString)}`);
    } else if (seq === undefined) this.logOut(`${tagName(Tag.MsgSeqNum)} is missing or is not a number`);
    else if (!this.isFor(message)) this.refuseCompID(message, seq);
    else if (type === MsgType.Logon) this.onLogon(message, seq);
    else if (!this.loggedOn) this.logOut(`expected a Logon first, got 35=${type}`);
    else if (type === MsgType.SequenceReset && !message.flag(Tag.GapFillFlag)) this.skipTo(message);
    else this.sequence(message, seq);
    this.takeHeld();
  }

  private wrongCompID(message: Message): readonly [number, string] | undefined {
    return this.identity.find(([tag, value]) => message.get(tag) !== value);
  }

  private refuseCompID(message: Message, seq: number): void {
    const [tag, value] = this.wrongCompID(message) as readonly [number, string];
    const text = `expected ${tagName(tag)} to be ${value}`;
    if (seq === this.expected) this.expected++;
    if (this.loggedOn) this.out.reject(message, { reason: RejectReason.WrongCompID, tag, text });
    this.logOut(text);
  }

  private sendLogon(heartbeat: number, reset: boolean, more = ""): void {
    const fields = field(Tag.EncryptMethod, 0) + field(Tag.HeartBtInt, heartbeat);
    this.heartbeatMs = heartbeat * 1000;
    this.out.send(MsgType.Logon, fields + field(Tag.ResetSeqNumFlag, reset ? "Y" : undefined) + more);
  }

  private onLogon(message: Message, seq: number): void {
    const asksReset = message.flag(Tag.ResetSeqNumFlag);
    // An initiator answers only a Logon that resets the numbers in mid-session.
    const answers = this.role === "acceptor" || this.loggedOn;
    const resets = answers && (asksReset || !!this.settings.ResetOnLogon);
    const heartbeat = answers ? message.number(Tag.HeartBtInt) : this.settings.HeartBtInt;
    if (this.loggedOn && !asksReset) this.sequence(message, seq);
    else if (heartbeat === undefined) this.logOut(`${tagName(Tag.HeartBtInt)} must be a whole number`);
    else if (!resets && seq < (this.expected ?? seq)) this.tooLow(seq);
    else {
      if (resets) this.reset();
      this.expected ??= seq;
      if (answers) this.sendLogon(heartbeat, asksReset);
      this.sequence(message, seq);
      if (this.connected && !this.loggedOn) this.begin();
    }
  }

  private reset(): void {
    this.expected = 1;
    this.out.sent.restartAt(1);
    this.held.clear();
    this.gap = undefined;
  }

  private begin(): void {
    this.loggedOn = true;
    this.ticker = setInterval(() => this.tick(), TICK_MS).unref();
    this.listener.loggedOn?.();
  }

  private onLogout(message: Message, seq: number | undefined): void {
    if (seq !== undefined && seq === this.expected) this.expected++;
    if (this.loggedOn) this.out.send(MsgType.Logout);
    const text = message.get(Tag.Text);
    this.detach(`logged out${text ? `, saying "${fromBytes(text)}"` : ""}`, message);
  }

  private tooLow(seq: number): void {
    this.logOut(`MsgSeqNum too low, expecting ${this.expected} but received ${seq}`);
  }

  private sequence(message: Message, seq: number): void {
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

  private askForResend(to: number): void {
    this.gap = { from: this.expected as number, to, asked: Date.now() };
    this.out.send(MsgType.ResendRequest, field(Tag.BeginSeqNo, this.expected) + field(Tag.EndSeqNo, 0));
  }

  private takeHeld(): void {
    while (this.gap && this.expected !== undefined) {
      const next = this.held.get(this.expected);
      if (next === "answered") this.expected++;
      else if (next) this.take(next);
      else if (this.expected <= this.gap.to) return;
      else {
        this.gap = undefined;
        this.held.clear();
      }
    }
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
    else if (type !== MsgType.Logon) this.listener.message(message);
  }

  private skipTo(reset: Message): void {
    const [tag, next] = [Tag.NewSeqNo, reset.number(Tag.NewSeqNo)];
    if (next === undefined) this.out.reject(reset, missingTag(tag));
    else if (next >= (this.expected as number)) this.expected = next;
    else this.out.reject(reset, { reason: RejectReason.WrongValue, tag, text: "a sequence number cannot be lowered" });
  }

  private tick(): void {
    const { heartbeatMs, gap } = this;
    const now = Date.now();
    if (heartbeatMs === 0) return;
    if (now - (this.testedAt ?? now) >= GRACE * heartbeatMs) this.logOut("no answer to a TestRequest");
    else if (this.testedAt === undefined && now - this.lastRead >= GRACE * heartbeatMs) {
      this.testedAt = now;
      this.out.send(MsgType.TestRequest, field(Tag.TestReqID, "TEST"));
    } else if (gap && now - gap.asked >= 2 * heartbeatMs) {
      // A resent message can itself be lost. A peer that resends nothing at all never will.
      if (gap.from === this.expected) this.logOut(`message ${gap.from} was asked for, and was not sent again`);
      else this.askForResend(gap.to);
    } else if (now - this.out.lastWrite >= heartbeatMs) this.out.send(MsgType.Heartbeat);
  }
}

function headerFlaw(message: Message): Flaw | undefined {
  if (message.flaw) return message.flaw;
  if (message.get(Tag.SendingTime) === undefined) return missingTag(Tag.SendingTime);
  const resent = message.flag(Tag.PossDupFlag) && message.type !== MsgType.SequenceReset;
  return resent && message.get(Tag.OrigSendingTime) === undefined ? missingTag(Tag.OrigSendingTime) : undefined;
}
