import { field, fromBytes, type Message, toBytes } from "../message.js";
import { MsgType, RejectReason, Tag, tagName } from "../tags.js";
import { Inbound } from "./inbound.js";
import { Outbound } from "./outbound.js";
import type { Role, SessionSettings } from "./settings.js";
import type { Wire } from "./wire.js";

const TICK_MS = 100;
/** FIX allows a heartbeat "some reasonable transmission time", for which a fifth of the interval is usual. */
const GRACE = 1.2;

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
  private readonly inbound: Inbound;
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
    this.inbound = new Inbound(this.out, role, {
      message: (message) => listener.message(message),
      logOut: (why) => this.logOut(why),
    });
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
    return this.inbound.recovering;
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
    this.out.wire = this.testedAt = undefined;
    this.loggedOn = false;
    this.inbound.forgetGap();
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
    else if (type === MsgType.SequenceReset && !message.flag(Tag.GapFillFlag)) this.inbound.skipTo(message);
    else this.inbound.add(message, seq);
    this.inbound.takeHeld();
  }

  private wrongCompID(message: Message): readonly [number, string] | undefined {
    return this.identity.find(([tag, value]) => message.get(tag) !== value);
  }

  private refuseCompID(message: Message, seq: number): void {
    const [tag, value] = this.wrongCompID(message) as readonly [number, string];
    const text = `expected ${tagName(tag)} to be ${value}`;
    this.inbound.passOver(seq);
    if (this.loggedOn) this.out.reject(message, { reason: RejectReason.WrongCompID, tag, text });
    this.logOut(text);
  }

  private sendLogon(heartbeat: number, reset: boolean, more = ""): void {
    const fields = field(Tag.EncryptMethod, 0) + field(Tag.HeartBtInt, heartbeat);
    this.heartbeatMs = heartbeat * 1000;
    this.out.send(MsgType.Logon, fields + field(Tag.ResetSeqNumFlag, reset ? "Y" : undefined) + more);
  }

  private onLogon(message: Message, seq: number): void {
    const { inbound } = this;
    const asksReset = message.flag(Tag.ResetSeqNumFlag);
    // An initiator answers only a Logon that resets the numbers in mid-session.
    const answers = this.role === "acceptor" || this.loggedOn;
    const resets = answers && (asksReset || !!this.settings.ResetOnLogon);
    const heartbeat = answers ? message.number(Tag.HeartBtInt) : this.settings.HeartBtInt;
    if (this.loggedOn && !asksReset) inbound.add(message, seq);
    else if (heartbeat === undefined) this.logOut(`${tagName(Tag.HeartBtInt)} must be a whole number`);
    else if (!resets && seq < (inbound.expected ?? seq)) inbound.tooLow(seq);
    else {
      if (resets) {
        inbound.restart();
        this.out.sent.restartAt(1);
      }
      inbound.expected ??= seq;
      if (answers) this.sendLogon(heartbeat, asksReset);
      inbound.add(message, seq);
      if (this.connected && !this.loggedOn) this.begin();
    }
  }

  private begin(): void {
    this.loggedOn = true;
    this.ticker = setInterval(() => this.tick(), TICK_MS).unref();
    this.listener.loggedOn?.();
  }

  private onLogout(message: Message, seq: number | undefined): void {
    if (seq !== undefined) this.inbound.passOver(seq);
    if (this.loggedOn) this.out.send(MsgType.Logout);
    const text = message.get(Tag.Text);
    this.detach(`logged out${text ? `, saying "${fromBytes(text)}"` : ""}`, message);
  }

  private tick(): void {
    const { heartbeatMs, inbound } = this;
    const now = Date.now();
    if (heartbeatMs === 0) return;
    if (now - (this.testedAt ?? now) >= GRACE * heartbeatMs) this.logOut("no answer to a TestRequest");
    else if (this.testedAt === undefined && now - this.lastRead >= GRACE * heartbeatMs) {
      this.testedAt = now;
      this.out.send(MsgType.TestRequest, field(Tag.TestReqID, "TEST"));
    } else if (inbound.hasWaited(2 * heartbeatMs)) inbound.askAgain();
    else if (now - this.out.lastWrite >= heartbeatMs) this.out.send(MsgType.Heartbeat);
  }
}
