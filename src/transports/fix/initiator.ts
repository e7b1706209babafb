import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileError } from "../../files/file-error.js";
import { field, type Message } from "../../fix/message.js";
import { Session } from "../../fix/session/session.js";
import type { SessionSettings } from "../../fix/session/settings.js";
import { SocketWire } from "../../fix/session/wire.js";
import { MsgType, Tag } from "../../fix/tags.js";
import { hung, type Stop, within } from "../connection.js";

const RETRY_MS = 25;
/** With no command to wait for, a port gets this long to open, or to forget our last connection. */
const BRIEF_MS = 2000;
const LOGOUT_MS = 250;
const DROPPED = "closed the connection";

/** One [SESSION], with what is carried from each of its connections to the next. */
export interface Endpoint {
  readonly settings: SessionSettings;
  readonly addresses: readonly string[];
  nextSeq: number;
}

/** Ends a wait: the engine has stopped. */
export class Stopped extends Error {
  constructor(readonly stop: Stop) {
    super(stop.what);
  }
}

const died = (what: string): Stop => ({ kind: "died", what });

function dial(host: string, port: number, waitMs: number): Promise<Socket | string> {
  return new Promise((resolve) => {
    const socket = connect({ host, port, timeout: waitMs });
    const fail = (why: string): void => {
      socket.destroy();
      resolve(why);
    };
    socket.once("connect", () => resolve(socket.setTimeout(0)));
    socket.once("timeout", () => fail(`cannot connect to ${host}:${port}: no answer`));
    socket.once("error", (error) => fail((fileError(`connect to ${host}:${port}`, error) as Error).message));
  });
}

/** The number that an acceptor asks for, in the words of the QuickFIX engines or in the tag that FIX has for it. */
const wantedIn = (logout: Message | undefined): number | undefined =>
  logout?.number(Tag.NextExpectedMsgSeqNum) ??
  (Number(/too low\W+expect\w*\W+(\d{1,15})/i.exec(logout?.get(Tag.Text) ?? "")?.[1]) || undefined);

/** Our end of a session, with the means to wait for the engine's. No wait outlasts its deadline. */
export class Initiator {
  readonly session: Session;
  stop: Stop | undefined;
  private wire: SocketWire | undefined;
  private logout: Message | undefined;
  private garbled: string | undefined;
  private probed = false;
  private wake: (() => void) | undefined;
  private deadline = 0;
  private waitMs = 0;

  constructor(
    private readonly endpoint: Endpoint,
    onMessage: (message: Message) => void,
  ) {
    this.session = new Session(endpoint.settings, "initiator", {
      message: onMessage,
      disconnected: (why, logout) => {
        this.logout = logout;
        this.halt(died(why));
      },
    });
  }

  /** Allows this long, from now, for all the waits that follow. */
  allow(waitMs: number): void {
    this.waitMs = waitMs;
    this.deadline = performance.now() + waitMs;
    this.garbled = undefined;
    this.probed = false;
  }

  /** `ended` says why the engine's command, if there is one, will never open its port. */
  async logOn(ended: (() => Stop | undefined) | undefined): Promise<void> {
    const { endpoint, session } = this;
    const patience = ended ? this.deadline : Math.min(this.deadline, performance.now() + BRIEF_MS);
    let refusals: number | undefined;
    for (;;) {
      const socket = await this.dial(patience, ended);
      refusals ??= performance.now() + BRIEF_MS;
      this.stop = this.logout = undefined;
      session.out.sent.restartAt(endpoint.nextSeq);
      session.attach(this.wireOf(socket));
      try {
        return await this.until(() => session.loggedOn);
      } catch (error) {
        const wanted = wantedIn(this.logout) ?? 0;
        const isEarly = this.stop !== undefined && !this.logout && !this.garbled && performance.now() < refusals;
        if (wanted > endpoint.nextSeq && !endpoint.settings.ResetOnLogon) endpoint.nextSeq = wanted;
        else if (isEarly && (error as Stopped).stop.what === DROPPED) await sleep(10 * RETRY_MS);
        else throw error;
      }
    }
  }

  /** Throws Stopped if the engine stops, or the deadline passes, first. */
  async until(isDone: () => boolean): Promise<void> {
    if (await this.upTo(this.deadline - performance.now(), isDone)) return;
    this.requireTime(0);
  }

  /** Throws Stopped unless this much of the time allowed is left. */
  requireTime(ms: number): void {
    if (ms > 0 && performance.now() + ms < this.deadline) return;
    const stop = hung(this.waitMs);
    const cause = this.garbled ? `, after a message that had to be ignored: ${this.garbled}` : "";
    throw new Stopped(this.halt({ ...stop, what: stop.what + cause }));
  }

  /** Says whether it was done in time. Throws Stopped if the engine stops first. */
  upTo(ms: number, isDone: () => boolean): Promise<boolean> {
    this.wire?.flush();
    return new Promise((resolve, reject) => {
      const finish = (done: boolean): void => {
        clearTimeout(timer);
        this.wake = undefined;
        if (done || !this.stop) resolve(done);
        else reject(new Stopped(this.stop));
      };
      const wake = (): void => {
        const done = isDone();
        if (done || this.stop) finish(done);
      };
      // If it was this process that was busy, the answer is in the socket, and is read before an immediate runs.
      const timer = setTimeout(() => setImmediate(() => this.wake === wake && finish(false)), Math.max(1, ms));
      this.wake = wake;
      wake();
    });
  }

  halt(stop: Stop): Stop {
    this.stop ??= stop;
    this.wake?.();
    return this.stop;
  }

  async close(): Promise<void> {
    const { session, wire } = this;
    const wasSound = !this.stop;
    if (wire) this.endpoint.nextSeq = session.out.sent.next + Number(session.connected);
    session.logOut();
    // An acceptor refuses our next connection until it has seen this one end.
    if (wire && wasSound) await within(LOGOUT_MS, wire.closed);
  }

  private async dial(patience: number, ended: (() => Stop | undefined) | undefined): Promise<Socket> {
    const { addresses, settings } = this.endpoint;
    for (;;) {
      const failures: string[] = [];
      for (const address of addresses) {
        const socket = await dial(address, settings.SocketConnectPort as number, this.waitMs);
        if (typeof socket !== "string") return socket;
        failures.push(socket);
      }
      const stop = ended?.() ?? (performance.now() > patience ? died(`is not listening (${failures[0]})`) : undefined);
      if (stop) throw new Stopped(stop);
      await sleep(RETRY_MS);
    }
  }

  private wireOf(socket: Socket): SocketWire {
    const { session } = this;
    const wire: SocketWire = new SocketWire(socket, {
      message: (message) => {
        session.receive(message);
        this.wake?.();
      },
      garbled: (why) => {
        this.garbled = why;
        if (!session.loggedOn) session.logOut(`its first message is garbled: ${why}`);
        // The answer shows the gap at once, and what was lost is then asked for.
        else if (!this.probed) session.out.send(MsgType.TestRequest, field(Tag.TestReqID, "GAP"));
        this.probed = true;
      },
      oversized: (why) => session.logOut(`a message is too long: ${why}`),
      closed: () => session.out.wire === wire && session.detach(DROPPED),
    });
    this.wire = wire;
    return wire;
  }
}
